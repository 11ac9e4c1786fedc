import type { Arranger } from '../../../src/controls/layout/item.ts';
import { ARRANGER } from '../../../src/controls/layout/protocols.ts';
import { tiles } from '../../../src/controls/layout/tiles.ts';
import { count, size } from '../../../src/core/extension.ts';
import { attribute } from '../../base/attribute.ts';
import { arranging } from './base.ts';
import { NcCells } from './cells.ts';

/**
 * Lays its children out in cells of one size.
 *
 * @tag nc-tiles
 */
export class NcTiles extends NcCells {
  /** Cells in a row; 0 fits as many as there is room for. */
  @attribute(count, 0, arranging) declare columns: number;
  /** A cell's width, in px. Unset, the cells share the width. */
  @attribute(size, undefined, arranging) declare cellWidth: number | undefined;
  /** A cell's height, in px. Unset, it is that of the tallest child. */
  @attribute(size, undefined, arranging) declare cellHeight: number | undefined;

  get [ARRANGER](): Arranger {
    return tiles(this);
  }
}
