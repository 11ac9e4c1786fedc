import {
  box,
  type Box,
  inflate,
  intersection,
  matrix,
  multiply,
  overlaps,
  type Point,
  polylineOutline,
  transformBox,
} from '../../core/extension.ts';
import type { ColliderOutline } from '../collision/collider.ts';
import type { Cells } from './cells.ts';
import type { LayerTraits } from './model.ts';
import { cornersAt, isAngled, type Projection } from './projection.ts';
import type { Solidity } from './solidity.ts';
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

/** A stamp in the map's space. */
export interface PlacedStamp extends CellStamp {
  /** The top-left of its cell's box. */
  readonly cell: Point;
}

/** A layer of cells. */
export class GridLayer {
  readonly traits: LayerTraits;
  /** Where its cells lie, before the layer's offset. */
  readonly projection: Projection;
  readonly palette: Palette;
  readonly cells: Cells;

  constructor(traits: LayerTraits, projection: Projection, palette: Palette, cells: Cells) {
    this.traits = traits;
    this.projection = projection;
    this.palette = palette;
    this.cells = cells;
  }

  /** Around all that it shows. */
  get bounds(): Box {
    return this.#reachOf(this.cells.range);
  }

  /** Returns the area whose look that can change. */
  set(column: number, row: number, value: TileValue | null): Box {
    this.palette.codec!.write(this.cells, column, row, value);
    return this.#reachOf(inflate(box(column, row, column, row), 1));
  }

  /**
   * In paint order. Tiles smaller than `finest` px are stood for by fewer, larger ones: every few
   * rows and columns make a map of their own, which is enlarged.
   */
  stampsIn(area: Box, finest = 0): PlacedStamp[] {
    const { cells, palette, projection } = this;
    const { origin, cell: size } = projection;
    const { offset } = this.traits;
    const step = Math.max(1, Math.ceil(finest / Math.min(size.width, size.height)));
    const [x, y] = [offset.x + origin.x * (1 - step), offset.y + origin.y * (1 - step)];
    const { minX, minY, maxX, maxY } = area;
    const near = inflate(
      box((minX - x) / step, (minY - y) / step, (maxX - x) / step, (maxY - y) / step),
      palette.reach,
    );
    const few = projection.rangeOf(near);
    const range = box(few.minX * step, few.minY * step, few.maxX * step, few.maxY * step);
    const found: PlacedStamp[] = [];
    cells.forEach(intersection(range, cells.range), step, (value, column, row) => {
      const at = projection.place(column / step, row / step);
      if (!overlaps(near, box(at.x, at.y, at.x + size.width, at.y + size.height))) return;
      const cell = { x: x + at.x * step, y: y + at.y * step };
      const toMap = matrix(step, 0, 0, step, cell.x, cell.y);
      const cellOrder = projection.orderOf?.(column / step, row / step);
      for (const stamp of palette.stamps(cells, value, column, row)) {
        const { tile, order = cellOrder, spilt } = stamp;
        found.push({ tile, order, spilt, cell, matrix: multiply(toMap, stamp.matrix) });
      }
    });
    return found.sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
  }

  collidersIn(area: Box, solidity: Solidity): ColliderOutline[] {
    const { projection } = this;
    return this.stampsIn(area).flatMap((stamp) => {
      const { tile, spilt, cell } = stamp;
      const whole = spilt ? tile.properties.solid === true : solidity.isWhole(tile);
      // An angled tile's picture is a box around its cell, and may rise far above it.
      if (whole && !tile.colliders.length && isAngled(projection)) {
        return solidity.mark(tile, [polylineOutline(cornersAt(projection, cell), true)]);
      }
      const near = overlaps(transformBox(stamp.matrix, tileExtent(tile)), area);
      return near ? solidity.mark(tile, collidersOf(stamp, whole)) : [];
    });
  }

  #reachOf(range: Box): Box {
    const { x, y } = this.traits.offset;
    const { minX, minY, maxX, maxY } = this.projection.areaOf(range);
    return inflate(box(minX + x, minY + y, maxX + x, maxY + y), this.palette.reach);
  }
}
