import { closestNode, flatParent } from '../dom/flat-tree.ts';
import { Overlay } from '../dom/overlay.ts';
import { onSlotChange } from '../dom/tree-sync.ts';
import { Router } from '../input/router.ts';
import { type Box, box, overlaps } from '../math/box.ts';
import { type Point, transformPoint } from '../math/matrix.ts';
import { Canvas2DRenderer } from '../render/canvas2d/canvas2d-renderer.ts';
import { renderScene } from '../render/render-scene.ts';
import type { Renderer } from '../primitives/renderer.ts';
import { GEOMETRY, TRANSFORM } from '../scene/dirty.ts';
import type { SceneNode } from '../scene/node.ts';
import { pick } from '../scene/pick.ts';
import { Scene, type SceneHost } from '../scene/scene.ts';
import { messageOf } from '../scene/faults.ts';
import { afterNextFrame, Scheduler, type FrameTiming, type RenderMode } from './scheduler.ts';
import { Surface } from './surface.ts';
import { type Extension, Updater } from './frame.ts';

const MAX_WAITS = 12;

/** What a stage tells its element. */
export interface StageEvents {
  frame(timing: FrameTiming): void;
  fault(element: HTMLElement, message: string): void;
}

/** How a family adds to every canvas. It is called once for each, at its next update. */
export type Plugin = (stage: Stage) => Extension;

export interface Stats {
  /** Frames in the last second. */
  readonly fps: number;
  /** Frames so far. */
  readonly frames: number;
  /** Elements that the last frame drew. */
  readonly drawn: number;
  /** Elements that it could skip, being out of view, hidden or away from every change. */
  readonly culled: number;
  /** Seconds of script that it took. */
  readonly frameTime: number;
}

/** The stage that shows an element, or will at its next update. */
export function stageOf(element: Element): Stage | undefined {
  let node = closestNode(element);
  while (node && !node.scene) node = closestNode(flatParent(node.element));
  return node?.scene!.host as Stage | undefined;
}

