import type { Plugin } from '../../src/stage/stage.ts';
import * as rich from './index.ts';
import { restyling } from './text/restyling.ts';

export const RICH_TAGS = {
  'nc-rich-text': rich.NcRichText,
  'nc-table': rich.NcTable,
  'nc-table-row': rich.NcTableRow,
  'nc-table-cell': rich.NcTableCell,
  'nc-calendar': rich.NcCalendar,
};

export const RICH_PLUGINS: Plugin[] = [restyling];
