import {
  box,
  type Box,
  inflate,
  intersection,
  matrix,
  multiply,
  type Outline,
  overlaps,
  type Rect,
  transformBox,
} from '../../core/extension.ts';
import type { Cells } from './cells.ts';
import type { LayerTraits } from './model.ts';
import { collidersOf, type Stamp, type Tile, tileExtent } from './tile.ts';

/** A tile's gid in Tiled, or a terrain's id. */
export type TileValue = string | number;

export interface CellStamp extends Stamp {
  /** Higher is drawn later, whichever cell it is in. */
  readonly order?: number;
  /** It is the edge of a neighbour's terrain, which makes no cell solid. */
  readonly spilt?: boolean;
}

/** What the numbers in a layer's cells mean. */
export interface Palette {
  /** How far from its cell a tile can reach, in px. */
  readonly reach: number;
  /** What a cell shows, placed from its top-left. */
  stamps(cells: Cells, value: number, column: number, row: number): readonly CellStamp[];
  /** Absent where cells cannot be edited. */
  readonly codec?: {
    read(value: number): { value: TileValue; tile?: Tile } | undefined;
    /** Throws if there is no such tile. */
    write(cells: Cells, column: number, row: number, value: TileValue | null): void;
  };
}

/** A layer of cells. */
export class GridLayer {
  readonly traits: LayerTraits;
  readonly palette: Palette;
  readonly cells: Cells;
  readonly #cell: Rect;

  /** `cell` is the first one, before the layer's offset. */
  constructor(traits: LayerTraits, cell: Rect, palette: Palette, cells: Cells) {
    this.traits = traits;
    this.palette = palette;
    this.cells = cells;
    this.#cell = { ...cell, x: cell.x + traits.offset.x, y: cell.y + traits.offset.y };
  }

  /** Around all that it shows. */
  get bounds(): Box {
    return inflate(areaOfCells(this.#cell, this.cells.range), this.palette.reach);
  }

  /** Returns the area whose look that can change. */
  set(column: number, row: number, value: TileValue | null): Box {
    this.palette.codec!.write(this.cells, column, row, value);
    const around = inflate(box(column, row, column, row), 1);
    return inflate(areaOfCells(this.#cell, around), this.palette.reach);
  }

  /** In paint order. Tiles smaller than `finest` px are stood for by fewer, larger ones. */
  stampsIn(area: Box, finest = 0): CellStamp[] {
    const { cells, palette } = this;
    const { x, y, width, height } = this.#cell;
    const step = Math.max(1, Math.ceil(finest / Math.min(width, height)));
    const range = cellsOfArea(this.#cell, inflate(area, palette.reach * step));
    range.minX -= step - 1;
    range.minY -= step - 1;
    const found: CellStamp[] = [];
    cells.forEach(intersection(range, cells.range), step, (value, column, row) => {
      const toMap = matrix(step, 0, 0, step, x + column * width, y + row * height);
      for (const { tile, order, spilt, matrix: inCell } of palette.stamps(
        cells,
        value,
        column,
        row,
      )) {
        found.push({ tile, order, spilt, matrix: multiply(toMap, inCell) });
      }
    });
    return found.sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
  }

  collidersIn(area: Box, solid: boolean, types: readonly string[]): Outline[] {
    return this.stampsIn(area).flatMap((stamp) =>
      overlaps(transformBox(stamp.matrix, tileExtent(stamp.tile)), area)
        ? collidersOf(stamp, !stamp.spilt && (solid || types.includes(stamp.tile.type)))
        : [],
    );
  }
}

/** From first and last columns and rows to px. */
export function areaOfCells({ x, y, width, height }: Rect, { minX, minY, maxX, maxY }: Box): Box {
  return box(x + minX * width, y + minY * height, x + (maxX + 1) * width, y + (maxY + 1) * height);
}

/** The first and last columns and rows that an area touches. */
export function cellsOfArea({ x, y, width, height }: Rect, { minX, minY, maxX, maxY }: Box): Box {
  const column = (at: number): number => Math.floor((at - x) / width);
  const row = (at: number): number => Math.floor((at - y) / height);
  return box(column(minX), row(minY), column(maxX), row(maxY));
}
