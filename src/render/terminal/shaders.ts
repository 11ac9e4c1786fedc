import type { Point } from '../../math/matrix.ts';
import { channelsOf, colorAtOffset, offsetAt, type Rgba } from '../colors.ts';
import { copyImage, type Picture, sizeOfImage } from '../images.ts';
import type { Paint } from '../primitives.ts';

/** The colour at a point of a primitive's own space. */
export type Shader = (point: Point) => Rgba;

/** Larger images are read from a copy with sides this long. */
const LONGEST_SIDE = 1024;
const CLEAR: Rgba = [0, 0, 0, 0];

const imageShaders = new WeakMap<Picture, Shader>();

/** Takes points in the image's own pixels. */
export function imageShader(image: Picture): Shader {
  if (!imageShaders.has(image)) {
    const natural = sizeOfImage(image);
    const width = Math.min(natural.width, LONGEST_SIDE);
    const height = Math.min(natural.height, LONGEST_SIDE);
    const { data } = copyImage(image, { width, height }).getImageData(0, 0, width, height);
    imageShaders.set(image, ({ x, y }) => {
      const [u, v] = [x / natural.width, y / natural.height];
      if (!(u >= 0 && u < 1 && v >= 0 && v < 1)) return CLEAR;
      const at = 4 * (Math.floor(v * height) * width + Math.floor(u * width));
      return [data[at], data[at + 1], data[at + 2], data[at + 3] / 255];
    });
  }
  return imageShaders.get(image)!;
}

export function paintShader(paint: Paint): Shader {
  if (typeof paint === 'string') return () => channelsOf(paint);
  if (paint.type !== 'pattern') return (at) => colorAtOffset(paint.stops, offsetAt(paint, at));
  const { image, origin, repeat } = paint;
  const { width, height } = sizeOfImage(image);
  const wrap = (at: number, side: number, once: RegExp): number =>
    once.test(repeat) ? at : ((at % side) + side) % side;
  return ({ x, y }) =>
    imageShader(image)({
      x: wrap(x - origin.x, width, /no|y/),
      y: wrap(y - origin.y, height, /no|x/),
    });
}
