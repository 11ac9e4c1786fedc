import '../core/define.ts';
import { registerFamily } from '../core/family.ts';
import { SHAPES_PLUGINS, SHAPES_TAGS } from './tags.ts';

export * from './index.ts';

registerFamily(SHAPES_TAGS, ...SHAPES_PLUGINS);
