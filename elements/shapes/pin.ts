import { type Outline, PathBuilder, size } from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';

/**
 * A map marker whose tip is at `x`, `y`. It is three times as tall as its `radius`.
 *
 * @tag nc-pin
 */
export class NcPin extends NcShape {
  /** Radius of its head, in px. */
  @attribute(size, 20) declare radius: number;
  /** Radius of the hole in its head, in px. */
  @attribute(size, 0) declare innerRadius: number;

  protected outline(): Outline {
    const { radius } = this;
    const [centre, hole] = [-2 * radius, Math.min(radius, this.innerRadius)];
    // From two radii away, lines touch a circle 30 degrees below its middle.
    const path = new PathBuilder().moveTo(0, 0).arc(0, centre, radius, radius, 150, 240).close();
    if (hole) path.moveTo(hole, centre).arc(0, centre, hole, hole, 0, -360).close();
    return path.build();
  }
}
