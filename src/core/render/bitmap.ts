import { boxOutline } from '../geometry/outline.ts';
import { MAX_AREA, MAX_SIDE } from '../limits.ts';
import {
  area,
  box,
  type Box,
  inflate,
  intersection,
  rectOfBox,
  roundOut,
  sameBox,
  transformBox,
} from '../math/box.ts';
import { IDENTITY, invert, matrix, type Matrix, multiply, scaleRangeOf } from '../math/matrix.ts';
import type { Renderer } from '../primitives/renderer.ts';
import { BLEED } from '../scene/damage.ts';
import { paintedBounds } from '../scene/measure.ts';
import type { NodePainter } from '../scene/node-cache.ts';
import type { SceneNode } from '../scene/node.ts';
import { Canvas2DRenderer } from './canvas2d/canvas2d-renderer.ts';
import { Painter } from './painter.ts';

/** Stretched or shrunk by more than this, a bitmap looks too poor to stand in. */
const MAX_STRETCH = 2;
/** Pixels drawn ahead of a moving view, so that not every frame has to draw some. */
const LOOKAHEAD = 128;
const ROUNDING = 1e-6;

/** The device pixels that a node can paint. */
export const pixelsOf = (node: SceneNode, toDevice: Matrix): Box =>
  roundOut(inflate(transformBox(toDevice, paintedBounds(node)), BLEED));

/** Part of a node's picture under one transform. It can be shown under another. */
export class Bitmap {
  readonly #node: SceneNode;
  readonly #toPixels: Matrix;
  readonly #pixelated: boolean;
  #canvas: HTMLCanvasElement | undefined;
  #bounds = box();
  /** Anti-aliasing differs a little where an earlier edge has cut a shape. */
  #pieced = false;

  constructor(node: SceneNode, toDevice: Matrix, pixelated: boolean) {
    this.#node = node;
    this.#toPixels = { ...toDevice };
    this.#pixelated = pixelated;
  }

  /** Whether it is as sharp under a transform as a new one would be. */
  isExact(toDevice: Matrix): boolean {
    return !this.#pieced && !!wholeShift(this.#placement(toDevice));
  }

  /**
   * Draws what it lacks to fill some device pixels, and counts that on `counter`. Returns `false`
   * if it cannot stand in under this transform.
   */
  cover(needed: Box, toDevice: Matrix, counter: NodePainter): boolean {
    const placement = this.#placement(toDevice);
    const [least, greatest] = scaleRangeOf(placement);
    if (!(least >= 1 / MAX_STRETCH && greatest <= MAX_STRETCH)) return false;
    const all = pixelsOf(this.#node, this.#toPixels);
    const wanted = intersection(roundOut(transformBox(invert(placement)!, needed)), all);
    if (!area(wanted) || sameBox(intersection(wanted, this.#bounds), wanted)) return true;
    const bounds = this.#canvas ? intersection(inflate(wanted, LOOKAHEAD), all) : wanted;
    const { width, height } = rectOfBox(bounds);
    if (Math.max(width, height) > MAX_SIDE || area(bounds) > MAX_AREA) return false;
    counter.drawn += this.#moveTo(bounds);
    return true;
  }

  /** Stretching smears its edge, so it is cut to the device pixels that are `needed`. */
  show(renderer: Renderer, needed: Box, toDevice: Matrix, opacity: number): void {
    const image = this.#canvas;
    if (!image) return;
    const rect = rectOfBox(this.#bounds);
    renderer.beginClip?.({ outline: boxOutline(needed), rule: 'nonzero' }, IDENTITY);
    try {
      const source = { ...rect, x: 0, y: 0 };
      renderer.draw({ kind: 'image', image, source, rect }, this.#placement(toDevice), opacity);
    } finally {
      renderer.endClip?.();
    }
  }

  /** Frees its pixels now, since the collector does not see how much they weigh. */
  release(): void {
    if (this.#canvas) this.#canvas.width = 0;
  }

  /** From its own pixels to the device's. */
  #placement(toDevice: Matrix): Matrix {
    const placement = multiply(toDevice, invert(this.#toPixels) ?? matrix(0, 0, 0, 0));
    return wholeShift(placement) ?? placement;
  }

  /** Keeps the pixels that the new bounds share with the old. Returns how many nodes the rest took. */
  #moveTo(bounds: Box): number {
    const { x, y, width, height } = rectOfBox(bounds);
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const whole = box(0, 0, width, height);
    const shift = matrix(1, 0, 0, 1, -x, -y);
    const before = transformBox(shift, this.#bounds);
    const kept = intersection(before, whole);
    const regions = area(kept) ? around(kept, whole) : null;
    if (regions) canvas.getContext('2d')!.drawImage(this.#canvas!, before.minX, before.minY);
    this.#pieced = !!this.#canvas;
    this.release();
    this.#canvas = canvas;
    this.#bounds = bounds;

    const renderer = new Canvas2DRenderer();
    const painter = new Painter(renderer);
    const target = {
      bounds: whole,
      regions: (regions ?? [whole]).map((part) => inflate(part, BLEED)),
    };
    renderer.beginFrame({ canvas, pixelated: this.#pixelated, regions });
    painter.paintAfresh(this.#node, multiply(shift, this.#toPixels), target, 1);
    renderer.endFrame();
    renderer.release();
    return painter.drawn;
  }
}

/** The transform without its rounding errors, if all it does is move by whole pixels. */
function wholeShift({ a, b, c, d, e, f }: Matrix): Matrix | undefined {
  const [x, y] = [Math.round(e), Math.round(f)];
  const errors = [a - 1, b, c, d - 1, e - x, f - y];
  return errors.every((error) => Math.abs(error) < ROUNDING) ? matrix(1, 0, 0, 1, x, y) : undefined;
}

/** The strips of `outer` that lie around `inner`. */
function around(inner: Box, outer: Box): Box[] {
  return [
    { ...outer, maxY: inner.minY },
    { ...outer, minY: inner.maxY },
    { ...inner, minX: outer.minX, maxX: inner.minX },
    { ...inner, minX: inner.maxX, maxX: outer.maxX },
  ].filter(area);
}
