import { decodeText, holdImage, MAX_AREA, MAX_SIDE, messageOf } from '../../core/extension.ts';
import { sampleRateOf } from '../audio/sample-rate.ts';
import type { Job } from './cache.ts';
import { loadBinary } from './read.ts';

export async function loadText(job: Job): Promise<string> {
  return decodeText(await loadBinary(job));
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`it is not JSON, or is cut short (${messageOf(error)})`, { cause: error });
  }
}

export async function loadJson(job: Job): Promise<unknown> {
  return parseJson(await job.need(loadText));
}

/** One from another origin is requested with CORS, since tints and exports read its pixels. */
export async function loadImage({ url, signal }: Job): Promise<HTMLImageElement> {
  const foreign = /^https?:/.test(url) && !url.startsWith(`${location.origin}/`);
  const { image, release } = holdImage(url, foreign ? 'anonymous' : undefined);
  signal.addEventListener('abort', release);
  await new Promise<unknown>((resolve, reject) => {
    const cors = foreign ? ', or is served without CORS headers' : '';
    const fail = (): void => reject(new Error(`the image is missing or damaged${cors}`));
    if (image.complete && image.naturalWidth) return resolve(image);
    image.addEventListener('load', resolve, { signal });
    image.addEventListener('error', fail, { signal });
  });
  checkImageSize(image.width, image.height);
  if (image.width) await checkWhole(image);
  return image;
}

/** An image that is cut short loads and decodes as far as it goes. Only a bitmap is refused. */
async function checkWhole(image: HTMLImageElement): Promise<void> {
  try {
    (await createImageBitmap(image, 0, 0, 1, 1)).close();
  } catch (cause) {
    throw new Error('the image is damaged, or is cut short', { cause });
  }
}

export function checkImageSize(width: number, height: number): void {
  if (Math.max(width, height) > MAX_SIDE || width * height > MAX_AREA) {
    const most = `${MAX_SIDE} pixels a side and ${MAX_AREA} in all`;
    throw new Error(`${width}×${height} is too large; an image has at most ${most}`);
  }
}

/**
 * An offline context needs no gesture, and its buffers play in any other. It has the file's own
 * rate, since resampling rings at both ends, which a loop would make heard.
 */
export async function loadAudio(job: Job): Promise<AudioBuffer> {
  const bytes = await loadBinary(job);
  return new OfflineAudioContext(1, 1, sampleRateOf(bytes) ?? 48_000).decodeAudioData(bytes.buffer);
}

/** The family is the URL's fragment, or else the file's name. The page has it while it is held. */
export async function loadWebFont(job: Job): Promise<FontFace> {
  const { hash, pathname } = new URL(job.url);
  const family = decodeURIComponent(hash.slice(1) || pathname.replace(/.*\/|\.\w+$/g, ''));
  const face = await new FontFace(family, await loadBinary(job)).load();
  job.signal.throwIfAborted();
  document.fonts.add(face);
  job.signal.addEventListener('abort', () => document.fonts.delete(face));
  return face;
}
