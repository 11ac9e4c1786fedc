import {
  type Arranger,
  contribution,
  gaps,
  greatest,
  heightAt,
  type Item,
  type Place,
  splitGap,
  sum,
} from '../../../src/controls/layout/item.ts';
import type { LayoutBox } from '../../../src/controls/layout/layout-box.ts';
import type { Demand } from '../../../src/controls/layout/tracks.ts';
import { MAX_TRACKS, resolveExtent, setSortKey } from '../../../src/core/extension.ts';
import { edgesOf, sizeColumns, type TableColumn } from '../../../src/rich/table/columns.ts';

export type Section = 'header' | 'body' | 'footer';

/** What a table and its rows tell each other during layout. */
export interface RowLayout {
  readonly section?: Section;
  /** Its cells, as the layout last measured them. */
  readonly cellItems?: Item[];
  cellPlaces?: Place[];
}

interface Area {
  readonly item: Item;
  readonly row: number;
  readonly rows: number;
  readonly column: number;
  readonly columns: number;
}

const SECTIONS = ['header', 'body', 'footer'];

const rowOf = (item: Item): RowLayout => (item as LayoutBox).node.element as RowLayout;
const sectionOf = (item: Item): number => SECTIONS.indexOf(rowOf(item).section ?? 'body');

/** Each cell takes the next free column of its row. As in HTML, a span ends with its section. */
function areasOf(rows: Item[]): Area[] {
  /** For each column, the first row in which it is free. */
  const freeFrom: number[] = [];
  return rows.flatMap((rowItem, row) => {
    // Asking has the row note its cells.
    rowItem.contentWidth('max');
    const rowsLeft =
      rows.findLastIndex((other) => sectionOf(other) === sectionOf(rowItem)) + 1 - row;
    let next = 0;
    return (rowOf(rowItem).cellItems ?? []).map((item) => {
      const columns = Math.min(MAX_TRACKS, item.style.columnSpan || 1);
      const span = Math.min(rowsLeft, item.style.rowSpan || rowsLeft);
      while (freeFrom[next] > row) next++;
      const column = next;
      while (next < column + columns) freeFrom[next++] = row + span;
      return { item, row, rows: span, column, columns };
    });
  });
}

/** Where each track starts, and then where one more would. */
const startsOf = (sizes: number[], gap: number): number[] =>
  edgesOf(sizes.map((size) => size + gap));

/** As in CSS, `max-height` wins over `height`, and `min-height` over both. */
const mostHeight = ({ minHeight, maxHeight }: Item['style']): number =>
  Math.max(resolveExtent(minHeight) ?? 0, resolveExtent(maxHeight) ?? Infinity);
const leastHeight = ({ height, minHeight }: Item['style']): number =>
  Math.max(resolveExtent(height) ?? 0, resolveExtent(minHeight) ?? 0);

/** Lays out rows written as markup, and gives each the places of its cells. */
export function markupGrid(
  listed: readonly TableColumn[] = [],
  gap: number | readonly number[] = 0,
): Arranger {
  const [rowGap, columnGap] = splitGap(gap);
  const inOrder = (items: Item[]): Item[] => [...items].sort((a, b) => sectionOf(a) - sectionOf(b));
  const widthsOf = (areas: Area[], room: number | 'min' | 'max'): number[] => {
    const length = greatest([
      listed.length,
      ...areas.map(({ column, columns }) => column + columns),
    ]);
    const demands = areas.map(({ item, column, columns }): Demand => {
      const [least, most] = [contribution(item, 'min'), contribution(item, 'max')].map(Math.ceil);
      return { start: column, span: columns, least, most, automatic: true };
    });
    return sizeColumns(
      Array.from({ length }, (_, i) => listed[i] ?? {}),
      demands,
      room,
      columnGap,
    );
  };

  return {
    contentWidth: (items, sizing) => {
      const widths = widthsOf(areasOf(inOrder(items)), sizing);
      return sum(widths) + gaps(widths.length, columnGap);
    },
    arrange(items, room) {
      const rows = inOrder(items);
      const areas = areasOf(rows);
      const xs = startsOf(widthsOf(areas, room.width), columnGap);
      const widthOf = ({ column, columns }: Area): number =>
        xs[column + columns] - xs[column] - columnGap;
      const need = (start: number, span: number, height = 0): Demand => ({
        start,
        span,
        least: height,
        most: height,
        automatic: true,
      });
      const demands = [
        ...rows.map(({ style }, i) => need(i, 1, leastHeight(style))),
        ...areas.map((area) =>
          need(area.row, area.rows, Math.ceil(heightAt(area.item, widthOf(area)))),
        ),
      ];
      // Rows are held to their limits just as columns are.
      const limits = rows.map(({ style }) => ({ maxWidth: mostHeight(style) }));
      const ys = startsOf(sizeColumns(limits, demands, 'max', rowGap), rowGap);
      // Without a height it is only being measured.
      if (room.height !== undefined) {
        rows.forEach((item, i) => {
          const box = item as LayoutBox;
          rowOf(item).cellPlaces = [];
          box.stale = true;
          // A cell that spans rows must lie over the later ones.
          setSortKey(box.node, -i);
        });
        for (const area of areas) {
          const height = ys[area.row + area.rows] - ys[area.row] - rowGap;
          rowOf(rows[area.row]).cellPlaces!.push({
            x: xs[area.column],
            y: 0,
            width: widthOf(area),
            height,
            definite: true,
          });
        }
      }
      const places = items.map((item) => {
        const i = rows.indexOf(item);
        return {
          x: 0,
          y: ys[i],
          width: room.width,
          height: ys[i + 1] - ys[i] - rowGap,
          definite: true,
        };
      });
      return { places, width: room.width, height: Math.max(0, ys.at(-1)! - rowGap) };
    },
  };
}
