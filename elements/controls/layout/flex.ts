import { flex, type Justify } from '../../../src/controls/layout/flex.ts';
import type { Align, Arranger } from '../../../src/controls/layout/item.ts';
import { crossAlignment, flag, keyword, type ValueType } from '../../../src/core/extension.ts';
import { attribute } from '../../base/attribute.ts';
import { arranging, NcLayout } from './base.ts';

const SPREADS = [
  'start',
  'center',
  'end',
  'space-between',
  'space-around',
  'space-evenly',
] as const;

const wrapping: ValueType<boolean | 'reverse'> = {
  expected: 'true, false or reverse',
  parse: (value) => keyword('reverse').parse(value) ?? flag.parse(value),
  format: (value) => (value === 'reverse' ? value : flag.format!(value)),
};

/** The base of rows and columns, which follow CSS flexbox. */
export abstract class NcFlex extends NcLayout {
  /** Where children lie across it. */
  @attribute(crossAlignment, 'stretch', arranging) declare align: Align;
  /** Where children lie along it. */
  @attribute(keyword(...SPREADS), 'start', arranging) declare justify: Justify;
  /** Children that do not fit start another line; with `reverse`, one before the last. */
  @attribute(wrapping, false, arranging) declare wrap: boolean | 'reverse';
  /** Where wrapped lines lie across it. */
  @attribute(keyword('stretch', ...SPREADS), 'stretch', arranging) declare alignContent:
    Justify | 'stretch';
  /** Children run from its end to its start. The order of focus and reading stays. */
  @attribute(flag, false, arranging) declare reverse: boolean;

  protected arrangerFor(direction: 'row' | 'column'): Arranger {
    const { gap, padding, align, justify, wrap, alignContent, reverse } = this;
    return flex({ direction, gap, padding, align, justify, wrap, alignContent, reverse });
  }
}
