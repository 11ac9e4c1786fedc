import { type Outline, rectOutline } from '../../src/geometry/outline.ts';
import { radii, size } from '../../src/style/values.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';

/**
 * A rectangle whose top-left is at `x`, `y`.
 *
 * @tag nc-rect
 */
export class NcRect extends NcShape {
  /** Width, in px. */
  @attribute(size, 0) declare width: number;
  /** Height, in px. */
  @attribute(size, 0) declare height: number;
  /** One to four radii in px, in the order of CSS `border-radius`. */
  @attribute(radii, 0) declare cornerRadius: number | readonly number[];

  protected outline(): Outline {
    return rectOutline(0, 0, this.width, this.height, this.cornerRadius);
  }
}
