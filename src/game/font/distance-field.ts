import { clamp } from '../../core/extension.ts';
import { blankContext, cut, editPixels, type Picture } from '../atlas/picture.ts';

/** The longest side of a glyph's picture, in pixels. */
const MAX_SIDE = 1024;
/** Sizes kept of one glyph. */
const MAX_SIZES = 4;

/**
 * Makes white pictures of a glyph from its distance field, sharp at a number of device pixels for
 * each of the field's. `range` is the distance from black to white, in the field's pixels.
 */
export function sharpener(field: Picture, range: number): (zoom: number) => Picture {
  const made = new Map<number, Picture>();
  const most = MAX_SIDE / Math.max(field.width, field.height);
  return (zoom) => {
    // In powers of two, so that a zoom that animates makes few.
    const scale = clamp(2 ** Math.ceil(Math.log2(zoom * 1.25)), Math.min(0.5, most), most);
    if (!made.has(scale)) {
      if (made.size >= MAX_SIZES) made.clear();
      made.set(scale, fromDistances(field, scale, range));
    }
    return made.get(scale)!;
  };
}

/** The distances are in the colours, or in the alpha. */
function fromDistances({ image, source }: Picture, scale: number, range: number): Picture {
  const context = blankContext(source.width * scale, source.height * scale);
  const { width, height } = context.canvas;
  context.drawImage(image, source.x, source.y, source.width, source.height, 0, 0, width, height);
  const contrast = Math.max(1, range * scale);
  return cut(
    editPixels(context, (pixels, at) => {
      const [r, g, b, alpha] = [pixels[at], pixels[at + 1], pixels[at + 2], pixels[at + 3]];
      const median = Math.max(Math.min(r, g), Math.min(Math.max(r, g), b));
      pixels.fill(255, at, at + 3)[at + 3] = (Math.min(median, alpha) - 127.5) * contrast + 127.5;
    }),
  );
}
