import { NODE } from '../../src/core/extension.ts';
import type { Figure } from '../../src/solid/meshes.ts';
import { attribute } from '../base/attribute.ts';
import { backface, NcSolid } from './solid.ts';
import { faceList, triples } from './values.ts';

/**
 * Any solid or surface, from its vertices and faces.
 *
 * @tag nc-mesh
 */
export class NcMesh extends NcSolid {
  /** The x, y and z of each vertex in turn, in px. */
  @attribute(triples, []) declare vertices: readonly number[];
  /** For each face, the numbers of its vertices from 0, clockwise as seen from its front. */
  @attribute(faceList, []) declare faces: readonly (readonly number[])[];
  /** Whether faces that are turned away are drawn. */
  @attribute(backface, 'visible') declare backface: 'visible' | 'hidden';

  /** @internal */
  get figure(): Figure {
    const { vertices, faces } = this;
    const count = vertices.length / 3;
    const broken = faces.findIndex((face) => face.some((index) => index >= count));
    if (broken < 0) this[NODE].clearFault('mesh');
    else
      this[NODE].fault(
        'mesh',
        `has ${count} vertices, but face ${broken} is "${faces[broken].join(' ')}"`,
      );
    return [{ vertices, faces: broken < 0 ? faces : [] }];
  }
}
