import { size } from '../../src/core/extension.ts';
import { CUBE, type Figure } from '../../src/solid/meshes.ts';
import { attribute } from '../base/attribute.ts';
import { NcSolid } from './solid.ts';

/**
 * A box about `x`, `y`, `z`. Its faces are `front`, `back`, `left`, `right`, `top` and `bottom`.
 *
 * @tag nc-cube
 */
export class NcCube extends NcSolid {
  /** Length of an edge, in px. */
  @attribute(size, 80) declare size: number;
  /** Extent along x, in px. Unset, it is `size`. */
  @attribute(size) declare width: number | undefined;
  /** Extent along y, in px. Unset, it is `size`. */
  @attribute(size) declare height: number | undefined;
  /** Extent along z, in px. Unset, it is `size`. */
  @attribute(size) declare depth: number | undefined;

  /** @internal */
  get figure(): Figure {
    const { size, width = size, height = size, depth = size } = this;
    return [CUBE, [width, height, depth]];
  }
}
