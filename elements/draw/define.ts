import type { TagMap } from '../base/register.ts';
import '../core/define.ts';
import { registerFamily } from '../core/family.ts';
import { DRAW_PLUGINS, DRAW_TAGS } from './tags.ts';

export * from './index.ts';

registerFamily(DRAW_TAGS, ...DRAW_PLUGINS);

declare global {
  interface MouseEvent {
    /** On an `<nc-instances>`, the index of the item under the pointer, or -1. */
    readonly index?: number;
  }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges into the DOM's.
  interface HTMLElementTagNameMap extends TagMap<typeof DRAW_TAGS> {}
}
