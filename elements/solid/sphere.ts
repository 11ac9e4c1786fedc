import { countBetween, size } from '../../src/core/extension.ts';
import { type Figure, sphereMesh } from '../../src/solid/meshes.ts';
import { attribute } from '../base/attribute.ts';
import { NcSolid } from './solid.ts';
import { segments } from './values.ts';

/**
 * A ball about `x`, `y`, `z`.
 *
 * @tag nc-sphere
 */
export class NcSphere extends NcSolid {
  /** Radius, in px. */
  @attribute(size, 40) declare radius: number;
  /** How many faces go round it. */
  @attribute(segments, 32) declare segments: number;
  /** How many faces go from pole to pole. */
  @attribute(countBetween(2, 128), 16) declare rings: number;

  /** @internal */
  get figure(): Figure {
    const across = 2 * this.radius;
    return [sphereMesh(`${this.segments} ${this.rings}`), [across, across, across]];
  }
}
