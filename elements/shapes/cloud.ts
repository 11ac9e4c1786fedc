import { extent, type Extent, parsePathData, type PathOutline } from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { NcBoxShape } from './base.ts';

/**
 * A cloud that fills its box.
 *
 * @tag nc-cloud
 */
export class NcCloud extends NcBoxShape {
  /** Height, in px or as a percentage. */
  @attribute(extent, 50) declare height: Extent;

  protected figure(): PathOutline {
    return parsePathData(
      'M20 60A18 18 0 0 1 17 24 25 25 0 0 1 62 14 15 15 0 0 1 82 29 16 16 0 0 1 80 60Z',
    );
  }
}
