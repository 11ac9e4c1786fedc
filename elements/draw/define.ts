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
}
