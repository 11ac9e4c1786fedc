import '../core/define.ts';
import { registerFamily } from '../core/family.ts';
import { MOTION_PLUGINS, MOTION_TAGS } from './tags.ts';

export * from './index.ts';

registerFamily(MOTION_TAGS, ...MOTION_PLUGINS);
