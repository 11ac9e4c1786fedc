import { type Outline, sectorOutline, size } from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';

/**
 * A disc with a hole, about `x`, `y`.
 *
 * @tag nc-ring
 */
export class NcRing extends NcShape {
  /** Outer radius, in px. */
  @attribute(size, 40) declare radius: number;
  /** Radius of the hole, in px. Unset, it is half of `radius`. */
  @attribute(size) declare innerRadius: number | undefined;

  protected outline(): Outline {
    return sectorOutline(this.radius, this.innerRadius ?? this.radius / 2, 0, 360);
  }
}
