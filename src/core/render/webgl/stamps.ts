import {
  area,
  box,
  type Box,
  boxOfRect,
  inflate,
  intersection,
  rectOfBox,
  roundOut,
  transformBox,
} from '../../math/box.ts';
import {
  IDENTITY,
  matrix,
  type Matrix,
  multiply,
  scaleRangeOf,
  transformPoint,
} from '../../math/matrix.ts';
import { filesOfImages, sizeOfImage } from '../../primitives/images.ts';
import { type ImagePrimitive, inkBounds, type Primitive } from '../../primitives/primitives.ts';
import { idOf, matrixKey, toPhase } from './keys.ts';
import type { Quads, Slot } from './quads.ts';
import type { Job, Rasters } from './rasters.ts';
import { NEAREST, SHARP } from './shaders.ts';

/** Something that is turned is drawn once, upright and this much finer, if it stays this small. */
const OVERSAMPLING = 2;
const LARGEST_TURNED = 512 * 512;
/** Every WebGL2 that is in use has textures with sides this long. */
const MAX_SIDE = 4096;

/** What a primitive lacks when only its fill, or only its stroke, is drawn. */
export type Omitted = 'fill' | 'stroke';

/** Draws as quads the things whose pixels come from a texture. */
export class Stamps {
  /** The device pixels of the canvas. */
  view = box();
  pixelated = false;
  readonly #quads: Quads;
  readonly #rasters: Rasters;

  constructor(quads: Quads, rasters: Rasters) {
    this.#quads = quads;
    this.#rasters = rasters;
  }

  image(primitive: ImagePrimitive, m: Matrix, opacity: number): void {
    const { image, source, rect } = primitive;
    const key = String(idOf(image));
    let slot = this.#rasters.find(key);
    if (!slot) {
      const whole = { x: 0, y: 0, ...sizeOfImage(image) };
      const huge = Math.max(whole.width, whole.height) > MAX_SIDE;
      if (huge || isVector(image)) return this.mark(primitive, 'stroke', m, opacity);
      slot = this.#rasters.add(key, boxOfRect(whole), (renderer, shift) =>
        renderer.draw({ kind: 'image', image, source: whole, rect: whole }, shift, 1),
      );
    }
    const { x, y, width, height } = source;
    // Past the image's edge in the atlas lies something else.
    if (x < 0 || y < 0 || x + width > slot.width + 1e-6 || y + height > slot.height + 1e-6) {
      return this.mark(primitive, 'stroke', m, opacity);
    }
    const from = { x: slot.x + x, y: slot.y + y, width, height, texture: slot.texture };
    // Upright edges are left hard, so that tiles meet without a seam.
    const flags = (this.#isPixelated(primitive) ? NEAREST : 0) | (m.b || m.c ? 0 : SHARP);
    this.#quads.picture(m, rect, from, flags, opacity);
  }

  mark(primitive: Primitive, omitted: Omitted, m: Matrix, opacity: number): void {
    const name = omitted + idOf(primitive);
    const ink = inkBounds(primitive);
    const draw =
      (transform: Matrix): Job =>
      (renderer, shift) =>
        renderer.draw({ ...primitive, [omitted]: null }, multiply(shift, transform), 1);

    if ((m.b || m.c) && !(primitive.kind === 'image' && this.#isPixelated(primitive))) {
      // Half octaves, so that the same pixels serve while it turns, moves and grows a little.
      const scale = 2 ** (Math.floor(2 * Math.log2(OVERSAMPLING * scaleRangeOf(m)[1]) + 1e-6) / 2);
      const upright = matrix(scale, 0, 0, scale);
      const bounds = roundOut(inflate(transformBox(upright, ink), 2));
      if (area(bounds) < LARGEST_TURNED && bounds.maxX - bounds.minX < MAX_SIDE) {
        const slot = this.#slot(`${name} ${scale}`, bounds, draw(upright));
        const toDevice = multiply(m, matrix(1 / scale, 0, 0, 1 / scale));
        return this.#quads.picture(toDevice, rectOfBox(bounds), slot, 0, opacity);
      }
    }
    const placed = onPhase(primitive, m);
    const bounds = this.crop(roundOut(inflate(transformBox(placed, ink), 1)));
    this.exact(name + matrixKey(placed, -bounds.minX, -bounds.minY), bounds, draw(placed), opacity);
  }

  /** Only what is large is cut to the view, since what is cut has to be drawn anew as it moves. */
  crop(bounds: Box): Box {
    const { width, height } = rectOfBox(bounds);
    const large = width > this.view.maxX || height > this.view.maxY;
    return large ? intersection(bounds, this.view) : bounds;
  }

  /** Pixel for pixel. The key says what lies where, from the corner of the bounds. */
  exact(key: string, bounds: Box, job: Job, opacity: number): void {
    if (!area(intersection(bounds, this.view))) return;
    const rect = rectOfBox(bounds);
    const slot = this.#slot(`${key}${rect.width} ${rect.height}`, bounds, job);
    this.#quads.picture(IDENTITY, rect, slot, NEAREST | SHARP, opacity);
  }

  #isPixelated({ smoothing = !this.pixelated }: ImagePrimitive): boolean {
    return !smoothing;
  }

  #slot(key: string, bounds: Box, job: Job): Slot {
    return this.#rasters.find(key) ?? this.#rasters.add(key, bounds, job);
  }
}

/** Moves a transform by a fraction of a pixel, so that what moves needs few sets of pixels. */
function onPhase(primitive: Primitive, m: Matrix): Matrix {
  let [dx, dy] = [toPhase(m.e), toPhase(m.f)];
  if (primitive.kind === 'text' && !primitive.stroke) {
    // A browser puts the baseline on a whole pixel, and may do so with each glyph.
    const { x, y } = transformPoint(m, primitive.x, primitive.y);
    [dx, dy] = [Math.floor(2 * x) / 2 - x, Math.round(y) - y];
  }
  return matrix(m.a, m.b, m.c, m.d, m.e + dx, m.f + dy);
}

/** An SVG image is sharp at any scale, as a texture of it would not be. */
function isVector(image: ImagePrimitive['image']): boolean {
  if (filesOfImages.get(image)?.type.startsWith('image/svg')) return true;
  return 'src' in image && /^data:image\/svg|^(?!data:).*\.svg\b/i.test(image.src);
}
