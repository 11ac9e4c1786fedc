import type { Arranger } from '../../../src/controls/layout/item.ts';
import { NcFlex } from './flex.ts';

/**
 * Lays its children out from top to bottom.
 *
 * @tag nc-column
 */
export class NcColumn extends NcFlex {
  /** @internal */
  get arranger(): Arranger {
    return this.arrangerFor('column');
  }
}
