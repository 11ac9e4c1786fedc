import { cornersAround, type Outline, polylineOutline, size } from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';
import { corners } from './base.ts';

/**
 * A polygon with equal sides about `x`, `y`, with a corner pointing up.
 *
 * @tag nc-regular-polygon
 */
export class NcRegularPolygon extends NcShape {
  /** From the centre to a corner, in px. */
  @attribute(size, 40) declare radius: number;
  /** How many sides it has. */
  @attribute(corners, 6) declare sides: number;

  protected outline(): Outline {
    return polylineOutline(
      cornersAround(this.sides, () => this.radius),
      true,
    );
  }
}

/**
 * A regular polygon with three sides.
 *
 * @tag nc-triangle
 */
export class NcTriangle extends NcRegularPolygon {
  /** How many sides it has. */
  @attribute(corners, 3) declare sides: number;
}

/**
 * A regular polygon with six sides.
 *
 * @tag nc-hexagon
 */
export class NcHexagon extends NcRegularPolygon {}
