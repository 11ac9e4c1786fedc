import type { Outline } from '../../src/core/geometry/outline.ts';
import { PathBuilder } from '../../src/core/geometry/path-builder.ts';
import { angle, flag, size } from '../../src/core/values/values.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';

/**
 * Part of a circle about `x`, `y`. A fill closes it with a chord.
 *
 * @tag nc-arc
 */
export class NcArc extends NcShape {
  /** Radius, in px. */
  @attribute(size, 0) declare radius: number;
  /** Where it starts, in degrees clockwise from three o'clock. */
  @attribute(angle, 0) declare startAngle: number;
  /** Where it ends, in degrees clockwise from three o'clock. */
  @attribute(angle, 360) declare endAngle: number;
  /** Runs from start to end the other way round. */
  @attribute(flag, false) declare counterclockwise: boolean;

  protected override get form(): 'curve' {
    return 'curve';
  }

  protected outline(): Outline {
    const { radius, startAngle } = this;
    const direction = this.counterclockwise ? -1 : 1;
    const turn = (this.endAngle - startAngle) * direction;
    const whole = Math.abs(turn) >= 360;
    const sweep = whole ? 360 : (turn + 360) % 360;
    const path = new PathBuilder();
    if (radius) path.arc(0, 0, radius, radius, startAngle, sweep * direction);
    return (whole ? path.close() : path).build();
  }
}
