import type { Align } from '../../../src/controls/layout/item.ts';
import { alignment, crossAlignment } from '../../../src/core/extension.ts';
import { attribute } from '../../base/attribute.ts';
import { arranging, NcLayout } from './base.ts';

/** The base of layouts that give each child a cell. */
export abstract class NcCells extends NcLayout {
  /** Where a child lies in its cell, from top to bottom. */
  @attribute(crossAlignment, 'stretch', arranging) declare align: Align;
  /** Where a child lies in its cell, from side to side. */
  @attribute(alignment, 'stretch', arranging) declare justify: Exclude<Align, 'baseline'>;
}
