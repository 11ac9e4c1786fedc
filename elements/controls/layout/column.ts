import type { Arranger } from '../../../src/controls/layout/item.ts';
import { ARRANGER } from '../../../src/controls/layout/protocols.ts';
import { NcFlex } from './flex.ts';

/**
 * Lays its children out from top to bottom.
 *
 * @tag nc-column
 */
export class NcColumn extends NcFlex {
  get [ARRANGER](): Arranger {
    return this.arrangerFor('column');
  }
}
