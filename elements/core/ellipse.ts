import { ellipseOutline, type Outline } from '../../src/core/geometry/outline.ts';
import { size } from '../../src/core/values/values.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';

/**
 * An ellipse about `x`, `y`.
 *
 * @tag nc-ellipse
 */
export class NcEllipse extends NcShape {
  /** Half its width, in px. */
  @attribute(size, 0) declare radiusX: number;
  /** Half its height, in px. */
  @attribute(size, 0) declare radiusY: number;

  protected outline(): Outline {
    return ellipseOutline(0, 0, this.radiusX, this.radiusY);
  }
}