/** Runs the frames of one canvas. */
export class Stage implements SceneHost {
  readonly scene: Scene;
  readonly surface: Surface;
  readonly router: Router;
  readonly updater: Updater;
  readonly loop = new Scheduler(() => this.#onAnimationFrame());
  readonly #canvas2d = new Canvas2DRenderer();
  /** `configure` changes it. */
  renderer: Renderer = this.#canvas2d;
  pixelated = false;
  /** How often everything has been declared out of date. */
  invalidations = 0;
  /** The areas that the last frame painted, or `null` for all. */
  declare repainted: readonly Box[] | null;
  readonly #overlay: Overlay;
  readonly #plugins: readonly Plugin[];
  readonly #events: StageEvents;
  #connection: AbortController | undefined;
  #afterFrame: (() => void)[] = [];
  #counts = { frames: 0, drawn: 0, culled: 0, frameTime: 0 };
  #updating = false;
  #drawing = false;
  /** The scene has changed since the boxes and pointers last followed it. */
  #moved = false;
  /** `invalidate` has asked for a frame, which is what `on-demand` waits for. */
  #demanded = false;

  constructor(root: SceneNode, events: StageEvents, plugins: readonly Plugin[]) {
    this.#plugins = plugins;
    this.#events = events;
    this.scene = new Scene(root, this);
    this.surface = new Surface(root, {
      viewportChanged: () => {
        root.mark(GEOMETRY | TRANSFORM);
        this.invalidate();
      },
      resized: (final) => {
        this.updater.styles.resized();
        if (final && this.#demanded) this.#frame(this.loop.onScreen);
      },
    });
    const { shell } = this.surface;
    this.updater = new Updater(root, shell, { wake: this.wake, afterFrame: this.#defer });
    this.#overlay = new Overlay(this.scene);
    this.router = new Router({
      root,
      canvas: shell.canvas,
      toScene: (x, y) => this.surface.toScene(x, y),
      pick: (point) => this.pick(point),
      stateChanged: (node) => this.updater.styles.stateChanged(node),
    });
    root.element.addEventListener('slotchange', onSlotChange);
    shell.canvas.addEventListener('contextrestored', () => {
      this.renderer.release?.();
      this.invalidate();
    });
  }

  /** The element that shows the picture. */
  get canvas(): HTMLCanvasElement {
    return this.renderer.canvas ?? this.surface.shell.canvas;
  }

  get stats(): Stats {
    return { fps: this.loop.fps, ...this.#counts };
  }

  /** Installs the plugins that are new, and returns the extensions of all. */
  extend(): readonly Extension[] {
    const { extensions } = this.updater;
    for (const plugin of this.#plugins.slice(extensions.length)) extensions.push(plugin(this));
    return extensions;
  }

  connect(): void {
    const { root } = this.scene;
    if (!this.#connection) {
      this.#connection = new AbortController();
      this.surface.start(this.#connection.signal);
      this.updater.start(this.#connection.signal);
      this.loop.start(root.element);
      // No browser has this and lacks `letterSpacing`.
      if (!('filter' in CanvasRenderingContext2D.prototype)) {
        const loading = import('./polyfills.ts');
        this.updater.pending.add(loading.then(({ useFallbacks }) => useFallbacks(this)));
      }
      addEventListener('beforeprint', () => this.flush(), { signal: this.#connection.signal });
    }
    this.updater.styles.reset();
    this.scene.restructure(root);
    this.invalidate();
  }

  /** Waits a moment, since an element that is being moved is connected again at once. */
  disconnect(): void {
    queueMicrotask(() => {
      if (this.scene.root.element.isConnected || !this.#connection) return;
      this.#connection.abort();
      this.#connection = undefined;
      for (const part of [this.loop, this.surface, this.router, this.#overlay, this.updater]) {
        part.stop();
      }
      this.renderer.release?.();
    });
  }

  configure(mode: RenderMode, pixelated: boolean, renderer: Renderer = this.#canvas2d): void {
    this.loop.mode = mode;
    this.pixelated = pixelated;
    if (renderer !== this.renderer) {
      this.renderer.release?.();
      this.renderer.canvas?.remove();
      this.renderer = renderer;
      if (renderer.canvas) this.surface.shell.show(renderer.canvas);
      // Sizing a canvas wipes off whatever the last renderer left.
      this.surface.shell.canvas.width = 0;
    }
    this.canvas.style.imageRendering = pixelated ? 'pixelated' : '';
    this.invalidate();
  }

  invalidate(): void {
    this.scene.damage.full = this.#demanded = true;
    this.invalidations++;
    this.loop.request();
  }

  readonly wake = (): void => {
    if (this.loop.mode !== 'on-demand') this.loop.request();
  };

  report(element: HTMLElement, message: string): void {
    this.#defer(() => this.#events.fault(element, message));
  }

  release(node: SceneNode): void {
    this.updater.release(node);
  }

  update(thorough = false): void {
    if (this.#updating || !this.#live) return;
    this.#updating = true;
    try {
      this.extend();
      this.surface.poll(this.updater.poll(thorough));
      if (!this.scene.root.dirty) return;
      const { device, toDevice } = this.surface.viewport;
      this.scene.damage.viewport = box(0, 0, device.width, device.height);
      this.updater.run(toDevice);
      this.#moved = true;
    } finally {
      this.#updating = false;
    }
  }

  /** Brings the real boxes up to date too, for what cannot wait for a frame, such as focus. */
  updateBoxes(): void {
    this.update();
    if (this.#live && !this.#updating) this.#overlay.sync(this.surface.viewport.toCss);
  }

  flush(): void {
    this.updater.styles.checkSheets();
    this.#frame(true);
  }

  async settled(): Promise<void> {
    // Within a frame's listeners, the frame has yet to end.
    await null;
    this.update(true);
    // A page that never stops starting loads must not keep this waiting for ever.
    for (let round = 0; round < MAX_WAITS && this.#live && this.#unfinished; round++) {
      if (this.updater.pending.size) await this.updater.pending.ended();
      await afterNextFrame();
      this.update(true);
      this.#frame(true);
    }
  }

  pick(point: Point): SceneNode | null {
    this.update();
    const { visible, toCss } = this.surface.viewport;
    if (!this.#live || !overlaps(visible, box(point.x, point.y, point.x, point.y))) return null;
    const found = pick(this.scene, toCss, transformPoint(toCss, point.x, point.y));
    return this.extend().reduce(
      (node, more) => (more.redirect ? more.redirect(node, point) : node),
      found,
    );
  }

  get #live(): boolean {
    return !!this.#connection && this.scene.root.element.isConnected;
  }

  get #unfinished(): boolean {
    const { root, damage } = this.scene;
    return (
      !!(root.dirty || this.#afterFrame.length || this.updater.pending.size) ||
      damage.any ||
      this.#moved
    );
  }

  readonly #defer = (callback: () => void): void => {
    this.#afterFrame.push(callback);
    this.wake();
  };

  #onAnimationFrame(): void {
    const { animating, mode, onScreen } = this.loop;
    if (animating && mode === 'continuous') this.scene.damage.full = true;
    if (animating || this.#demanded || mode !== 'on-demand') this.#frame(onScreen, animating);
  }

  /** Off screen only the painting is left out: boxes still follow, and images still load. */
  #frame(paint: boolean, evenIfUnchanged = false): void {
    if (this.#drawing || this.#updating || !this.#live) return;
    this.#drawing = true;
    const started = performance.now();
    try {
      if (!evenIfUnchanged) this.update();
      if (paint && (evenIfUnchanged || this.scene.damage.any)) {
        const timing = this.loop.tick();
        for (const extension of this.extend()) extension.tick?.(timing.dt);
        this.#events.frame(timing);
        this.update();
        this.#paint();
        this.#counts.frameTime = (performance.now() - started) / 1000;
      }
      this.#follow();
    } finally {
      this.#drawing = false;
    }
  }

  #paint(): void {
    const { scene, surface } = this;
    const { damage } = scene;
    const regions = (this.repainted =
      damage.full || !this.renderer.partial ? null : damage.regions);
    const needed = damage.any;
    const onTop = regions && this.renderer === this.#canvas2d ? damage.onTop : undefined;
    damage.clear();
    let drawn = 0;
    try {
      const frame = { canvas: this.canvas, pixelated: this.pixelated, regions };
      if (needed) drawn = renderScene(scene, this.renderer, surface.viewport, frame, onTop);
    } catch (error) {
      scene.root.fault('render', `could not be rendered: ${messageOf(error)}`);
    }
    const frames = this.#counts.frames + 1;
    this.#counts = { ...this.#counts, frames, drawn, culled: scene.drawableCount - drawn };
    // What a demanded frame was still waiting for belongs to that frame.
    const { pending } = this.updater;
    if (this.loop.mode === 'on-demand' && pending.size) {
      void pending.ended().then(() => this.invalidate());
    }
    this.#demanded = false;
  }

  /** Has the DOM follow the scene, and lets listeners hear of it. */
  #follow(): void {
    // Whatever asked for a frame so far has just had it.
    if (this.loop.animating || this.scene.root.dirty) this.loop.request();
    else this.loop.cancel();
    if (this.#moved) {
      this.#moved = false;
      this.#overlay.sync(this.surface.viewport.toCss);
      this.router.refresh();
    }
    for (const callback of this.#afterFrame.splice(0)) callback();
  }
}
