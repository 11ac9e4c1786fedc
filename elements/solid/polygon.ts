import { restrict } from '../../src/core/extension.ts';
import { type Figure, polygonMesh } from '../../src/solid/meshes.ts';
import { attribute } from '../base/attribute.ts';
import { NcFacet } from './facet.ts';
import { triples } from './values.ts';

const three = restrict(triples, 'the x, y and z of three points', (list) => list.length === 9);

/**
 * A flat shape with straight sides, anywhere in 3D.
 *
 * @tag nc-polygon-3d
 */
export class NcPolygon3d extends NcFacet {
  /** The x, y and z of each corner in turn, in px. */
  @attribute(triples, []) declare points: readonly number[];

  /** @internal */
  get figure(): Figure {
    return [polygonMesh(this.points)];
  }
}

/**
 * A triangle, anywhere in 3D.
 *
 * @tag nc-triangle-3d
 */
export class NcTriangle3d extends NcPolygon3d {
  /** The x, y and z of its three corners, in px. */
  @attribute(three, []) declare points: readonly number[];
}
