import { badField, type Fields, listIn, numberIn } from '../../assets/fields.ts';
import { type Bytes, readStream } from '../../assets/read.ts';
import { Cells } from '../cells.ts';
import { gidOf, type GidPalette } from './palettes.ts';

type Unpacker = (packed: Bytes, most: number) => Bytes | Promise<Bytes>;

const byPlatform =
  (format: CompressionFormat): Unpacker =>
  (packed, most) =>
    readStream(new Blob([packed]).stream().pipeThrough(new DecompressionStream(format)), most);

async function unpackerFor(compression: unknown): Promise<Unpacker> {
  if (!compression) return (bytes) => bytes;
  if (compression === 'zlib') return byPlatform('deflate');
  if (compression === 'gzip') return byPlatform('gzip');
  if (compression === 'zstd') return (await import('./zstd.ts')).unpackZstd;
  throw badField('compression', compression, 'zlib, gzip or zstd');
}

export interface CellListener {
  /** Is told how many cells there are, before they are unpacked. */
  spend(cells: number): void;
  /** Is told of a gid that no tileset has. Its cells stay empty. */
  stale(gid: number): void;
}

/** Reads a tile layer, and fetches the images that it uses. */
export async function readCells(
  layer: Fields,
  palette: GidPalette,
  listener: CellListener,
): Promise<Cells> {
  const { data } = layer;
  const chunked = layer.chunks || !(Array.isArray(data) ? data.length : String(data ?? '').trim());
  const chunks = [];
  const used = new Set<number>();
  for (const chunk of chunked ? listIn(layer, 'chunks') : [{ ...layer, x: 0, y: 0 }]) {
    const [width, height] = ['width', 'height'].map((key) => numberIn(chunk, key, undefined, 0));
    const [left, top] = ['x', 'y'].map((key) => numberIn(layer, key, 0) + numberIn(chunk, key));
    listener.spend(width * height);
    const gids = await decode(chunk.data, layer, width * height);
    if (gids.length !== width * height) {
      throw new Error(`it has ${gids.length} tiles; expected ${width}×${height}`);
    }
    for (const gid of gids) if (gid) used.add(gid);
    chunks.push({ left, top, width, gids });
  }
  await Promise.all(Array.from(used, async (gid) => palette.load(gid)));
  for (const gid of used) if (!palette.has(gid)) listener.stale(gid);
  const cells = new Cells();
  for (const { left, top, width, gids } of chunks) {
    gids.forEach((gid, i) => {
      if (gid && palette.has(gid)) cells.set(left + (i % width), top + Math.floor(i / width), gid);
    });
  }
  return cells;
}

async function decode(data: unknown, layer: Fields, count: number): Promise<Uint32Array> {
  const { encoding, compression } = layer;
  if (Array.isArray(data)) return Uint32Array.from(data, gidOf);
  if (encoding === 'csv') return Uint32Array.from(String(data).match(/[^\s,]+/g) ?? [], gidOf);
  if (encoding !== 'base64') throw badField('encoding', encoding, 'csv or base64');
  const unpack = await unpackerFor(compression);
  try {
    const text = atob(data as string);
    const packed = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
    return new Uint32Array((await unpack(packed, count * 4)).buffer);
  } catch (cause) {
    const kind = compression || encoding;
    throw new Error(`its ${kind} data is damaged, or holds more than ${count} tiles`, { cause });
  }
}
