import { MAX_REACH } from '../../limits.ts';
import { box, type Box, inflate } from '../../math/box.ts';
import type { Matrix } from '../../math/matrix.ts';
import type { Clip, Effects } from '../../primitives/effects.ts';
import { bringNear, isFar, nearClip } from '../../primitives/near.ts';
import type { Primitive } from '../../primitives/primitives.ts';
import type { Frame, Renderer } from '../../primitives/renderer.ts';
import { Batcher } from './batcher.ts';

/** Keeping the pixels allows partial frames, and lets others read the canvas at any time. */
const SETTINGS: WebGLContextAttributes = {
  antialias: false,
  depth: false,
  preserveDrawingBuffer: true,
};

export interface WebGLHost {
  /** WebGL cannot be used, for this reason. */
  failed(reason: string): void;
  /** `usable` has changed, perhaps in the middle of a frame. */
  changed(): void;
}

/** Draws with WebGL2 for as long as it has a context. */
export class WebGLRenderer implements Renderer {
  readonly partial = true;
  readonly masks = true;
  canvas = document.createElement('canvas');
  /** While it is not, another renderer has to stand in. */
  usable = true;
  readonly #host: WebGLHost;
  #batcher: Batcher | undefined;
  #listening = new AbortController();

  constructor(host: WebGLHost) {
    this.#host = host;
  }

  beginFrame(frame: Frame): void {
    const { canvas } = this;
    const gl = canvas.getContext('webgl2', SETTINGS);
    if (!gl) return this.#giveUp('WebGL2 is not available');
    if (gl.isContextLost()) return this.#setUsable(false);
    if (!this.#batcher) this.#start(gl);
    if (gl.drawingBufferWidth < canvas.width || gl.drawingBufferHeight < canvas.height) {
      return this.#giveUp(`WebGL2 cannot draw ${canvas.width} by ${canvas.height} pixels`);
    }
    this.#batcher!.beginFrame(frame);
  }

  draw(primitive: Primitive, transform: Matrix, opacity: number): void {
    if (!isFar(primitive, transform)) return this.#batcher?.draw(primitive, transform, opacity);
    const [parts, toDevice] = bringNear(primitive, transform, this.#view);
    for (const part of parts) this.#batcher?.draw(part, toDevice, opacity);
  }

  beginClip(clip: Clip, transform: Matrix): void {
    this.#batcher?.beginClip(...nearClip(clip, transform, this.#view));
  }

  endClip(): void {
    this.#batcher?.endClip();
  }

  beginLayer(effects: Effects, transform: Matrix, bounds: Box): void {
    this.#batcher?.beginLayer(effects, transform, bounds);
  }

  endLayer(): void {
    this.#batcher?.endLayer();
  }

  endFrame(): void {
    this.#batcher?.endFrame();
  }

  /** A page gets only a few contexts. One that is given back takes its canvas with it. */
  release(): void {
    const gl = this.#batcher?.gpu.gl;
    if (!gl) return;
    this.#batcher = undefined;
    this.#listening.abort();
    gl.getExtension('WEBGL_lose_context')?.loseContext();
    const used = this.canvas;
    this.canvas = used.cloneNode() as HTMLCanvasElement;
    used.replaceWith(this.canvas);
  }

  /** All that can show, by itself or through a blur. */
  get #view(): Box {
    return inflate(box(0, 0, this.canvas.width, this.canvas.height), MAX_REACH);
  }

  #start(gl: WebGL2RenderingContext): void {
    this.#batcher = new Batcher(gl);
    this.#listening.abort();
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const onLoss = (event: Event): void => {
      // Otherwise it is never restored.
      event.preventDefault();
      this.#setUsable(false);
    };
    this.canvas.addEventListener('webglcontextlost', onLoss, { signal });
    this.canvas.addEventListener('webglcontextrestored', () => this.#setUsable(true), { signal });
  }

  #giveUp(reason: string): void {
    this.#host.failed(reason);
    this.release();
    this.#setUsable(false);
  }

  #setUsable(usable: boolean): void {
    this.usable = usable;
    this.#batcher = undefined;
    this.#host.changed();
  }
}
