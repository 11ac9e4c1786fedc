import '../core/define.ts';
import { registerFamily } from '../core/family.ts';
import { SOLID } from './tags.ts';

export * from './index.ts';

registerFamily(SOLID);
