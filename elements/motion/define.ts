import '../core/define.ts';
import { registerFamily } from '../core/family.ts';
import { MOTION } from './tags.ts';

export * from './index.ts';

registerFamily(MOTION);
