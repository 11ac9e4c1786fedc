import type { Size } from '../math/box.ts';
import type { ImagePrimitive } from './primitives.ts';

export type Picture = ImagePrimitive['image'];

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
