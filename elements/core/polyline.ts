import type { Outline } from '../../src/core/geometry/outline.ts';
import { polylineOutline } from '../../src/core/geometry/path-builder.ts';
import { points } from '../../src/core/values/values.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';

/**
 * Straight lines through some points, left open.
 *
 * @tag nc-polyline
 */
export class NcPolyline extends NcShape {
  /** The x and y of each point in turn, in px from `x`, `y`. */
  @attribute(points, []) declare points: readonly number[];

  protected override get form(): 'curve' {
    return 'curve';
  }

  protected outline(): Outline {
    return polylineOutline(this.points);
  }
}
