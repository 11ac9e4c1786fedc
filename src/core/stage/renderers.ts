import type { Renderer } from '../primitives/renderer.ts';
import { Canvas2DRenderer } from '../render/canvas2d/canvas2d-renderer.ts';
import type { WebGLRenderer } from '../render/webgl/webgl-renderer.ts';
import { loadOnDemand } from './on-demand.ts';
import type { Stage } from './stage.ts';

/** The value of a canvas's `renderer`. */
export type RendererChoice = 'canvas2d' | 'webgl' | Renderer;

/** Decides which renderer draws a canvas, and loads WebGL's when that is first chosen. */
export class Renderers {
  readonly #stage: Stage;
  readonly #canvas2d = new Canvas2DRenderer();
  #webgl: WebGLRenderer | undefined;
  #choice: RendererChoice = 'canvas2d';
  #current: Renderer = this.#canvas2d;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  get current(): Renderer {
    return this.#current;
  }

  get isCanvas2D(): boolean {
    return this.#current === this.#canvas2d;
  }

  /** The current one is a user's own. */
  get isCustom(): boolean {
    return typeof this.#choice !== 'string';
  }

  choose(choice: RendererChoice): void {
    this.#choice = choice;
    if (choice === 'webgl' && !this.#webgl)
      loadOnDemand(this.#stage, 'WebGL', () => this.#loadWebGL());
    this.#apply();
  }

  get #wanted(): Renderer {
    const choice = this.#choice;
    if (typeof choice !== 'string') return choice;
    // Canvas 2D stands in while WebGL is loading, lost or missing.
    return choice === 'webgl' && this.#webgl?.usable ? this.#webgl : this.#canvas2d;
  }

  #apply(): void {
    const [stage, wanted] = [this.#stage, this.#wanted];
    if (wanted !== this.#current) {
      const { shell } = stage.surface;
      this.#current.release?.();
      this.#current.canvas?.remove();
      this.#current = wanted;
      if (wanted.canvas) shell.show(wanted.canvas);
      // Sizing a canvas wipes off whatever the last renderer left.
      shell.canvas.width = 0;
    }
    stage.canvas.style.imageRendering = stage.pixelated ? 'pixelated' : '';
    stage.invalidate();
  }

  async #loadWebGL(): Promise<void> {
    const { WebGLRenderer } = await import('../render/webgl/webgl-renderer.ts');
    const stage = this.#stage;
    this.#webgl ??= new WebGLRenderer({
      failed: (reason) => stage.root.fault('WebGL', `draws with Canvas 2D instead, as ${reason}`),
      // Not within the frame, and `updateComplete` has to wait for the one that follows.
      changed: () => stage.waitFor(Promise.resolve().then(() => this.#apply())),
    });
    this.#apply();
  }
}
