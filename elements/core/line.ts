import type { Outline } from '../../src/core/geometry/outline.ts';
import { polylineOutline } from '../../src/core/geometry/path-builder.ts';
import { length } from '../../src/core/values/values.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';

/**
 * A straight line. Its ends count from `x`, `y`.
 *
 * @tag nc-line
 */
export class NcLine extends NcShape {
  /** The start's x, in px. */
  @attribute(length, 0) declare x1: number;
  /** The start's y, in px. */
  @attribute(length, 0) declare y1: number;
  /** The end's x, in px. */
  @attribute(length, 0) declare x2: number;
  /** The end's y, in px. */
  @attribute(length, 0) declare y2: number;

  protected override get form(): 'line' {
    return 'line';
  }

  protected outline(): Outline {
    return polylineOutline([this.x1, this.y1, this.x2, this.y2]);
  }
}
