import { quote } from '../core/extension.ts';
import { type Asset, hold, type Job, type Loader } from './assets/cache.ts';
import { isFields } from './assets/fields.ts';
import { loadAudio, loadImage, loadJson, loadText, loadWebFont } from './assets/loaders.ts';
import { endingOf } from './assets/paths.ts';
import { loadBinary } from './assets/read.ts';
import { loadAtlas } from './atlas/read-atlas.ts';
import { loadBitmapFont } from './font/font.ts';
import { loadMap } from './map/load-map.ts';

/** What each type of asset loads to. Atlases, bitmap fonts and maps are for elements to show. */
export interface AssetTypes {
  image: HTMLImageElement;
  audio: AudioBuffer;
  font: FontFace;
  text: string;
  json: unknown;
  binary: Uint8Array;
  atlas: unknown;
  'bitmap-font': unknown;
  map: unknown;
}

export type AssetType = keyof AssetTypes;

/** A URL, whose ending tells its type, or a URL and a type. */
export type AssetRequest = string | URL | { readonly src: string | URL; readonly type?: AssetType };

export interface PreloadOptions {
  /** Called at the start, and as each file ends, well or not. */
  readonly onProgress?: (done: number, total: number) => void;
  /** Releases the files, and aborts those that are still on their way. */
  readonly signal?: AbortSignal;
}

export interface Preloaded {
  /** What each request loaded to, in order. */
  readonly values: readonly unknown[];
  /** Lets go of the files. */
  release(): void;
}

/** Each with the file endings and the `data:` types that stand for it. */
const TYPES: Record<string, [Loader<unknown>, RegExp?]> = {
  image: [loadImage, /^(?:image\/|(?:a?png|jpe?g|gif|webp|avif|svg|bmp)$)/],
  audio: [loadAudio, /^(?:audio\/|(?:mp3|og[ga]|opus|wav|m4a|aac|flac|web[am])$)/],
  font: [loadWebFont, /^(?:font\/|(?:woff2?|[ot]tf)$)/],
  json: [loadJson, /json$/],
  text: [loadText, /^(?:text\/|(?:txt|md|csv|xml)$)/],
  atlas: [loadAtlas],
  'bitmap-font': [loadBitmapFont, /^fnt$/],
  map: [loadMap, /^tm[xj]$/],
  binary: [loadBinary, /^/],
};

async function loadByEnding(job: Job): Promise<unknown> {
  const ending = endingOf(job.url);
  const [loader] = Object.values(TYPES).find(([, test]) => test?.test(ending))!;
  const value = await job.need(loader);
  // What some JSON is shows only inside it, and the files that it names have to come too.
  if (loader === loadJson && isFields(value)) {
    if (value.meta && (value.frames ?? value.textures)) await job.need(loadAtlas);
    if (value.common && value.chars && value.pages) await job.need(loadBitmapFont);
    if (value.terrains ?? (value.layers && value.tilesets)) await job.need(loadMap);
  }
  return value;
}

/**
 * Loads a file through the cache that the elements share, and holds it until it is released.
 *
 * @example
 * const level = loadAsset('level.txt', 'text');
 * console.log(await level.loaded);
 * level.release();
 */
export function loadAsset<T extends AssetType>(src: string | URL, type?: T): Asset<AssetTypes[T]> {
  const refuse = async (): Promise<never> => {
    throw new Error(`its type is "${quote(type)}"; expected ${Object.keys(TYPES).join(', ')}`);
  };
  const loader = type ? (TYPES[type]?.[0] ?? refuse) : loadByEnding;
  return hold(loader, String(src)) as Asset<AssetTypes[T]>;
}

/**
 * Loads files side by side and holds them, so that elements find them ready. If any fail, it
 * releases them all once the rest have ended, and rejects with an `AggregateError`.
 *
 * @example
 * await preload(['hero.json', 'jump.ogg'], { onProgress: (done, total) => (bar.value = done / total) });
 */
export async function preload(
  requests: Iterable<AssetRequest>,
  { onProgress, signal }: PreloadOptions = {},
): Promise<Preloaded> {
  signal?.throwIfAborted();
  const assets = holdAll(requests);
  const release = (): void => assets.forEach((asset) => asset.release());
  signal?.addEventListener('abort', release);
  try {
    await new Promise((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason));
      allLoaded(assets, (done) => signal?.aborted || onProgress?.(done, assets.length)).then(
        resolve,
        reject,
      );
    });
  } catch (error) {
    release();
    throw error;
  }
  return { values: assets.map(({ value }) => value), release };
}

export function holdAll(requests: Iterable<AssetRequest>): Asset<unknown>[] {
  return Array.from(typeof requests === 'string' ? [requests] : requests, (request) =>
    typeof request === 'object' && 'src' in request
      ? loadAsset(request.src, request.type)
      : loadAsset(request),
  );
}

/** Waits for every one to end, and rejects if any has failed. */
export async function allLoaded(
  assets: Asset<unknown>[],
  onProgress: (done: number) => void,
): Promise<void> {
  let done = 0;
  const step = (): void => onProgress(++done);
  onProgress(0);
  await Promise.all(assets.map(({ loaded }) => loaded.then(step, step)));
  const errors = assets.flatMap(({ error }) => error ?? []);
  if (errors.length) throw new AggregateError(errors, errors.map((e) => e.message).join('; '));
}
