import { create } from '../../core/extension.ts';
import { type Fields, numberIn } from '../assets/fields.ts';
import { type Bitmap, blankContext, editPixels } from '../atlas/picture.ts';

/** What BMFont says that a channel holds. Below these are the glyph and the outline; above, all zero or one. */
const GLYPH_AND_OUTLINE = 2;
const ALPHA = 3;
/** From a char's `chnl` to the place of that channel in a pixel. */
const PLACES: Record<number, number | undefined> = { 4: 0, 2: 1, 1: 2, 8: ALPHA };

/** Gives the picture that holds the glyphs of some `chnl`, as they are to be drawn. */
export type Page = (channel: number) => Bitmap;

export function readPage(image: HTMLImageElement, info: Fields, common: Fields): Page {
  if (common.alphaChnl === undefined && !numberIn(common, 'packed', 0)) return () => image;
  const holds = ['red', 'green', 'blue', 'alpha'].map((name) => numberIn(common, `${name}Chnl`, 0));
  const outlined = (place: number): boolean =>
    holds[place] === GLYPH_AND_OUTLINE && +info.outline > 0;
  if (numberIn(common, 'packed', 0)) {
    const pixels = storedPixels(image);
    const made: Bitmap[] = [];
    return (channel) => {
      const place = PLACES[channel];
      if (place === undefined) return image;
      return (made[place] ??= fromChannel(image, pixels, place, outlined(ALPHA)));
    };
  }
  const context = blankContext(image.width, image.height);
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  let [opaque, grey] = [true, true];
  for (let at = 0; at < data.length && opaque; at += 4) {
    opaque = data[at + ALPHA] === 255;
    grey &&= data[at] === data[at + 1] && data[at] === data[at + 2];
  }
  let page: Bitmap = image;
  if (!opaque) {
    if (outlined(ALPHA)) page = fromChannel(image, data, ALPHA, true);
  } else if (holds[ALPHA] <= GLYPH_AND_OUTLINE) {
    // A page of 8 bits is its alpha channel, saved as grey.
    if (grey) page = fromChannel(image, data, 0, outlined(ALPHA));
  } else {
    const used = [0, 1, 2].filter((place) => holds[place] <= GLYPH_AND_OUTLINE);
    if (used.length && (grey || used.length < 3))
      page = fromChannel(image, data, used[0], outlined(used[0]));
  }
  return () => page;
}

/** White glyphs. With an outline, that is black and takes the lower half of the values. */
function fromChannel(
  { width, height }: Bitmap,
  source: ArrayLike<number>,
  place: number,
  outlined: boolean,
): Bitmap {
  return editPixels(blankContext(width, height), (pixels, at) => {
    const value = source[at + place];
    pixels.fill(outlined ? 2 * value - 255 : 255, at, at + ALPHA);
    pixels[at + ALPHA] = outlined ? 2 * value : value;
  });
}

/** A 2D canvas multiplies colours by alpha, which loses the glyphs that share a pixel with none there. */
function storedPixels(image: HTMLImageElement): Uint8Array {
  const gl = create('canvas').getContext('webgl');
  if (!gl) throw new Error('its glyphs are packed in channels, which cannot be read without WebGL');
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  const pixels = new Uint8Array(image.width * image.height * 4);
  gl.readPixels(0, 0, image.width, image.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return pixels;
}
