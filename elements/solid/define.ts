import '../core/define.ts';
import { registerFamily } from '../core/family.ts';
import { SOLID_PLUGINS, SOLID_TAGS } from './tags.ts';

export * from './index.ts';

registerFamily(SOLID_TAGS, ...SOLID_PLUGINS);
