import { angle, type Outline, sectorOutline, size } from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';

/**
 * A slice of a disc or of a ring, about `x`, `y`.
 *
 * @tag nc-pie
 */
export class NcPie extends NcShape {
  /** Outer radius, in px. */
  @attribute(size, 40) declare radius: number;
  /** Radius of the hole, in px. */
  @attribute(size, 0) declare innerRadius: number;
  /** Where it starts, in degrees clockwise from three o'clock. */
  @attribute(angle, 0) declare startAngle: number;
  /** Where it ends, in degrees clockwise from three o'clock. */
  @attribute(angle, 90) declare endAngle: number;

  protected outline(): Outline {
    const turn = this.endAngle - this.startAngle;
    const sweep = Math.abs(turn) >= 360 ? 360 : (turn + 360) % 360;
    return sectorOutline(this.radius, this.innerRadius, this.startAngle, sweep);
  }
}
