import '../core/define.ts';
import { registerFamily } from '../core/family.ts';
import '../motion/define.ts';
import { MOTION_PLUGINS, MOTION_TAGS } from '../motion/tags.ts';
import { GAME_PLUGINS, GAME_TAGS } from './tags.ts';

export * from './index.ts';

registerFamily(MOTION_TAGS, ...MOTION_PLUGINS);
registerFamily(GAME_TAGS, ...GAME_PLUGINS);
