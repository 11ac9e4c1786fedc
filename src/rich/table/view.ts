import type { Point, Rect, Size } from '../../core/extension.ts';

/** A cell by where it is on screen. Row -1 is the header, and the one after the last is the footer. */
export interface Address {
  readonly position: number;
  readonly column: number;
}

/** Where the rows and columns of a table are in its box, as if text ran from left to right. */
export interface View extends Size {
  readonly edges: readonly number[];
  readonly rowHeight: number;
  readonly count: number;
  readonly hasFooter: boolean;
  readonly offset: Point;
}

/** Between the header and the footer. */
export function bodyOf({ width, height, rowHeight, hasFooter }: Omit<View, 'offset'>): Rect {
  return {
    x: 0,
    y: rowHeight,
    width,
    height: Math.max(0, height - rowHeight * (hasFooter ? 2 : 1)),
  };
}

export function rectOf(view: View, { position, column }: Address): Rect {
  const { edges, rowHeight, count, offset } = view;
  const scrolled = (position + 1) * rowHeight - offset.y;
  const y = position < 0 ? 0 : position < count ? scrolled : view.height - rowHeight;
  return {
    x: edges[column] - offset.x,
    y,
    width: edges[column + 1] - edges[column],
    height: rowHeight,
  };
}

export function addressAt(view: View, { x, y }: Point): Address | undefined {
  const { edges, rowHeight, count, offset } = view;
  const column = edges.findIndex((edge) => edge > x + offset.x) - 1;
  if (column < 0) return;
  if (y < rowHeight) return { position: -1, column };
  if (view.hasFooter && y >= view.height - rowHeight) return { position: count, column };
  const position = Math.floor((y + offset.y) / rowHeight) - 1;
  return position < count ? { position, column } : undefined;
}

/** The rows of the body that show, and then the header and the footer, which lie over them. */
export function visibleRows(view: View): number[] {
  const { rowHeight, count, offset } = view;
  const first = Math.floor(offset.y / rowHeight);
  const end = Math.min(
    count,
    first + 1000,
    Math.ceil((offset.y + bodyOf(view).height) / rowHeight),
  );
  const body = Array.from({ length: end - first }, (_, i) => first + i);
  return [...body, -1, ...(view.hasFooter ? [count] : [])];
}

export function visibleColumns({ edges, offset, width }: View): number[] {
  return edges.flatMap((edge, i) => (edges[i + 1] > offset.x && edge < offset.x + width ? i : []));
}

/** The nearest offset at which all of a cell shows. */
export function offsetToShow(view: View, address: Address): Point {
  const [cell, body] = [rectOf(view, address), bodyOf(view)];
  const shift = (start: number, length: number, room: number): number =>
    Math.min(start, Math.max(0, start + length - room));
  const scrolls = address.position >= 0 && address.position < view.count;
  return {
    x: view.offset.x + shift(cell.x, cell.width, body.width),
    y: view.offset.y + (scrolls ? shift(cell.y - body.y, cell.height, body.height) : 0),
  };
}
