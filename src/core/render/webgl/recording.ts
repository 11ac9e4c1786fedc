import { box, type Box } from '../../math/box.ts';
import { matrix, type Matrix, multiply } from '../../math/matrix.ts';
import type { Clip, Effects } from '../../primitives/effects.ts';
import type { Primitive } from '../../primitives/primitives.ts';
import type { Canvas2DRenderer } from '../canvas2d/canvas2d-renderer.ts';
import { idOf, matrixKey, toPhase } from './keys.ts';
import type { Job } from './rasters.ts';

/** Calls to a renderer, kept for Canvas 2D to play unless their pixels are already in a texture. */
export class Recording {
  /** The same for any recording that gives the same pixels within its bounds. */
  key = '';
  /** How many layers are open. */
  depth = 0;
  readonly bounds: Box;
  readonly #nudge: Matrix;
  readonly #steps: Job[] = [];

  /** All is moved a little, so that the origin of `transform` is on a place that gets pixels. */
  constructor(bounds: Box, { e, f }: Matrix) {
    this.bounds = bounds;
    this.#nudge = matrix(1, 0, 0, 1, toPhase(e), toPhase(f));
  }

  draw(primitive: Primitive, transform: Matrix, opacity: number): void {
    const m = this.#note(`d${idOf(primitive)} ${opacity}`, transform);
    this.#steps.push((renderer, shift) => renderer.draw(primitive, multiply(shift, m), opacity));
  }

  beginClip(clip: Clip, transform: Matrix): void {
    const m = this.#note(`c${idOf(clip)}`, transform);
    this.#steps.push((renderer, shift) => renderer.beginClip(clip, multiply(shift, m)));
  }

  endClip(): void {
    this.key += ')';
    this.#steps.push((renderer) => renderer.endClip());
  }

  beginLayer(effects: Effects, transform: Matrix, { minX, minY, maxX, maxY }: Box): void {
    const m = this.#note(`l${idOf(effects)} ${maxX - minX} ${maxY - minY}`, transform);
    this.depth++;
    this.#steps.push((renderer, { e, f }) =>
      renderer.beginLayer(effects, m, box(minX + e, minY + f, maxX + e, maxY + f)),
    );
  }

  endLayer(): void {
    this.key += ']';
    this.depth--;
    this.#steps.push((renderer) => renderer.endLayer());
  }

  /** One step that throws does not stop the others. */
  play(renderer: Canvas2DRenderer, shift: Matrix, fail: (error: unknown) => void): void {
    for (const step of this.#steps) {
      try {
        step(renderer, shift);
      } catch (error) {
        fail(error);
      }
    }
  }

  #note(name: string, transform: Matrix): Matrix {
    const m = multiply(this.#nudge, transform);
    this.key += name + matrixKey(m, -this.bounds.minX, -this.bounds.minY);
    return m;
  }
}
