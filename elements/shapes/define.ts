import type { TagMap } from '../base/register.ts';
import '../core/define.ts';
import { registerFamily } from '../core/family.ts';
import { SHAPES_PLUGINS, SHAPES_TAGS } from './tags.ts';

export * from './index.ts';

registerFamily(SHAPES_TAGS, ...SHAPES_PLUGINS);

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges into the DOM's.
  interface HTMLElementTagNameMap extends TagMap<typeof SHAPES_TAGS> {}
}
