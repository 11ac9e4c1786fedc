import { flag, type Outline, polylineOutline, size } from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';

/**
 * A plus sign about `x`, `y`.
 *
 * @tag nc-cross
 */
export class NcCross extends NcShape {
  /** From the end of one arm to the end of the opposite one, in px. */
  @attribute(size, 80) declare size: number;
  /** Width of an arm, in px. Unset, it is a quarter of `size`. */
  @attribute(size) declare thickness: number | undefined;
  /** Turns it into an X. */
  @attribute(flag, false) declare diagonal: boolean;

  protected outline(): Outline {
    const far = this.size / 2;
    const near = Math.min(far, (this.thickness ?? far / 2) / 2);
    const points = [0, 2, 4, 6].flatMap((eighths) => {
      const angle = ((eighths + Number(this.diagonal)) * Math.PI) / 4;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const turned = (x: number, y: number): number[] => [x * cos - y * sin, x * sin + y * cos];
      return [...turned(-near, -far), ...turned(near, -far), ...turned(near, -near)];
    });
    return polylineOutline(points, true);
  }
}
