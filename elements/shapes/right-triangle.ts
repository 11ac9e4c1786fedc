import { type PathOutline, polylineOutline } from '../../src/core/extension.ts';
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
