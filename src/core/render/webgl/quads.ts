import { box, type Rect, roundOut, sameBox } from '../../math/box.ts';
import type { Matrix } from '../../math/matrix.ts';
import { memoize } from '../../memoize.ts';
import { channelsOf } from '../../values/color.ts';
import type { Blend } from '../../values/style.ts';
import { CAPACITY, FLOATS_IN_RECORD, type Gpu, type Pass } from './gpu.ts';
import { ATLAS, CLIPPED, NEAREST, OWN, POLYGON, RING, SHARP } from './shaders.ts';

/** A colour as a record holds it. A float has room for all 24 bits of `rgb`. */
export interface Ink {
  readonly rgb: number;
  readonly alpha: number;
}

export const inkOf = memoize((color): Ink => {
  const [r, g, b, alpha] = channelsOf(color);
  return { rgb: (Math.round(r) << 16) | (Math.round(g) << 8) | Math.round(b), alpha };
});

/** Beyond this many device pixels, floats no longer put an edge where it belongs. */
const LARGEST = 1e5;

/** Whether a record can hold something of this size. */
export function fits({ a, b, c, d }: Matrix, across: number, down: number): boolean {
  const reach = across * (Math.abs(a) + Math.abs(b)) + down * (Math.abs(c) + Math.abs(d));
  return across > 0 && down > 0 && reach < LARGEST;
}

/** Where some pixels are: in a texture of their own, or else in the atlas. */
export interface Slot extends Rect {
  readonly texture?: WebGLTexture;
}

/**
 * Gathers quads for as long as one draw call can take them. The record of each is:
 *
 * - the two half axes of a box, in device pixels (or two corners of a polygon);
 * - its centre, and its radii as fractions of the half axes (or the other two corners);
 * - `rgb`, alpha, kind, and the margin for anti-aliasing;
 * - the texels at two opposite corners (or a ring's rim as fractions, or which edges are hard).
 */
export class Quads {
  /** Runs before each draw call. */
  prepare?: () => void;
  readonly #gpu: Gpu;
  readonly #records = new Float32Array(CAPACITY * FLOATS_IN_RECORD);
  #pass: Pass = { edges: box() };
  #count = 0;
  #kinds = 0;
  /** All that has been needed so far. One shader for that spares compiling one for each mixture. */
  #used = 0;
  #own: WebGLTexture | undefined;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  get pass(): Pass {
    return this.#pass;
  }

  set pass(pass: Pass) {
    this.flush();
    this.#pass = pass;
  }

  /** A box about `x`, `y`. With a `rim`, only that much of it from the edge inwards. */
  box(
    m: Matrix,
    x: number,
    y: number,
    halfWidth: number,
    halfHeight: number,
    radiusX: number,
    radiusY: number,
    ink: Ink,
    opacity: number,
    rim = 0,
  ): void {
    const records = this.#records;
    const at = this.#add(rim ? RING : 0, ink.rgb, ink.alpha * opacity);
    this.#place(at, m, x, y, halfWidth, halfHeight);
    records[at + 6] = radiusX / halfWidth;
    records[at + 7] = radiusY / halfHeight;
    if (!rim) return;
    records[at + 12] = rim / halfWidth;
    records[at + 13] = rim / halfHeight;
  }

  /**
   * The slice of a convex polygon that has two corners from `low` up and two up to `high`. The
   * points are x and y in device pixels, clockwise. Where it meets another slice its edge is hard.
   */
  slice(points: number[], low: number, high: number, ink: Ink, opacity: number): void {
    const records = this.#records;
    const at = this.#add(POLYGON, ink.rgb, ink.alpha * opacity);
    for (let i = 0; i < 4; i++) {
      records[at + i] = points[2 * low + i];
      records[at + 4 + i] = points[2 * high - 2 + i];
    }
    records[at + 12] = Number(high - low > 3);
    records[at + 13] = Number(low > 0);
  }

  picture(m: Matrix, rect: Rect, from: Slot, flags: number, opacity: number): void {
    const { x, y, width, height, texture } = from;
    if (texture && this.#own && texture !== this.#own) this.flush();
    const records = this.#records;
    const at = this.#add(flags | (texture ? OWN : ATLAS), 0xffffff, opacity);
    const [halfWidth, halfHeight] = [rect.width / 2, rect.height / 2];
    this.#own = texture ?? this.#own;
    this.#place(at, m, rect.x + halfWidth, rect.y + halfHeight, halfWidth, halfHeight);
    records[at + 6] = records[at + 7] = 0;
    records[at + 12] = x;
    records[at + 13] = y;
    records[at + 14] = x + width;
    records[at + 15] = y + height;
  }

  flush(blend: Blend = 'normal'): void {
    const [count, pass, own] = [this.#count, this.#pass, this.#own];
    if (!count) return;
    const clipped = pass.mask || !sameBox(pass.edges, roundOut(pass.edges));
    const needs = (this.#kinds & ~(NEAREST | SHARP)) | (clipped ? CLIPPED : 0);
    this.#used |= needs;
    this.#count = this.#kinds = 0;
    this.#own = undefined;
    this.prepare?.();
    this.#gpu.draw(this.#records, count, needs && this.#used, blend, pass, own);
  }

  /** Starts a record, and returns where it is. */
  #add(kind: number, rgb: number, alpha: number): number {
    if (this.#count === CAPACITY) {
      this.flush();
      // The GPU can be at work on these while the next are gathered.
      this.#gpu.gl.flush();
    }
    const records = this.#records;
    const at = FLOATS_IN_RECORD * this.#count++;
    this.#kinds |= kind;
    records[at + 8] = rgb;
    records[at + 9] = alpha;
    records[at + 10] = kind;
    records[at + 11] = kind & SHARP ? 0 : 0.5;
    return at;
  }

  #place(at: number, m: Matrix, x: number, y: number, halfWidth: number, halfHeight: number): void {
    const records = this.#records;
    const { a, b, c, d } = m;
    records[at] = a * halfWidth;
    records[at + 1] = b * halfWidth;
    records[at + 2] = c * halfHeight;
    records[at + 3] = d * halfHeight;
    records[at + 4] = a * x + c * y + m.e;
    records[at + 5] = b * x + d * y + m.f;
  }
}
