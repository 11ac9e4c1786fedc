import {
  matrix,
  type Outline,
  type Point,
  SheetCells,
  type Size,
} from '../../../core/extension.ts';
import type { Job } from '../../assets/cache.ts';
import { type Fields, listIn, numberIn, reading } from '../../assets/fields.ts';
import { type Bitmap, blankContext, cut, type Picture } from '../../atlas/picture.ts';
import { placeOutline, type Tile } from '../tile.ts';
import { imageIn } from './images.ts';
import { isometric, objectSpace } from './projections.ts';
import { objectMatrix, outlineOf } from './shapes.ts';
import { pairIn, propertiesOf, typeOf } from './values.ts';

/** Stands for a tile's id where the image is the whole sheet's. */
const SHEET = -1;

/** A sheet, or a collection of images. An image is fetched only once a tile needs it. */
export class Tileset {
  readonly fields: Fields;
  readonly offset: Point;
  readonly #job: Job;
  readonly #url: string;
  readonly #name: string;
  readonly #details: Map<number, Fields>;
  readonly #images = new Map<number, Bitmap>();
  readonly #loads = new Map<number, Promise<void>>();
  readonly #tiles = new Map<number, Tile>();

  /** `url` is what its paths are relative to, and `name` is for messages. */
  constructor(job: Job, fields: Fields, url: string, name: string) {
    if (fields.source || fields.layers || fields.object) {
      throw new Error('it is a map, a template or a link to another file, not a tileset');
    }
    this.fields = fields;
    this.offset = pairIn(fields.tileoffset ?? {}, '', 0);
    this.#job = job;
    this.#url = url;
    this.#name = name;
    // Before Tiled 1.2, JSON had them by id, and their properties apart.
    const listed = Object.entries<Fields>(fields.tiles ?? {});
    this.#details = new Map(
      listed.map(([key, tile]) => [numberIn(tile, 'id', Number(key)), tile ?? {}]),
    );
    for (const [key, properties] of Object.entries(fields.tileproperties ?? {})) {
      this.#details.set(Number(key), { properties, ...this.#details.get(Number(key)) });
    }
  }

  /** The classes of its tiles. */
  get types(): string[] {
    return Array.from(this.#details.values(), typeOf);
  }

  /** Fetches the images that a tile shows. Gives nothing if they are here. */
  load(id: number): Promise<unknown> | undefined {
    if (this.#tiles.has(id)) return;
    const loads = [id, ...this.#frames(id).map((frame) => numberIn(frame, 'tileid'))]
      .map((one) => this.#holderOf(one))
      .filter((holder): holder is number => holder !== undefined && !this.#images.has(holder))
      .map((holder) => this.#loads.get(holder) ?? this.#fetch(holder));
    return loads.length ? Promise.all(loads) : undefined;
  }

  /** None if it has no such tile. Until its images have loaded, a tile is blank. */
  tile(id: number): Tile | undefined {
    return this.#tiles.get(id) ?? reading(`${this.#name}: tile ${id}`, () => this.#readTile(id));
  }

  #frames(id: number): Fields[] {
    return listIn(this.#details.get(id) ?? {}, 'animation');
  }

  /** The id under which a tile's image is kept. */
  #holderOf(id: number): number | undefined {
    return this.#details.get(id)?.image ? id : this.fields.image ? SHEET : undefined;
  }

  #fetch(holder: number): Promise<void> {
    const fields = holder === SHEET ? this.fields : this.#details.get(holder)!;
    const load = reading(this.#name, () => imageIn(this.#job, fields, this.#url))
      .then((image) => void this.#images.set(holder, image))
      .finally(() => this.#loads.delete(holder));
    this.#loads.set(holder, load);
    return load;
  }

  get #cell(): Size {
    const side = (key: string): number => numberIn(this.fields, key, undefined, 1);
    return { width: side('tilewidth'), height: side('tileheight') };
  }

  #picture(id: number): Picture | undefined {
    const holder = this.#holderOf(id);
    if (holder === undefined) return;
    const image = this.#images.get(holder);
    if (holder === SHEET) {
      if (!image) return blank(this.#cell);
      const [margin, spacing] = ['margin', 'spacing'].map((key) =>
        numberIn(this.fields, key, 0, 0),
      );
      const cell = new SheetCells(image, this.#cell, margin, spacing).get(id);
      return cell && cut(image, cell.x, cell.y, cell.width, cell.height);
    }
    const fields = this.#details.get(id)!;
    const [width, height] = (['width', 'height'] as const).map((key) =>
      numberIn(fields, key, image?.[key] ?? numberIn(fields, `image${key}`, 1)),
    );
    if (!image) return blank({ width, height });
    return cut(image, numberIn(fields, 'x', 0), numberIn(fields, 'y', 0), width, height);
  }

  #readTile(id: number): Tile | undefined {
    const own = this.#picture(id);
    if (!own) return;
    const fields = this.#details.get(id) ?? {};
    const [pictures, ends]: [Picture[], number[]] = [[], []];
    for (const frame of this.#frames(id)) {
      const picture = this.#picture(numberIn(frame, 'tileid'));
      if (picture) {
        pictures.push(picture);
        ends.push((ends.at(-1) ?? 0) + numberIn(frame, 'duration', 0, 0) / 1000);
      } else {
        this.#job.warn(
          `${this.#name}: tile ${id} is animated with the unknown tile ${frame.tileid}`,
        );
      }
    }
    const tile = {
      width: own.width,
      height: own.height,
      pictures: pictures.length ? pictures : [own],
      ends,
      colliders: this.#colliders(fields, own),
      type: typeOf(fields),
      properties: propertiesOf(fields),
    };
    if ([own, ...pictures].every(({ image }) => image !== nothing)) this.#tiles.set(id, tile);
    return tile;
  }

  /** In a tileset with an isometric grid, shapes lie on a diamond at the foot of the tile. */
  #colliders(fields: Fields, { height }: Size): Outline[] {
    const { grid } = this.fields;
    const side = (key: string): number => numberIn(grid, key, undefined, 1);
    const cell = grid?.orientation === 'isometric' && {
      width: side('width'),
      height: side('height'),
    };
    const space = cell ? objectSpace(isometric(cell, 1)) : matrix();
    const toFoot = matrix(1, 0, 0, 1, 0, cell ? height - cell.height : 0);
    return listIn(fields.objectgroup ?? {}, 'objects').flatMap((shape) => {
      const outline = outlineOf(shape, objectMatrix(shape, space), space);
      return outline ? placeOutline(outline, toFoot) : [];
    });
  }
}

let nothing: Bitmap | undefined;

function blank(size: Size): Picture {
  nothing ??= blankContext(1, 1).canvas;
  return { ...cut(nothing), ...size };
}
