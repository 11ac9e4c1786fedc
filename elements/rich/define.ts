import '../core/define.ts';
import { registerFamily } from '../core/family.ts';
import '../controls/define.ts';
import { CONTROLS_PLUGINS, CONTROLS_TAGS } from '../controls/tags.ts';
import { RICH_TAGS } from './tags.ts';

export * from './index.ts';

registerFamily(CONTROLS_TAGS, ...CONTROLS_PLUGINS);
registerFamily(RICH_TAGS);
