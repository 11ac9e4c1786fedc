import type { PathOutline } from '../../src/core/geometry/outline.ts';
import { polylineOutline } from '../../src/core/geometry/path-builder.ts';
import { NcBoxShape } from './base.ts';

/**
 * A rhombus with a corner on each side of its box.
 *
 * @tag nc-diamond
 */
export class NcDiamond extends NcBoxShape {
  protected figure(): PathOutline {
    return polylineOutline([1, 0, 2, 1, 1, 2, 0, 1], true);
  }
}
