import '../core/define.ts';
import { registerFamily } from '../core/family.ts';
import { DRAW } from './tags.ts';

export * from './index.ts';

registerFamily(DRAW);
