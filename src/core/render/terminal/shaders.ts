import { IDENTITY, type Point, untransformPoint } from '../../math/matrix.ts';
import { copyImage, type Picture, sizeOfImage } from '../../primitives/images.ts';
import type { Paint } from '../../primitives/primitives.ts';
import { channelsOf, type Rgba } from '../../values/color.ts';
import { colorAtOffset, offsetAt } from '../colors.ts';

/** The colour at a point of a primitive's own space. */
export type Shader = (point: Point) => Rgba;

/** Larger images are read from a copy with sides this long. */
const MAX_SIDE = 1024;
const CLEAR: Rgba = [0, 0, 0, 0];

function readImage(image: Picture): Shader {
  const natural = sizeOfImage(image);
  const width = Math.min(natural.width, MAX_SIDE);
  const height = Math.min(natural.height, MAX_SIDE);
  const { data } = copyImage(image, { width, height }).getImageData(0, 0, width, height);
  return ({ x, y }) => {
    const [u, v] = [x / natural.width, y / natural.height];
    if (!(u >= 0 && u < 1 && v >= 0 && v < 1)) return CLEAR;
    const at = 4 * (Math.floor(v * height) * width + Math.floor(u * width));
    return [data[at], data[at + 1], data[at + 2], data[at + 3] / 255];
  };
}

/** The shaders of one frame. Pixels are kept no longer, since a canvas can be drawn on again. */
export class Shaders {
  readonly #images = new Map<Picture, Shader>();

  /** Takes points in the image's own pixels. */
  ofImage(image: Picture): Shader {
    if (!this.#images.has(image)) this.#images.set(image, readImage(image));
    return this.#images.get(image)!;
  }

  ofPaint(paint: Paint): Shader {
    if (typeof paint === 'string') return () => channelsOf(paint);
    if (paint.type !== 'pattern') return (at) => colorAtOffset(paint.stops, offsetAt(paint, at));
    const { image, origin, repeat, opacity = 1, transform = IDENTITY } = paint;
    const { width, height } = sizeOfImage(image);
    const wrap = (at: number, side: number, once: RegExp): number =>
      once.test(repeat) ? at : ((at % side) + side) % side;
    return (at) => {
      const { x, y } = untransformPoint(transform, at.x, at.y);
      const [red, green, blue, alpha] = this.ofImage(image)({
        x: wrap(x - origin.x, width, /no|y/),
        y: wrap(y - origin.y, height, /no|x/),
      });
      return [red, green, blue, alpha * opacity];
    };
  }
}
