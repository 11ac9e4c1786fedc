import type { Size } from '../math/box.ts';
import type { ImagePrimitive } from './primitives.ts';

export type Picture = ImagePrimitive['image'];

/** Canvases whose pixels may have changed since a renderer took its copy. */
export const repaintedCanvases = new WeakSet<object>();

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
