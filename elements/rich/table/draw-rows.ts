import { moveOutline } from '../../../src/controls/components/move-outline.ts';
import type { Shape } from '../../../src/controls/components/shapes.ts';
import type { Style } from '../../../src/core/extension.ts';
import { cssAt, type StandIn } from '../../../src/rich/stand-ins.ts';
import { textOf } from '../../../src/rich/table/records.ts';
import { ARROW, HEADER_FONT, type Sheet } from '../../../src/rich/table/sheet.ts';
import {
  type Address,
  rectOf,
  type View,
  visibleColumns,
  visibleRows,
} from '../../../src/rich/table/view.ts';
import { mix } from '../../controls/skins/common.ts';
import { band, type Borders, cellBorders, chevron, hairline, plate } from '../look.ts';

export interface RowOptions {
  readonly style: Style;
  readonly borders: Borders;
  /** In the order of CSS `padding`. */
  readonly padding: readonly number[];
  readonly sorted: number;
  readonly direction: 'ascending' | 'descending';
  readonly selectable: boolean;
  readonly active: Address;
  readonly hovered: number | undefined;
  /** What the real scroller has at its top. */
  readonly base: number;
}

export const idOf = ({ position, column }: Address): string => `cell${position}-${column}`;

/** The rows in view: as shapes, and as the rows of an ARIA grid. */
export function drawRows(
  sheet: Sheet,
  view: View,
  options: RowOptions,
): { shapes: Shape[]; standIns: StandIn<Address>[] } {
  const { style, borders, padding, sorted, direction, active } = options;
  const { count, edges, offset } = view;
  const shapes: Shape[] = [];
  // The active cell stays in the grid when it has scrolled away, since it has the focus.
  const positions = new Set([active.position, ...visibleRows(view)].reverse());
  const columns = [...new Set([...visibleColumns(view), active.column])].sort((a, b) => a - b);

  const standIns = [...positions].reverse().map((position): StandIn<Address> => {
    const inBody = position >= 0 && position < count;
    const index = sheet.indexAt(position);
    const row = inBody ? sheet.rowAt(index) : undefined;
    const selected = inBody && !!sheet.selected[index];
    const frame = { ...rectOf(view, { position, column: 0 }), x: 0, width: view.width };
    const seen = frame.y > 0 && frame.y < view.height;
    const add = (...more: Shape[]): unknown => (seen || !inBody) && shapes.push(...more);
    if (!inBody) add(plate(frame, band(style)));
    else if (selected)
      add(plate(frame, mix(style.accent, 16)), plate({ ...frame, width: 3 }, style.accent));
    else if (position === options.hovered) add(plate(frame, mix(style.text, 4)));
    if (position === count) add(plate({ ...frame, height: 1 }, hairline(style)));
    else add(...cellBorders(frame, borders === 'none' ? borders : 'rows', style));

    const content = columns.map((at): StandIn<Address> => {
      const address = { position, column: at };
      const [column, rect] = [sheet.columns[at], rectOf(view, address)];
      const cell = inBody ? sheet.cellOf(row, index, at, style) : undefined;
      const text = cell?.text ?? (position < 0 ? sheet.labelOf(at) : textOf(column.footer));
      const { align = 'start' } = column;
      const middle = rect.y + rect.height / 2;
      let [x, width] = [rect.x + padding[3], Math.max(0, rect.width - padding[1] - padding[3])];
      const isSorted = position < 0 && at === sorted;
      if (isSorted) {
        const before = align === 'end' || align === 'right';
        add(
          chevron(
            x + (before ? 4 : width - 4),
            middle,
            0,
            direction === 'ascending' ? -2 : 2,
            style.accent,
          ),
        );
        [x, width] = [before ? x + ARROW : x, width - ARROW];
      }
      const own =
        cell &&
        column.draw &&
        sheet.guard('draw', () =>
          column.draw!({ ...cell, width, height: rect.height }).map((shape) =>
            moved(shape, x, rect.y),
          ),
        );
      add(
        ...(own ?? [{ text, x, y: middle, width, align, font: inBody ? undefined : HEADER_FONT }]),
      );
      if (borders === 'all') add(cellBorders(rect, borders, style)[1]);
      else if (position < 0 && column.resizable !== false && edges[at + 1] < edges.at(-1)!) {
        add(
          plate({ x: rect.x + rect.width - 1, y: middle - 8, width: 1, height: 16 }, style.border),
        );
      }
      const attributes = {
        role: position < 0 ? 'columnheader' : 'gridcell',
        id: position === active.position && at === active.column ? idOf(address) : undefined,
        'aria-colindex': at + 1,
        'aria-sort': isSorted ? direction : undefined,
      };
      const css = `${cssAt({ ...rect, x: edges[at], y: 0 })}overflow:clip`;
      return { key: at, attributes, css, content: text, subject: address };
    });
    const attributes = {
      role: 'row',
      'aria-rowindex': position + 2,
      'aria-selected': inBody && options.selectable ? selected : undefined,
    };
    const place = { ...frame, y: frame.y + offset.y - options.base, width: edges.at(-1)! };
    return { key: position, attributes, css: cssAt(place) + (inBody ? '' : 'z-index:1'), content };
  });
  return { shapes, standIns: standIns.sort((a, b) => Number(a.key) - Number(b.key)) };
}

function moved(shape: Shape, dx: number, dy: number): Shape {
  if ('text' in shape)
    return { ...shape, text: textOf(shape.text), x: shape.x + dx, y: shape.y + dy };
  const { outline } = shape;
  if (!outline?.type) throw new Error('each shape needs a text or an outline');
  return { ...shape, outline: moveOutline(outline, dx, dy) };
}
