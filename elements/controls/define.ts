import '../core/define.ts';
import { registerFamily } from '../core/family.ts';
import { CONTROLS } from './tags.ts';

export * from './index.ts';

registerFamily(CONTROLS);
