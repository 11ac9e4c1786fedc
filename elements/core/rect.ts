import { type Outline, rectOutline } from '../../src/core/geometry/outline.ts';
import { extent, type Extent, radii } from '../../src/core/values/values.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';

/**
 * A rectangle whose top-left is at `x`, `y`.
 *
 * @tag nc-rect
 */
export class NcRect extends NcShape {
  /** Width, in px or as a percentage. While it is 0, a layout can stretch it. */
  @attribute(extent, 0) declare width: Extent;
  /** Height, in px or as a percentage. While it is 0, a layout can stretch it. */
  @attribute(extent, 0) declare height: Extent;
  /** One to four radii in px, in the order of CSS `border-radius`. */
  @attribute(radii, 0, { styled: true }) declare cornerRadius: number | readonly number[];

  protected outline(): Outline {
    const { width = 0, height = 0 } = this.boxSize;
    return rectOutline(0, 0, width, height, this.cornerRadius);
  }
}
