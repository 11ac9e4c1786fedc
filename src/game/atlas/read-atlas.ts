import { messageOf, type Rect } from '../../core/extension.ts';
import type { Job } from '../assets/cache.ts';
import { badField, type Fields, isFields, listIn, numberIn, reading } from '../assets/fields.ts';
import { limits } from '../assets/limits.ts';
import { checkImageSize, loadImage, loadJson, loadText } from '../assets/loaders.ts';
import { endingOf, fileName, resolvePath } from '../assets/paths.ts';
import { Atlas, type AtlasFrame, frameRange } from './atlas.ts';
import { type Bitmap, cut } from './picture.ts';

/** One file of an atlas. */
interface Pack {
  readonly fields: Fields;
  readonly frames: AtlasFrame[];
}

/** Reads an atlas's JSON, or an image as an atlas of one frame. */
export async function loadAtlas(job: Job): Promise<Atlas> {
  const ending = endingOf(job.url);
  const asAtlas = async (): Promise<Atlas> =>
    readAtlas(job, inFileOrder(await job.need(loadJson), await job.need(loadText)));
  if (ending.endsWith('json')) return asAtlas();
  return job.need(loadImage).then(
    (image) => new Atlas([{ ...cut(image), name: '0' }]),
    // With no ending to go by, it can be either.
    (error) => (ending ? Promise.reject(error) : asAtlas()),
  );
}

/** An object lists keys such as `10` before all others, but Aseprite's tags count in the file's order. */
function inFileOrder(data: unknown, text: string): unknown {
  if (!isFields(data) || !isFields(data.frames) || Array.isArray(data.frames)) return data;
  const { frames, meta } = data;
  if (!meta?.frameTags && !/aseprite|libresprite/i.test(meta?.app)) return data;
  const tokens = text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:\s*\{)?/g);
  const keys = Array.from(tokens).flatMap(([, key, opens]) => (opens ? JSON.parse(key) : []));
  const names = new Set<string>(
    [...keys, ...Object.keys(frames)].filter((key) => Object.hasOwn(frames, key)),
  );
  return { ...data, frames: Array.from(names, (filename) => ({ filename, ...frames[filename] })) };
}

/** TexturePacker's and Aseprite's JSON. An `image` stands in for the one that it names. */
export async function readAtlas(job: Job, data: unknown, image?: string): Promise<Atlas> {
  const packs = [await readPack(job, data, job.url, image)];
  // Packs name one another, so each is read only once.
  const urls = [job.url];
  for (let i = 0; i < packs.length; i++) {
    const related = [packs[i].fields.meta?.related_multi_packs ?? []].flat();
    const fresh = [...new Set(related.map((path) => resolvePath(path, urls[i])))].filter(
      (url) => !urls.includes(url),
    );
    if (urls.push(...fresh) > limits.packs) throw new Error(`it has over ${limits.packs} packs`);
    const read = async (url: string): Promise<Pack> => {
      const pack = await job.need(loadJson, url);
      return reading(fileName(url), () => readPack(job, pack, url));
    };
    packs.push(...(await Promise.all(fresh.map(read))));
  }
  const atlas = new Atlas(packs.flatMap(({ frames }) => frames));
  for (const pack of packs.reverse()) addAnimations(job, atlas, pack);
  return atlas;
}

