import { grid } from '../../../src/controls/layout/grid.ts';
import type { Arranger } from '../../../src/controls/layout/item.ts';
import { ARRANGER } from '../../../src/controls/layout/protocols.ts';
import { NcCells } from './cells.ts';

/**
 * Lays its children on top of one another, in one cell.
 *
 * @tag nc-stack
 */
export class NcStack extends NcCells {
  get [ARRANGER](): Arranger {
    const { padding, align, justify } = this;
    return grid({ stacked: true, padding, align, justify });
  }
}
