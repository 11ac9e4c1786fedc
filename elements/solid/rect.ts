import { size } from '../../src/core/extension.ts';
import { type Figure, rectMesh } from '../../src/solid/meshes.ts';
import { attribute } from '../base/attribute.ts';
import { NcFacet } from './facet.ts';

/**
 * A rectangle about `x`, `y`, `z`, which faces along z until it is turned.
 *
 * @tag nc-rect-3d
 */
export class NcRect3d extends NcFacet {
  /** Extent along x, in px. */
  @attribute(size, 80) declare width: number;
  /** Extent along y, in px. */
  @attribute(size, 80) declare height: number;

  /** @internal */
  get figure(): Figure {
    const { width, height } = this;
    return [rectMesh({ x: -width / 2, y: -height / 2, width, height })];
  }
}
