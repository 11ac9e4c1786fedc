import '../core/define.ts';
import { registerFamily } from '../core/family.ts';
import { DRAW_PLUGINS, DRAW_TAGS } from './tags.ts';

export * from './index.ts';

registerFamily(DRAW_TAGS, ...DRAW_PLUGINS);
