import type { Figure } from '../../src/solid/meshes.ts';
import { attribute } from '../base/attribute.ts';
import { NcSolid } from './solid.ts';
import { triples } from './values.ts';

/**
 * Straight lines from point to point in 3D.
 *
 * @tag nc-line-3d
 */
export class NcLine3d extends NcSolid {
  /** The x, y and z of each point in turn, in px. */
  @attribute(triples, []) declare points: readonly number[];

  /** @internal */
  get figure(): Figure {
    const { points } = this;
    return [
      {
        vertices: points,
        faces: Array.from({ length: points.length / 3 - 1 }, (_, i) => [i, i + 1]),
      },
    ];
  }
}
