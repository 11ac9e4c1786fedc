import { MAX_AREA, MAX_SIDE, messageOf } from '../../core/extension.ts';
import type { Job } from './cache.ts';
import { decodeText, loadBinary } from './read.ts';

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
  const image = new Image();
  const foreign = /^https?:/.test(url) && !url.startsWith(`${location.origin}/`);
  if (foreign) image.crossOrigin = 'anonymous';
  await new Promise((resolve, reject) => {
    const cors = foreign ? ', or is served without CORS headers' : '';
    image.onload = resolve;
    image.onerror = () => reject(new Error(`the image is missing or damaged${cors}`));
    image.src = url;
    signal.addEventListener('abort', () => image.complete || image.removeAttribute('src'));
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

/** An offline context needs no gesture, and its buffers play in any other. */
export async function loadAudio(job: Job): Promise<AudioBuffer> {
  const { buffer } = await loadBinary(job);
  return new OfflineAudioContext(1, 1, 48_000).decodeAudioData(buffer);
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
