import { box, type Box, IDENTITY, type Size, transformBox } from '../../../core/extension.ts';
import { badField, type Fields, listIn, numberIn } from '../../assets/fields.ts';
import { limits } from '../../assets/limits.ts';
import { readStream } from '../../assets/read.ts';
import { type Bitmap, cut } from '../../atlas/picture.ts';
import { Cells, type CellVisitor } from '../cells.ts';
import type { CellStamp, Palette } from '../grid-layer.ts';
import { tileExtent } from '../tile.ts';
import { findTile, tileMatrix, type Tileset } from './tilesets.ts';
import { flagIn } from './values.ts';

const COMPRESSIONS: Fields = { zlib: 'deflate', gzip: 'gzip' };
const ORDERS = ['right-down', 'right-up', 'left-down', 'left-up'];

/** Reads a tile layer. `spend` is told of its cells before they are unpacked. */
export async function readCells(
  layer: Fields,
  palette: Palette,
  spend: (cells: number) => void,
): Promise<Cells> {
  const cells = new Cells();
  const chunked = layer.chunks || !String(layer.data ?? '').trim();
  for (const chunk of chunked ? listIn(layer, 'chunks') : [{ ...layer, x: 0, y: 0 }]) {
    const [width, height] = ['width', 'height'].map((key) => numberIn(chunk, key, undefined, 0));
    const [left, top] = [numberIn(chunk, 'x'), numberIn(chunk, 'y')];
    spend(width * height);
    const gids = await decode(chunk.data, layer, width * height);
    if (gids.length !== width * height) {
      throw new Error(`it has ${gids.length} tiles; expected ${width}×${height}`);
    }
    for (let i = 0; i < gids.length; i++) {
      const gid = Number(gids[i]);
      if (gid !== 0)
        palette.codec!.write(cells, left + (i % width), top + Math.floor(i / width), gids[i]);
    }
  }
  return cells;
}

async function decode(
  data: unknown,
  layer: Fields,
  count: number,
): Promise<ArrayLike<string | number>> {
  const { encoding, compression } = layer;
  if (Array.isArray(data)) return data;
  if (encoding === 'csv') return String(data).match(/[^\s,]+/g) ?? [];
  if (encoding !== 'base64') throw badField('encoding', encoding, 'csv or base64');
  if (compression && !Object.hasOwn(COMPRESSIONS, compression)) {
    throw new Error(`${compression} compression is not supported; save it with zlib or gzip`);
  }
  try {
    const text = atob(data as string);
    let bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
    if (compression) {
      const unpacker = new DecompressionStream(COMPRESSIONS[compression]);
      bytes = await readStream(new Blob([bytes]).stream().pipeThrough(unpacker), count * 4);
    }
    return new Uint32Array(bytes.buffer);
  } catch (cause) {
    const kind = compression || encoding;
    throw new Error(`its ${kind} data is damaged, or holds more than ${count} tiles`, { cause });
  }
}

/** The palette of a map's tile layers, whose cells hold gids. */
export function gidPalette(
  tilesets: readonly Tileset[],
  cell: Size,
  renderOrder = ORDERS[0],
): Palette {
  if (!ORDERS.includes(renderOrder)) throw badField('renderorder', renderOrder, ORDERS.join(', '));
  const [across, down] = [/left/, /up/].map((word) => (word.test(renderOrder) ? -1 : 1));
  const place = (gid: number): CellStamp => {
    const [tile, tileset] = findTile(tilesets, gid);
    const matrix = tileMatrix(
      gid,
      tile,
      tileset,
      tileset.fields.tilerendersize === 'grid' ? cell : tile,
    );
    matrix.f += cell.height;
    return { tile, matrix };
  };
  const known = new Map<number, CellStamp[]>();
  const stampsOf = (gid: number): CellStamp[] => {
    if (!known.has(gid)) known.set(gid, [place(gid)]);
    return known.get(gid)!;
  };

  let reach = 0;
  for (const { firstGid, tiles } of tilesets) {
    for (const id of tiles.keys()) {
      // A later tileset can start within this one, if its image has grown since the map was saved.
      if (tilesets.some((other) => other.firstGid > firstGid && other.firstGid <= firstGid + id))
        continue;
      // These four sets of flips reach as far as all eight.
      for (const { tile, matrix } of [0, 0xc0000000, 0x20000000, 0xe0000000].map((bits) =>
        place(firstGid + id + bits),
      )) {
        const { minX, minY, maxX, maxY } = transformBox(matrix, tileExtent(tile));
        reach = Math.max(reach, -minX, -minY, maxX - cell.width, maxY - cell.height);
      }
    }
  }
  return {
    reach,
    stamps: (_, gid, column, row) =>
      across + down === 2
        ? stampsOf(gid)
        : [{ ...stampsOf(gid)[0], order: down * row * 4 * limits.cellIndex + across * column }],
    codec: {
      read: (gid) => (gid ? { value: gid, tile: stampsOf(gid)[0].tile } : undefined),
      write(cells, column, row, value) {
        const gid = Number(value);
        if (gid !== gid >>> 0) throw badField('gid', value, 'a whole number');
        if (gid) stampsOf(gid);
        cells.set(column, row, gid);
      },
    },
  };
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