async function readPack(job: Job, fields: unknown, url: string, given?: string): Promise<Pack> {
  if (!isFields(fields) || !isFields(fields.frames ?? fields.textures)) {
    throw new Error('it has no "frames", so it is not an atlas');
  }
  const pages = fields.frames
    ? [{ ...fields.meta, frames: fields.frames }]
    : listIn(fields, 'textures');
  const read = async (page: Fields): Promise<AtlasFrame[]> => {
    const path = given ?? page.image ?? url.replace(/\.\w+(?=\?|$)/, '.png');
    // Aseprite can write the path from the root of the author's disk.
    const image = await job.need(loadImage, path, url).catch((error) => {
      if (path[0] !== '/') throw error;
      return job.need(loadImage, path.replace(/.*\//, ''), url);
    });
    const density = numberIn(page, 'scale', 1, 0.001);
    return Object.entries<Fields>(page.frames ?? []).map(([key, frame]) => {
      const name = String(frame?.filename ?? key);
      return reading(`frame "${name}"`, () => ({ ...readFrame(frame, image), name, density }));
    });
  };
  return { fields, frames: (await Promise.all(pages.map(read))).flat() };
}

function rectOf(fields: Fields): Rect {
  const [x, y] = [numberIn(fields, 'x', 0), numberIn(fields, 'y', 0)];
  return {
    x,
    y,
    width: numberIn(fields, 'w', undefined, 0),
    height: numberIn(fields, 'h', undefined, 0),
  };
}

function readFrame(fields: Fields, image: Bitmap): Omit<AtlasFrame, 'name'> {
  const packed = rectOf(fields?.frame);
  const turned = !!fields.rotated;
  const sides = [packed.width, packed.height];
  const { source } = cut(image, packed.x, packed.y, sides[+turned], sides[+!turned]);
  const { width, height } = fields.sourceSize ? rectOf(fields.sourceSize) : packed;
  checkImageSize(width, height);
  const { x, y } = rectOf({ w: 0, h: 0, ...fields.spriteSourceSize });
  const plain = !(turned || x || y) && width === packed.width && height === packed.height;
  const pivot = fields.pivot ?? fields.anchor;
  return {
    image,
    source,
    width,
    height,
    turned,
    inset: plain ? undefined : { ...packed, x, y },
    pivot: pivot && { x: numberIn(pivot, 'x'), y: numberIn(pivot, 'y') },
    duration: numberIn(fields, 'duration', 0, 0) / 1000,
  };
}

function addAnimations(job: Job, atlas: Atlas, { fields, frames }: Pack): void {
  for (const [name, list] of Object.entries(fields.animations ?? {})) {
    const find = (frame: unknown): AtlasFrame => {
      const found = atlas.frame(String(frame));
      if (!found) throw new Error(`animation "${name}" has the unknown frame "${frame}"`);
      return found;
    };
    atlas.animations.set(name, [list].flat().map(find));
  }
  for (const tag of listIn(fields.meta ?? {}, 'frameTags')) {
    const name = String(tag.name ?? '');
    try {
      if (!name) throw new Error('it has no name');
      const repeat = numberIn(tag, 'repeat', 0, 0);
      const sequence = framesOfTag(tag, frames, repeat);
      atlas.animations.set(name, sequence);
      if (repeat) atlas.finite.add(sequence);
    } catch (error) {
      job.warn(`tag "${name}" is left out: ${messageOf(error)}`);
    }
  }
}

/** One round of a tag, or all its `repeat`s. Each way of a ping-pong counts as one of those. */
function framesOfTag(tag: Fields, frames: AtlasFrame[], repeat: number): AtlasFrame[] {
  const { from, to, direction = 'forward' } = tag;
  const run = frameRange(frames, numberIn(tag, 'from'), numberIn(tag, 'to'));
  if (!run) throw new Error(`frames ${from} to ${to} are not among the ${frames.length} there are`);
  if (!/^(?:forward|reverse|pingpong(?:_reverse)?)$/.test(direction)) {
    throw badField('direction', direction, 'forward, reverse, pingpong or pingpong_reverse');
  }
  if (direction.endsWith('reverse')) run.reverse();
  const turns = direction.startsWith('pingpong') && run.length > 1;
  const round = turns ? [...run, ...run.slice(1, -1).reverse()] : run;
  if (!repeat) return round;
  const length = Math.ceil(repeat) * (run.length - +turns) + +turns;
  if (length > limits.frames) throw new Error(`it repeats for over ${limits.frames} frames`);
  return Array.from({ length }, (_, i) => round[i % round.length]);
}
