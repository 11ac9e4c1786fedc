import type { Demand } from '../../controls/layout/tracks.ts';
import { fontOf, measureText, type Style, transformText } from '../../core/extension.ts';
import type { TableCell, TableColumn } from './columns.ts';
import {
  type Guard,
  keyOf,
  sortOrder,
  type TableRows,
  textOf,
  tsvField,
  valueOf,
} from './records.ts';

/** How many rows, spread over the table, decide how wide an `auto` column is. */
const SAMPLE = 200;
export const HEADER_FONT = { fontWeight: 600 };
/** Room for the arrow of a sorted column. */
export const ARROW = 16;

/** A table's rows, in their order on screen. A `position` counts in that order, an `index` in `rows`. */
export class Sheet {
  readonly rows: TableRows;
  readonly count: number;
  columns: readonly TableColumn[] = [];
  /** For writing numbers and dates, and for sorting text. */
  locale: string | undefined;
  /** For each index, whether that row is selected. */
  readonly selected: Uint8Array;
  readonly guard: Guard;
  #order: Uint32Array | undefined;
  #sortedBy = '';
  #widths: { inputs: unknown[]; content: number[] } | undefined;

  constructor(rows: TableRows, guard: Guard) {
    this.rows = rows;
    this.count = rows.length;
    this.selected = new Uint8Array(this.count);
    this.guard = guard;
  }

  get hasFooter(): boolean {
    return this.columns.some(({ footer }) => footer !== undefined);
  }

  /** Without a key, rows are in their own order. */
  sort(key: string | undefined, descending: boolean): void {
    const sortedBy = key === undefined ? '' : `${this.locale} ${descending} ${key}`;
    if (sortedBy === this.#sortedBy) return;
    this.#sortedBy = sortedBy;
    const values = (): unknown[] =>
      Array.from({ length: this.count }, (_, i) => valueOf(this.rows.at(i), key!));
    this.#order = sortedBy
      ? this.guard('rows', () => sortOrder(values(), descending, this.locale))
      : undefined;
  }

  indexAt(position: number): number {
    return this.#order?.[position] ?? position;
  }

  rowAt(index: number): unknown {
    return this.guard('rows', () => this.rows.at(index));
  }

  cellOf(row: unknown, index: number, at: number, style: Style): TableCell {
    const column = this.columns[at];
    const value = this.guard('rows', () => valueOf(row, keyOf(column, at)));
    const text = textOf(
      column.format ? this.guard('format', () => column.format!(value, row)) : value,
      this.locale,
    );
    return { value, text, row, index, style };
  }

  labelOf(at: number): string {
    const column = this.columns[at];
    return textOf(column.label ?? keyOf(column, at));
  }

  /** What each column asks for. A cell can be cut, but a header is not. */
  demands(style: Style, padding: number): Demand[] {
    const [font, bold] = [fontOf(style), fontOf({ ...style, ...HEADER_FONT })];
    const widthOf = (text: string, face = font): number =>
      measureText(transformText(text, style), face).width;
    const headers = this.columns.map(({ footer }, at) =>
      Math.max(widthOf(this.labelOf(at), bold) + ARROW, widthOf(textOf(footer), bold)),
    );
    // A font that arrives changes nothing but widths.
    const inputs = [this.columns, this.locale, font.font, widthOf('Wm0 a')];
    if (!this.#widths?.inputs.every((input, i) => input === inputs[i])) {
      const content = this.columns.map(() => 0);
      const step = Math.max(1, (this.count - 1) / SAMPLE);
      for (let i = 0; Math.round(i) < this.count; i += step) {
        const [index, row] = [Math.round(i), this.rowAt(Math.round(i))];
        this.columns.forEach((column, at) => {
          const cell = this.cellOf(row, index, at, style);
          const own = column.measure && this.guard('measure', () => column.measure!(cell));
          content[at] = Math.max(content[at], Number.isFinite(own) ? own! : widthOf(cell.text));
        });
      }
      this.#widths = { inputs, content };
    }
    return this.#widths!.content.map((content, start) => {
      const [least, most] = [headers[start], Math.max(headers[start], content)].map((n) =>
        Math.ceil(n + padding),
      );
      const flexible = /fr$/i.test(String(this.columns[start].width));
      return { start, span: 1, least: flexible ? least : most, most, automatic: true };
    });
  }

  /** The selected rows as tab-separated text, or if there are none, one cell. */
  toTsv(position: number, column: number, style: Style): string {
    const field = (row: unknown, index: number, at: number): string => {
      const { text, value } = this.cellOf(row, index, at, style);
      return tsvField(text, value, this.locale);
    };
    const lines = [];
    for (let i = 0; i < this.count; i++) {
      const index = this.indexAt(i);
      if (!this.selected[index]) continue;
      const row = this.rowAt(index);
      lines.push(this.columns.map((_, at) => field(row, index, at)).join('\t'));
    }
    if (lines.length || !this.columns.length) return lines.join('\n');
    if (position < 0) return tsvField(this.labelOf(column));
    if (position >= this.count) return tsvField(textOf(this.columns[column].footer));
    const index = this.indexAt(position);
    return field(this.rowAt(index), index, column);
  }
}
