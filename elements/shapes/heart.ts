import { parsePathData, type PathOutline } from '../../src/core/extension.ts';
import { NcBoxShape } from './base.ts';

/**
 * A heart that fills its box.
 *
 * @tag nc-heart
 */
export class NcHeart extends NcBoxShape {
  protected figure(): PathOutline {
    return parsePathData(
      'M0 0C4-9 10-12 17-12 27-12 34-4 34 6 34 22 17 34 0 48-17 34-34 22-34 6-34-4-27-12-17-12-10-12-4-9 0 0Z',
    );
  }
}
