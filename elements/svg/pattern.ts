import { keyword, NODE, size, SIZING, type SizingMode } from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';

/**
 * Repeats its children as the paint of its parent, which says `fill="child"` or `stroke="child"`.
 * Its `x`, `y` and transform place the tiles in the parent's space.
 *
 * @tag nc-pattern
 */
export class NcPattern extends NcElement {
  /** The width of a tile, in px. */
  @attribute(size, 0) declare width: number;
  /** The height of a tile, in px. */
  @attribute(size, 0) declare height: number;
  /** Which of its parent's paints it is. */
  @attribute(keyword('fill', 'stroke'), 'fill') declare paints: 'fill' | 'stroke';

  constructor() {
    super();
    this[NODE].purpose = 'paint';
  }

  override get [SIZING](): SizingMode {
    return 'none';
  }
}
