import { length, type PathOutline, polylineOutline } from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { NcBoxShape } from './base.ts';

/**
 * A slanted rectangle that fills its box.
 *
 * @tag nc-parallelogram
 */
export class NcParallelogram extends NcBoxShape {
  /** How far its top lies to the right of its bottom, in px. */
  @attribute(length, 20) declare slant: number;

  protected figure(width: number): PathOutline {
    const slant = Math.max(-width, Math.min(width, this.slant));
    const side = width - Math.abs(slant);
    return polylineOutline([slant, 0, slant + side, 0, side, 1, 0, 1], true);
  }
}
