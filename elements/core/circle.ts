import { ellipseOutline, type Outline } from '../../src/core/geometry/outline.ts';
import { size } from '../../src/core/values/values.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';

/**
 * A circle about `x`, `y`.
 *
 * @tag nc-circle
 */
export class NcCircle extends NcShape {
  /** Radius, in px. */
  @attribute(size, 0) declare radius: number;

  protected outline(): Outline {
    return ellipseOutline(0, 0, this.radius);
  }
}
