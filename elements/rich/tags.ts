import type { Family } from '../core/family.ts';
import * as rich from './index.ts';

export const RICH_TAGS = {
  'nc-rich-text': rich.NcRichText,
  'nc-table': rich.NcTable,
  'nc-table-row': rich.NcTableRow,
  'nc-table-cell': rich.NcTableCell,
  'nc-calendar': rich.NcCalendar,
};

export const RICH: Family = { name: 'rich', tags: RICH_TAGS };
