import { matrix, type Matrix, multiply, type Point, type Size } from '../../../core/extension.ts';
import type { Job } from '../../assets/cache.ts';
import { type Fields, listIn, numberIn, within } from '../../assets/fields.ts';
import { loadImage } from '../../assets/loaders.ts';
import { fileName, resolvePath } from '../../assets/paths.ts';
import { cutGrid } from '../../atlas/atlas.ts';
import { type Bitmap, blankContext, cut, editPixels, type Picture } from '../../atlas/picture.ts';
import type { Tile } from '../tile.ts';
import { loadTiledFile } from './from-xml.ts';
import { objectMatrix, outlineOf } from './shapes.ts';
import { colorIn, pairIn, propertiesOf, typeOf } from './values.ts';

export interface Tileset {
  readonly firstGid: number;
  readonly fields: Fields;
  readonly offset: Point;
  readonly tiles: Map<number, Tile>;
}

/** The top four bits of a gid are flags. */
const ID_BITS = 0x0fffffff;

/** The image that some fields name, with its transparent colour taken out. */
export async function imageIn(job: Job, fields: Fields, base: string): Promise<Bitmap> {
  const key = colorIn(fields, 'transparentcolor');
  const image = await job.need(loadImage, resolvePath(fields.image, base));
  if (!key) return image;
  const context = blankContext(image.width, image.height);
  context.drawImage(image, 0, 0);
  return editPixels(context, (pixels, at) => {
    if (key.every((level, i) => pixels[at + i] === level)) pixels[at + 3] = 0;
  });
}

/** Reads a tileset that the file at `base` holds or names. */
export async function readTileset(job: Job, entry: Fields, base: string): Promise<Tileset> {
  const firstGid = numberIn(entry, 'firstgid', undefined, 1);
  const url = entry.source ? resolvePath(entry.source, base) : base;
  const fields = entry.source ? await job.need(loadTiledFile, url) : entry;
  return within(entry.source ? fileName(url) : `tileset "${fields.name ?? firstGid}"`, async () => {
    if (fields.source || fields.layers || fields.object) {
      throw new Error('it is a map, a template or a link to another file, not a tileset');
    }
    const offset = pairIn(fields.tileoffset ?? {}, '', 0);
    return { firstGid, fields, offset, tiles: await readTiles(job, fields, url) };
  });
}

async function readTiles(job: Job, tileset: Fields, url: string): Promise<Map<number, Tile>> {
  // Before Tiled 1.2, JSON had them by id.
  const listed = Object.entries<Fields>(tileset.tiles ?? {});
  const details = new Map(listed.map(([key, tile]) => [numberIn(tile, 'id', Number(key)), tile]));
  const pictures = new Map<number, Picture>();
  if (tileset.image) {
    const [width, height] = ['tilewidth', 'tileheight'].map((key) =>
      numberIn(tileset, key, undefined, 1),
    );
    const [margin, spacing] = ['margin', 'spacing'].map((key) => numberIn(tileset, key, 0, 0));
    const cells = cutGrid(await imageIn(job, tileset, url), width, height, margin, spacing);
    cells.forEach((cell, id) => pictures.set(id, cell));
  }
  await Promise.all(
    Array.from(details, async ([id, tile]) => {
      if (!tile.image) return;
      const image = await imageIn(job, tile, url);
      const part = [numberIn(tile, 'width', image.width), numberIn(tile, 'height', image.height)];
      pictures.set(
        id,
        cut(image, numberIn(tile, 'x', 0), numberIn(tile, 'y', 0), part[0], part[1]),
      );
    }),
  );
  const read = (id: number): Tile => readTile(pictures.get(id)!, details.get(id) ?? {}, pictures);
  return new Map(Array.from(pictures.keys(), (id) => [id, within(`tile ${id}`, () => read(id))]));
}

function readTile(own: Picture, fields: Fields, all: Map<number, Picture>): Tile {
  const frames = listIn(fields, 'animation');
  let time = 0;
  const pictures = frames.map((frame) => {
    const picture = all.get(numberIn(frame, 'tileid'));
    if (!picture) throw new Error(`its animation has the unknown tile ${frame.tileid}`);
    return picture;
  });
  const shapes = listIn(fields.objectgroup ?? {}, 'objects');
  return {
    width: own.width,
    height: own.height,
    pictures: frames.length ? pictures : [own],
    ends: frames.map((frame) => (time += numberIn(frame, 'duration', 0, 0) / 1000)),
    colliders: shapes.flatMap((shape) => outlineOf(shape, objectMatrix(shape)) ?? []),
    type: typeOf(fields),
    properties: propertiesOf(fields),
  };
}

/** Throws if no tileset has the gid. */
export function findTile(tilesets: readonly Tileset[], gid: number): [Tile, Tileset] {
  const id = gid & ID_BITS;
  const tileset = tilesets.findLast(({ firstGid }) => firstGid <= id);
  const tile = tileset?.tiles.get(id - tileset.firstGid);
  if (!tile) throw new Error(`no tileset has the tile ${id}`);
  return [tile, tileset!];
}

/** Flips a tile as its gid says, and fits it in a box whose bottom-left is at the origin. */
export function tileMatrix(
  gid: number,
  tile: Tile,
  { fields, offset }: Tileset,
  into: Size,
): Matrix {
  let [scaleX, scaleY] = [into.width / tile.width, into.height / tile.height];
  if (fields.fillmode === 'preserve-aspect-fit') scaleX = scaleY = Math.min(scaleX, scaleY);
  const [flipX, flipY, diagonal] = [31, 30, 29].map((bit) => (gid >>> bit) & 1);
  const [signX, signY] = [1 - 2 * flipX, 1 - 2 * flipY];
  const [width, height] = diagonal ? [into.height, into.width] : [into.width, into.height];
  const [x, y] = [width / 2 + offset.x * scaleX, offset.y * scaleY - height / 2];
  const flipped = diagonal ? matrix(0, signY, signX, 0, x, y) : matrix(signX, 0, 0, signY, x, y);
  const centred = matrix(
    scaleX,
    0,
    0,
    scaleY,
    (-tile.width * scaleX) / 2,
    (-tile.height * scaleY) / 2,
  );
  return multiply(flipped, centred);
}
