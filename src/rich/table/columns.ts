import type { Shape } from '../../controls/components/shapes.ts';
import { EPSILON, sum } from '../../controls/layout/item.ts';
import { parseTracks, type Track } from '../../controls/layout/track-list.ts';
import { type Demand, sizeTracks } from '../../controls/layout/tracks.ts';
import {
  clamp,
  parseCall,
  type Size,
  size,
  split,
  splitList,
  type Style,
  type TextAlign,
} from '../../core/extension.ts';

/** One value of a table's `rows`. */
export interface TableCell<Row = unknown> {
  readonly value: unknown;
  /** The value, formatted. */
  readonly text: string;
  readonly row: Row;
  /** Of the row in `rows`, however it is sorted. */
  readonly index: number;
  readonly style: Readonly<Style>;
}

/** Only the three widths count in a table that is written as markup. */
export interface TableColumn<Row = unknown> {
  /** Pixels, a share of the spare room such as `2fr`, or `auto`, the default. */
  readonly width?: number | string;
  readonly minWidth?: number;
  readonly maxWidth?: number;
  /** The field of each row that it shows. Unset, the one at the column's own place. */
  readonly key?: string | number;
  /** The text of its header. Unset, it is the key. */
  readonly label?: string;
  readonly footer?: string;
  readonly align?: TextAlign;
  /** Both are on unless they are `false`. */
  readonly sortable?: boolean;
  readonly resizable?: boolean;
  /** The text that is drawn, read out and copied. */
  format?(value: unknown, row: Row): string;
  /** How wide a cell's content is, in px. */
  measure?(cell: TableCell<Row>): number;
  /** Shapes to draw in place of the text, in a box that is the cell less its padding at the sides. */
  draw?(cell: TableCell<Row> & Size): readonly Shape[];
}

const trackOf = ({ width = 'auto' }: TableColumn): Track | undefined =>
  parseTracks(String(width))?.[0];

export function checkColumn(column: TableColumn): void {
  if (!column || typeof column !== 'object') throw new Error('each column is an object');
  if (!trackOf(column)) throw new Error('a width is in px or fr, or auto');
  if (!/^(?:start|end|left|center|right)$/.test(column.align ?? 'start'))
    throw new Error('align is start, end, left, center or right');
  for (const limit of [column.minWidth, column.maxWidth]) {
    if (limit !== undefined && size.parse(limit) !== limit)
      throw new Error('a limit is a number of px');
  }
}

/** Parses a list such as `120 auto clamp(80, 1fr, 300)`. */
export function parseWidths(text: string): TableColumn[] {
  return split(text).flatMap((word): TableColumn | TableColumn[] => {
    const [name, inside] = parseCall(word);
    const [least, width = '', most] = splitList(inside);
    if (name === 'clamp') {
      return { width, minWidth: size.parse(least) ?? NaN, maxWidth: size.parse(most) ?? NaN };
    }
    const widthOf = (track: Track): number | string =>
      track === 'auto' ? track : 'px' in track ? track.px : `${track.fr}fr`;
    return parseTracks(word)?.map((track) => ({ width: widthOf(track) })) ?? { width: '' };
  });
}

export function limitWidth(
  { minWidth = 0, maxWidth = Infinity }: TableColumn,
  width: number,
): number {
  return clamp(width, minWidth, maxWidth);
}

/** Sizes columns as CSS grid does. One that breaks a limit is held there, and the rest share again. */
export function sizeColumns(
  columns: readonly TableColumn[],
  demands: Demand[],
  room: number | 'min' | 'max',
  gap = 0,
): number[] {
  const tracks = columns.map((column) => trackOf(column)!);
  for (;;) {
    const widths = sizeTracks(tracks, demands, gap, room);
    const lacks = widths.map((width, i) => limitWidth(columns[i], width) - width);
    if (!lacks.some(Boolean)) return widths;
    // As in flexbox, only those that err to the side of the total: the others may yet come right.
    const side = Math.sign(sum(lacks));
    lacks.forEach((lack, i) => {
      if (lack && Math.sign(lack) !== -side) tracks[i] = { px: limitWidth(columns[i], widths[i]) };
    });
  }
}

/** Where each track starts, and then where the last ends, in whole pixels so that lines are sharp. */
export function edgesOf(sizes: readonly number[]): number[] {
  const totals = [0];
  for (const length of sizes) totals.push(totals.at(-1)! + length);
  // Upwards, since text that was given a little less than it asked for would wrap or be cut.
  return totals.map((total, i) => (i ? Math.ceil(total - EPSILON) : 0));
}
