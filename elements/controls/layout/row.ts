import type { Arranger } from '../../../src/controls/layout/item.ts';
import { ARRANGER } from '../../../src/controls/layout/protocols.ts';
import { NcFlex } from './flex.ts';

/**
 * Lays its children out side by side.
 *
 * @tag nc-row
 */
export class NcRow extends NcFlex {
  get [ARRANGER](): Arranger {
    return this.arrangerFor('row');
  }
}
