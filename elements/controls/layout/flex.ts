import { flex, type Justify } from '../../../src/controls/layout/flex.ts';
import type { Align, Arranger } from '../../../src/controls/layout/item.ts';
import { alignment, flag, keyword } from '../../../src/core/extension.ts';
import { attribute } from '../../base/attribute.ts';
import { arranging, NcLayout } from './base.ts';

const justification = keyword(
  'start',
  'center',
  'end',
  'space-between',
  'space-around',
  'space-evenly',
);

/** The base of rows and columns, which follow CSS flexbox. */
export abstract class NcFlex extends NcLayout {
  /** Where children lie across it. */
  @attribute(alignment, 'stretch', arranging) declare align: Align;
  /** Where children lie along it. */
  @attribute(justification, 'start', arranging) declare justify: Justify;
  /** Children that do not fit start another line. */
  @attribute(flag, false, arranging) declare wrap: boolean;

  protected arrangerFor(direction: 'row' | 'column'): Arranger {
    const { gap, padding, align, justify, wrap } = this;
    return flex({ direction, gap, padding, align, justify, wrap });
  }
}
