import type { PathOutline } from '../../src/core/geometry/outline.ts';
import { polylineOutline } from '../../src/core/geometry/path-builder.ts';
import { NcBoxShape } from './base.ts';

/**
 * A triangle with its right angle at the bottom-left of its box.
 *
 * @tag nc-right-triangle
 */
export class NcRightTriangle extends NcBoxShape {
  protected figure(): PathOutline {
    return polylineOutline([0, 0, 1, 1, 0, 1], true);
  }
}
