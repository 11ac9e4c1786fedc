import {
  box,
  type Box,
  matrix,
  type Matrix,
  type Point,
  type Size,
} from '../../../core/extension.ts';
import { badField, type Fields, numberIn } from '../../assets/fields.ts';
import { limits } from '../../assets/limits.ts';
import { orthogonal, type Projection } from '../projection.ts';

/** More than the columns of any row, so that a row and a column make one number to sort by. */
export const ROW = 4 * limits.cellIndex;

const ORIENTATIONS = ['orthogonal', 'isometric', 'staggered', 'hexagonal'];

function keywordIn(fields: Fields, key: string, known: readonly string[]): string {
  const value = fields[key] || known[0];
  if (known.includes(value)) return value;
  throw badField(key, value, known.join(', '));
}

export function readProjection(map: Fields): Projection {
  const orientation = keywordIn(map, 'orientation', ORIENTATIONS);
  const least = orientation === 'orthogonal' ? 1 : 2;
  const [width, height] = ['tilewidth', 'tileheight'].map((key) =>
    numberIn(map, key, undefined, least),
  );
  if (orientation === 'orthogonal') return orthogonal({ x: 0, y: 0, width, height });
  if (orientation === 'isometric')
    return isometric({ width, height }, numberIn(map, 'height', 0, 0));
  const side = orientation === 'hexagonal' ? numberIn(map, 'hexsidelength', 0, 0) : undefined;
  const shifted = keywordIn(map, 'staggerindex', ['odd', 'even']) === 'odd' ? 1 : 0;
  return keywordIn(map, 'staggeraxis', ['y', 'x']) === 'y'
    ? staggeredRows({ width, height }, shifted, side)
    : staggeredColumns({ width, height }, shifted, side);
}

/** Diamonds. Columns run down to the right, and rows down to the left as far as x = 0. */
export function isometric(cell: Size, rows: number): Projection {
  const [across, down] = [cell.width / 2, cell.height / 2];
  const top = Math.floor(rows * across);
  const columnAt = (x: number, y: number): number =>
    Math.floor((y / down + (x - top) / across) / 2);
  const rowAt = (x: number, y: number): number => Math.floor((y / down - (x - top) / across) / 2);
  return {
    orientation: 'isometric',
    cell,
    corners: hexagon(cell, 0),
    origin: { x: top, y: 0 },
    place: (column, row) => ({ x: top + (column - row - 1) * across, y: (column + row) * down }),
    cellAt: (x, y) => ({ x: columnAt(x, y), y: rowAt(x, y) }),
    // The corners of a cell's box lie in its neighbours.
    rangeOf: ({ minX, minY, maxX, maxY }) =>
      box(
        columnAt(minX, minY) - 1,
        rowAt(maxX, minY) - 1,
        columnAt(maxX, maxY) + 1,
        rowAt(minX, maxY) + 1,
      ),
    areaOf: ({ minX, minY, maxX, maxY }) =>
      box(
        top + (minX - maxY - 1) * across,
        (minX + minY) * down,
        top + (maxX - minY + 1) * across,
        (maxX + maxY + 2) * down,
      ),
    orderOf: (column, row) => (column + row) * ROW + column,
  };
}

/** On an isometric map, objects are measured along its two axes, a cell's height to a cell. */
export function objectSpace({ orientation, cell, origin }: Projection): Matrix {
  if (orientation !== 'isometric') return matrix();
  const across = cell.width / cell.height / 2;
  return matrix(across, 0.5, -across, 0.5, origin.x, origin.y);
}

/**
 * Diamonds, or hexagons with upright sides of some length. Rows whose index has the parity
 * `shifted` lie half a cell to the right.
 */
export function staggeredRows(size: Size, shifted: number, side?: number): Projection {
  // Tiled rounds down to whole pixels.
  const half = Math.floor(size.width / 2);
  const upright = Math.min(side ?? 0, size.height);
  const tip = Math.floor((size.height - upright) / 2);
  const [width, height, pitch] = [2 * half, upright + 2 * tip, upright + tip];
  const indent = (row: number): number => ((row & 1) === shifted ? half : 0);
  return {
    orientation: side === undefined ? 'staggered' : 'hexagonal',
    cell: { width, height },
    corners: hexagon({ width, height }, upright),
    origin: { x: 0, y: 0 },
    place: (column, row) => ({ x: column * width + indent(row), y: row * pitch }),
    cellAt(x, y) {
      const columnIn = (row: number): number => Math.floor((x - indent(row)) / width);
      let row = Math.floor(y / pitch);
      const offCentre = Math.abs(x - indent(row) - columnIn(row) * width - half);
      // Beside a cell's tip lie the cells of the row above.
      if (y - row * pitch < (offCentre / half) * tip) row--;
      return { x: columnIn(row), y: row };
    },
    rangeOf: ({ minX, minY, maxX, maxY }) =>
      box(
        Math.floor((minX - half) / width),
        Math.floor((minY - tip) / pitch),
        Math.floor(maxX / width),
        Math.floor(maxY / pitch),
      ),
    areaOf: ({ minX, minY, maxX, maxY }) =>
      box(
        minX * width + (minY === maxY ? indent(minY) : 0),
        minY * pitch,
        (maxX + 1) * width + (minY === maxY ? indent(minY) : half),
        maxY * pitch + height,
      ),
  };
}

/** The same with x and y exchanged. */
export function staggeredColumns(size: Size, shifted: number, side?: number): Projection {
  const swapSize = ({ width, height }: Size): Size => ({ width: height, height: width });
  const swap = ({ x, y }: Point): Point => ({ x: y, y: x });
  const swapBox = ({ minX, minY, maxX, maxY }: Box): Box => box(minY, minX, maxY, maxX);
  const rows = staggeredRows(swapSize(size), shifted, side);
  return {
    ...rows,
    cell: swapSize(rows.cell),
    corners: rows.corners.map(swap).reverse(),
    place: (column, row) => swap(rows.place(row, column)),
    cellAt: (x, y) => swap(rows.cellAt(y, x)),
    rangeOf: (area) => swapBox(rows.rangeOf(swapBox(area))),
    areaOf: (range) => swapBox(rows.areaOf(swapBox(range))),
    orderOf: (column, row) => (2 * row + Number((column & 1) === shifted)) * ROW + column,
  };
}

/** With its tips up and down. Sides of no length make it a diamond. */
function hexagon({ width, height }: Size, side: number): Point[] {
  const levels = side ? [(height - side) / 2, (height + side) / 2] : [height / 2];
  return [
    { x: width / 2, y: 0 },
    ...levels.map((y) => ({ x: width, y })),
    { x: width / 2, y: height },
    ...levels.map((y) => ({ x: 0, y })).reverse(),
  ];
}
