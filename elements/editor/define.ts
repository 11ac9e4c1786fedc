import '../core/define.ts';
import '../motion/define.ts';
import { registerFamily } from '../core/family.ts';
import { MOTION } from '../motion/tags.ts';
import { EDITOR } from './tags.ts';

export * from './index.ts';

registerFamily(MOTION);
registerFamily(EDITOR);
