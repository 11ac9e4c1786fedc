import { attribute } from '../base/attribute.ts';
import { backface, NcSolid } from './solid.ts';
import type { Point3d } from './values.ts';

/** The base of things that are one flat face. Its measures are in the coordinates of its space. */
export abstract class NcFacet extends NcSolid {
  /** Whether it is drawn when it is turned away. */
  @attribute(backface, 'visible') declare backface: 'visible' | 'hidden';

  /** Of length 1, out of the side from which its corners run clockwise. */
  get normal(): Point3d {
    return this.getFace(0)?.normal ?? { x: 0, y: 0, z: 0 };
  }

  /** In square px. */
  get area(): number {
    return this.getFace(0)?.area ?? 0;
  }

  /** Its centre of mass. */
  get centroid(): Point3d {
    return this.getFace(0)?.centroid ?? { x: 0, y: 0, z: 0 };
  }
}
