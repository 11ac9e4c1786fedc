import type { Outline } from '../../src/core/geometry/outline.ts';
import { polylineOutline } from '../../src/core/geometry/path-builder.ts';
import { points } from '../../src/core/values/values.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';

/**
 * A closed shape with straight sides.
 *
 * @tag nc-polygon
 */
export class NcPolygon extends NcShape {
  /** The x and y of each corner in turn, in px from `x`, `y`. */
  @attribute(points, []) declare points: readonly number[];

  protected outline(): Outline {
    return polylineOutline(this.points, true);
  }
}
