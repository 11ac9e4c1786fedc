import { box, type Box, type Point, type Rect, type Size } from '../../core/extension.ts';

export type MapOrientation = 'orthogonal' | 'isometric' | 'staggered' | 'hexagonal';

/** Where the cells of a map lie. A range is a first and a last column and row. */
export interface Projection {
  readonly orientation: MapOrientation;
  /** The size of the box around a cell. */
  readonly cell: Size;
  /** A cell's corners within that box, clockwise. */
  readonly corners: readonly Point[];
  /** The point that stays in place if the cells are made larger. */
  readonly origin: Point;
  /** The top-left of a cell's box. */
  place(column: number, row: number): Point;
  /** The column `x` and the row `y` at a point. */
  cellAt(x: number, y: number): Point;
  /** A range that holds every cell whose box touches an area. */
  rangeOf(area: Box): Box;
  /** Around the cells of a range. */
  areaOf(range: Box): Box;
  /** Higher is drawn later. Without it, cells are drawn in reading order. */
  orderOf?(column: number, row: number): number;
}

/** Rows and columns of rectangles, of which the first is given. */
export function orthogonal({ x, y, width, height }: Rect): Projection {
  const columnAt = (at: number): number => Math.floor((at - x) / width);
  const rowAt = (at: number): number => Math.floor((at - y) / height);
  return {
    orientation: 'orthogonal',
    cell: { width, height },
    corners: [
      { x: 0, y: 0 },
      { x: width, y: 0 },
      { x: width, y: height },
      { x: 0, y: height },
    ],
    origin: { x, y },
    place: (column, row) => ({ x: x + column * width, y: y + row * height }),
    cellAt: (atX, atY) => ({ x: columnAt(atX), y: rowAt(atY) }),
    rangeOf: ({ minX, minY, maxX, maxY }) =>
      box(columnAt(minX), rowAt(minY), columnAt(maxX), rowAt(maxY)),
    areaOf: ({ minX, minY, maxX, maxY }) =>
      box(x + minX * width, y + minY * height, x + (maxX + 1) * width, y + (maxY + 1) * height),
  };
}

export const isAngled = ({ orientation }: Projection): boolean => orientation !== 'orthogonal';

/** A cell's corners as x and y in turn, given the top-left of its box. */
export function cornersAt({ corners }: Projection, at: Point): number[] {
  return corners.flatMap(({ x, y }) => [at.x + x, at.y + y]);
}
