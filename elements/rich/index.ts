export { type CalendarRange, NcCalendar } from './calendar.ts';
export { NcRichText } from './rich-text.ts';
export { NcTable } from './table.ts';
export { NcTableCell } from './table-cell.ts';
export { NcTableRow } from './table-row.ts';
export { richText, type RichTextProps } from './text/block.ts';

export type { CalendarEvent, EventTime } from '../../src/rich/calendar/events.ts';
export {
  AttributedText,
  type TextRun,
  type TextSource,
  type TextSpan,
  type TextStyle,
} from '../../src/rich/attributed-text.ts';
export type { TableCell, TableColumn } from '../../src/rich/table/columns.ts';
export type { TableRows } from '../../src/rich/table/records.ts';
export type { CalendarData } from './calendar/skin.ts';
export type { TableActivation, TableResize, TableSort } from './table/details.ts';
