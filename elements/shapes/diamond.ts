import { type PathOutline, polylineOutline } from '../../src/core/extension.ts';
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
