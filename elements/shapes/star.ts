import {
  cornersAround,
  type Outline,
  polylineOutline,
  share,
  size,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';
import { corners } from './base.ts';

/**
 * A star about `x`, `y`, with a spike pointing up.
 *
 * @tag nc-star
 */
export class NcStar extends NcShape {
  /** From the centre to a spike's tip, in px. */
  @attribute(size, 40) declare radius: number;
  /** How many spikes it has. */
  @attribute(corners, 5) declare spikes: number;
  /** From the centre to where two spikes meet, as a share of `radius`. */
  @attribute(share, 0.5) declare inset: number;

  protected outline(): Outline {
    const { radius, spikes, inset } = this;
    return polylineOutline(
      cornersAround(2 * spikes, (i) => radius * (i % 2 ? inset : 1)),
      true,
    );
  }
}
