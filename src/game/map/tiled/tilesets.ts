import { matrix, type Matrix, messageOf, multiply, type Size } from '../../../core/extension.ts';
import type { Job } from '../../assets/cache.ts';
import { type Fields, numberIn, reading } from '../../assets/fields.ts';
import { fileName } from '../../assets/paths.ts';
import type { Tile } from '../tile.ts';
import { loadTiledFile } from './from-xml.ts';
import { turn } from './shapes.ts';
import { Tileset } from './tileset.ts';

/** The top four bits of a gid are flags. */
export const ID_BITS = 0x0fffffff;

/** A tileset that cannot be read is an error only once one of its tiles is used. */
interface Listed {
  readonly firstGid: number;
  readonly tileset: Tileset | Error;
}

/** The tilesets of a map or a template, by the gids that it gives their tiles. */
export class Tilesets {
  readonly #list: readonly Listed[];

  private constructor(list: Listed[]) {
    this.#list = list.sort((a, b) => a.firstGid - b.firstGid);
  }

  /** Reads those that the job's file holds or names, but none of their images. */
  static async read(job: Job, entries: Fields[]): Promise<Tilesets> {
    const read = async (entry: Fields): Promise<Listed> => ({
      firstGid: numberIn(entry, 'firstgid', undefined, 1),
      tileset: await readTileset(job, entry).catch((error: Error) => error),
    });
    return new Tilesets(await Promise.all(entries.map(read)));
  }

  /** Why some could not be read. */
  get problems(): string[] {
    return this.#list.flatMap(({ tileset }) =>
      tileset instanceof Error ? messageOf(tileset) : [],
    );
  }

  /** The classes of their tiles. */
  get types(): string[] {
    return this.#list.flatMap(({ tileset }) => (tileset instanceof Error ? [] : tileset.types));
  }

  /** Fetches the images that a gid shows. Gives nothing if they are here. */
  load(gid: number): Promise<unknown> | undefined {
    const [tileset, id] = this.#locate(gid) ?? [];
    return tileset?.load(id!);
  }

  find(gid: number): [Tile, Tileset] | undefined {
    const [tileset, id] = this.#locate(gid) ?? [];
    const tile = tileset?.tile(id!);
    return tile && [tile, tileset!];
  }

  #locate(gid: number): [Tileset, number] | undefined {
    const id = gid & ID_BITS;
    const listed = this.#list.findLast(({ firstGid }) => firstGid <= id);
    if (listed?.tileset instanceof Error) throw listed.tileset;
    return listed && [listed.tileset, id - listed.firstGid];
  }
}

export const noSuchTile = (gid: number): Error =>
  new Error(`no tileset has the tile ${gid & ID_BITS}`);

async function readTileset(job: Job, entry: Fields): Promise<Tileset> {
  const { fields, url } = entry.source
    ? await job.need(loadTiledFile, entry.source)
    : { fields: entry, url: job.url };
  const name = entry.source ? fileName(url) : `tileset "${fields.name ?? entry.firstgid}"`;
  return reading(name, () => new Tileset(job, fields, url, name));
}

/**
 * Flips and turns a tile as its gid says, and fits it in a box whose bottom-left is at the origin.
 * On a hexagonal map, two of the flags turn it by 60° and 120°.
 */
export function tileMatrix(
  gid: number,
  [tile, { fields, offset }]: [Tile, Tileset],
  into: Size,
  hexagonal: boolean,
): Matrix {
  let [scaleX, scaleY] = [into.width / tile.width, into.height / tile.height];
  if (fields.fillmode === 'preserve-aspect-fit') scaleX = scaleY = Math.min(scaleX, scaleY);
  const [flipX, flipY, third, fourth] = [31, 30, 29, 28].map((bit) => (gid >>> bit) & 1);
  const [signX, signY] = [1 - 2 * flipX, 1 - 2 * flipY];
  const diagonal = third && !hexagonal;
  const [width, height] = diagonal ? [into.height, into.width] : [into.width, into.height];
  const [x, y] = [width / 2 + offset.x * scaleX, offset.y * scaleY - height / 2];
  const [cos, sin] = turn(hexagonal ? 60 * third + 120 * fourth : 0);
  const flipped = diagonal
    ? matrix(0, signY, signX, 0, x, y)
    : matrix(cos * signX, sin * signX, -sin * signY, cos * signY, x, y);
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
