import type { Arranger } from '../../../src/controls/layout/item.ts';
import { NcFlex } from './flex.ts';

/**
 * Lays its children out side by side.
 *
 * @tag nc-row
 */
export class NcRow extends NcFlex {
  /** @internal */
  get arranger(): Arranger {
    return this.arrangerFor('row');
  }
}
