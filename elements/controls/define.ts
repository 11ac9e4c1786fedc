import '../core/define.ts';
import { registerFamily } from '../core/family.ts';
import { CONTROLS_PLUGINS, CONTROLS_TAGS } from './tags.ts';

export * from './index.ts';

registerFamily(CONTROLS_TAGS, ...CONTROLS_PLUGINS);
