import { box, type Box, IDENTITY, transformBox } from '../../../core/extension.ts';
import { badField, type Fields } from '../../assets/fields.ts';
import { limits } from '../../assets/limits.ts';
import { type Bitmap, cut } from '../../atlas/picture.ts';
import { Cells, type CellVisitor } from '../cells.ts';
import type { CellStamp, Palette } from '../grid-layer.ts';
import { isAngled, type Projection } from '../projection.ts';
import { tileExtent } from '../tile.ts';
import { ROW } from './projections.ts';
import { noSuchTile, tileMatrix, type Tilesets } from './tilesets.ts';
import { flagIn } from './values.ts';

const ORDERS = ['right-down', 'right-up', 'left-down', 'left-up'];

export function gidOf(value: unknown): number {
  const gid = Number(value);
  if (gid !== gid >>> 0) throw badField('gid', value, 'a whole number');
  return gid;
}

/** The palette of a map's tile layers, whose cells hold gids. */
export class GidPalette implements Palette {
  /** It grows as tiles are first used. */
  reach = 0;
  readonly codec: NonNullable<Palette['codec']> = {
    read: (gid) => (gid ? { value: gid, tile: this.#stampsOf(gid)[0]?.tile } : undefined),
    write: (cells, column, row, value) => {
      const gid = gidOf(value);
      if (gid && !this.has(gid)) throw noSuchTile(gid);
      cells.set(column, row, gid);
    },
  };
  readonly #tilesets: Tilesets;
  readonly #projection: Projection;
  /** The directions in which cells are drawn, unless that is reading order. */
  readonly #order: { across: number; down: number } | undefined;
  readonly #known = new Map<number, CellStamp[]>();

  constructor(tilesets: Tilesets, projection: Projection, renderOrder = ORDERS[0]) {
    if (!ORDERS.includes(renderOrder))
      throw badField('renderorder', renderOrder, ORDERS.join(', '));
    this.#tilesets = tilesets;
    this.#projection = projection;
    const [across, down] = [/left/, /up/].map((word) => (word.test(renderOrder) ? -1 : 1));
    // Tiled draws angled maps from the back to the front, whatever their render order.
    if (across + down < 2 && !isAngled(projection)) this.#order = { across, down };
  }

  has(gid: number): boolean {
    return this.#stampsOf(gid).length > 0;
  }

  /** Fetches the images that a gid shows. Gives nothing if they are here. */
  load(gid: number): Promise<unknown> | undefined {
    return this.#tilesets.load(gid)?.then(() => this.#known.clear());
  }

  stamps(_: Cells, gid: number, column: number, row: number): readonly CellStamp[] {
    const stamps = this.#stampsOf(gid);
    if (!this.#order) return stamps;
    const order = this.#order.down * row * ROW + this.#order.across * column;
    return stamps.map((stamp) => ({ ...stamp, order }));
  }

  #stampsOf(gid: number): CellStamp[] {
    let stamps = this.#known.get(gid);
    if (!stamps) this.#known.set(gid, (stamps = this.#place(gid)));
    return stamps;
  }

  #place(gid: number): CellStamp[] {
    const found = this.#tilesets.find(gid);
    if (!found) return [];
    const [tile, tileset] = found;
    const { cell, orientation } = this.#projection;
    const size = tileset.fields.tilerendersize === 'grid' ? cell : tile;
    const matrix = tileMatrix(gid, found, size, orientation === 'hexagonal');
    matrix.f += cell.height;
    const { minX, minY, maxX, maxY } = transformBox(matrix, tileExtent(tile));
    // A tile of no size has no place, which makes these NaN.
    this.reach = Math.max(
      this.reach,
      Math.max(-minX, -minY, maxX - cell.width, maxY - cell.height) || 0,
    );
    return [{ tile, matrix }];
  }
}

/** The cells of an image layer: one, or a row, a column or a plane of them. */
export class Repeats extends Cells {
  constructor(layer: Fields) {
    super();
    const [x, y] = ['repeatx', 'repeaty'].map((key) => +flagIn(layer, key) * limits.cellIndex);
    this.range = box(-x, -y, x, y);
  }

  override forEach({ minX, minY, maxX, maxY }: Box, step: number, visit: CellVisitor): void {
    for (let row = Math.ceil(minY / step) * step; row <= maxY; row += step) {
      for (let x = Math.ceil(minX / step) * step; x <= maxX; x += step) visit(1, x, row);
    }
  }
}

export function imagePalette(image: Bitmap): Palette {
  const { width, height } = image;
  const tile = {
    width,
    height,
    pictures: [cut(image)],
    ends: [],
    colliders: [],
    type: '',
    properties: {},
  };
  return { reach: 0, stamps: () => [{ tile, matrix: IDENTITY }] };
}
