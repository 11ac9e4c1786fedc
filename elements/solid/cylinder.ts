import { size } from '../../src/core/extension.ts';
import { type Figure, taperMesh } from '../../src/solid/meshes.ts';
import { attribute } from '../base/attribute.ts';
import { NcSolid } from './solid.ts';
import { segments } from './values.ts';

/**
 * An upright cylinder about `x`, `y`, `z`. Its faces are `top`, `bottom` and `side`.
 *
 * @tag nc-cylinder
 */
export class NcCylinder extends NcSolid {
  /** Radius, in px. */
  @attribute(size, 40) declare radius: number;
  /** Extent along y, in px. */
  @attribute(size, 80) declare height: number;
  /** How many faces go round it. */
  @attribute(segments, 32) declare segments: number;

  /** @internal */
  get figure(): Figure {
    const { radius, height } = this;
    return [taperMesh(`${this.segments} 1`), [2 * radius, height, 2 * radius]];
  }
}
