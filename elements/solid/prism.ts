import { size } from '../../src/core/extension.ts';
import { type Figure, prismMesh } from '../../src/solid/meshes.ts';
import { attribute } from '../base/attribute.ts';
import { NcSolid } from './solid.ts';
import { segments } from './values.ts';

/**
 * A polygon drawn out along z, about `x`, `y`, `z`. Its faces are `front`, `back` and `side`.
 *
 * @tag nc-prism
 */
export class NcPrism extends NcSolid {
  /** Extent along x, in px. */
  @attribute(size, 80) declare width: number;
  /** Extent along y, in px. */
  @attribute(size, 80) declare height: number;
  /** Extent along z, in px. */
  @attribute(size, 80) declare depth: number;
  /** How many sides the polygon has. A corner points up. */
  @attribute(segments, 3) declare sides: number;

  /** @internal */
  get figure(): Figure {
    return [prismMesh(`${this.sides}`), [this.width, this.height, this.depth]];
  }
}
