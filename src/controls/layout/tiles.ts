import { heightsNeeded, placeInCells } from './cells.ts';
import {
  type Align,
  type Arranger,
  EPSILON,
  gaps,
  greatest,
  type Item,
  outerWidth,
  splitGap,
} from './item.ts';

export interface TilesOptions {
  /** 0 fits as many as there is room for. */
  readonly columns: number;
  readonly cellWidth: number | undefined;
  readonly cellHeight: number | undefined;
  readonly gap: number | readonly number[];
  readonly padding: number | readonly number[];
  readonly align: Align;
  readonly justify: Align;
}

/** Cells of one size, which is that of the largest item unless it is given. */
export function tiles(options: TilesOptions): Arranger {
  const { columns, cellWidth, cellHeight, padding, align, justify } = options;
  const [rowGap, columnGap] = splitGap(options.gap);
  const leastWidth = (items: Item[]): number =>
    cellWidth ?? greatest(items.map((item) => outerWidth(item, 'max')));
  const length = (count: number, size: number, gap: number): number =>
    count * size + gaps(count, gap);

  return {
    padding,
    contentWidth: (items, sizing) =>
      length(columns || (sizing === 'min' ? 1 : items.length), leastWidth(items), columnGap),
    arrange(items, room) {
      const fitting = Math.floor(
        (room.width + columnGap + EPSILON) / (leastWidth(items) + columnGap),
      );
      const count = columns || Math.max(1, fitting < Infinity ? fitting : items.length);
      const width = cellWidth ?? Math.max(0, room.width - gaps(count, columnGap)) / count;
      const open = items.map((_, i) => ({ row: Math.floor(i / count), width }));
      const height = cellHeight ?? greatest(heightsNeeded(items, open, { align, justify }));
      const cells = open.map(({ row }, i) => {
        const [x, y] = [(i % count) * (width + columnGap), row * (height + rowGap)];
        return { row, x, y, width, height };
      });
      const places = placeInCells(items, cells, { align, justify });
      const rows = Math.ceil(items.length / count);
      return {
        places,
        width: length(count, width, columnGap),
        height: length(rows, height, rowGap),
      };
    },
  };
}
