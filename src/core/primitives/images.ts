import type { Size } from '../math/box.ts';
import type { ImagePrimitive } from './primitives.ts';

export type Picture = ImagePrimitive['image'];

/** Anything that holds a picture. */
export type PictureSource =
  | Blob
  | ImageBitmap
  | ImageData
  | OffscreenCanvas
  | HTMLCanvasElement
  | HTMLImageElement
  | HTMLVideoElement;

/** By `Symbol.toStringTag`, since `instanceof` fails across windows. */
const KINDS = new Map<unknown, 'blob' | 'bitmap' | 'pixels' | 'canvas' | 'image' | 'video'>([
  ['Blob', 'blob'],
  ['File', 'blob'],
  ['ImageBitmap', 'bitmap'],
  ['ImageData', 'pixels'],
  ['OffscreenCanvas', 'canvas'],
  ['HTMLCanvasElement', 'canvas'],
  ['HTMLImageElement', 'image'],
  ['HTMLVideoElement', 'video'],
]);

/**
 * `undefined` for what is no `PictureSource`.
 *
 * @example
 * kindOfSource(new Blob()); // 'blob'
 */
export const kindOfSource = (value: unknown): ReturnType<typeof KINDS.get> =>
  KINDS.get((value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag]);

/** A primitive's `smoothing` for each value of `image-rendering`. */
export const SMOOTHING = { auto: undefined, smooth: true, pixelated: false };

/** The files of images whose URLs have been revoked. */
export const filesOfImages = new WeakMap<Picture, Blob>();

/** Canvases whose pixels may have changed since a renderer took its copy. */
export const changedPictures = new WeakSet<object>();

/**
 * An image's own size, in its pixels.
 *
 * @example
 * sizeOfImage(document.createElement('canvas')); // { width: 300, height: 150 }
 */
export function sizeOfImage(image: Picture): Size {
  const { naturalWidth = image.width, naturalHeight = image.height } = image as HTMLImageElement;
  return { width: naturalWidth, height: naturalHeight };
}

/** Draws an image on a canvas of its own, from which its pixels can be read. */
export function copyImage(
  image: Picture,
  { width, height } = sizeOfImage(image),
): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d')!;
  context.drawImage(image, 0, 0, width, height);
  return context;
}

/**
 * Puts a source's pixels on a canvas, or a new one. It gives `undefined` if there are none.
 *
 * @example
 * paintOn(undefined, new ImageData(8, 4)).width; // 8
 */
export function paintOn(
  canvas: HTMLCanvasElement = document.createElement('canvas'),
  source: Exclude<PictureSource, Blob>,
): HTMLCanvasElement | undefined {
  const { videoWidth: width = source.width, videoHeight: height = source.height } =
    source as HTMLVideoElement;
  if (!width || !height) return;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d')!;
  context.globalCompositeOperation = 'copy';
  if (kindOfSource(source) === 'pixels') context.putImageData(source as ImageData, 0, 0);
  else context.drawImage(source as CanvasImageSource, 0, 0);
  changedPictures.add(canvas);
  return canvas;
}

/** Whether it came from another origin without CORS, so that its pixels cannot be read. */
export function isTainted(image: Picture): boolean {
  try {
    return !copyImage(image, { width: 1, height: 1 }).getImageData(0, 0, 1, 1);
  } catch (error) {
    return (error as Error).name === 'SecurityError';
  }
}

/** Ends a message that says "the image". */
export const nameOfImage = (image: Picture): string =>
  'src' in image ? `"${image.src}"` : 'that a canvas holds';
