import { Images } from '../assets/images.ts';
import { Pending } from '../assets/pending.ts';

import { closestNode, flatParent } from '../dom/flat-tree.ts';
import { Overlay } from '../dom/overlay.ts';

import { onSlotChange } from '../dom/tree-sync.ts';
import type { Outline } from '../geometry/outline.ts';
import { Router } from '../input/router.ts';
import { box, type Box, overlaps, type Size } from '../math/box.ts';
import { IDENTITY, type Point, transformPoint } from '../math/matrix.ts';
import type { Effects } from '../primitives/effects.ts';
import type { Fit, Viewport } from '../render/viewport.ts';
import { GEOMETRY, TRANSFORM } from '../scene/dirty.ts';
import type { SceneNode } from '../scene/node.ts';
import { pick } from '../scene/pick.ts';
import { Scene } from '../scene/scene.ts';
import { CssReader } from '../style/css-reader.ts';
import { resolveEffects } from '../style/effects.ts';
import { Probe } from '../style/probe.ts';
import { StyleWatcher } from '../style/style-watcher.ts';

import type { Style } from '../values/style.ts';
import { AnimationLoader } from './animation-loader.ts';
import { AutoHeight } from './auto-height.ts';
import { Builder } from './builder.ts';
import type { Clock } from './clock.ts';
import { Connection } from './connection.ts';
import { type Extension, type ExtensionHooks, Extensions } from './extensions.ts';
import { FindLoader } from './find/loader.ts';
import { Fonts } from './fonts.ts';
import { FrameLoop } from './frame-loop.ts';
import { type RendererChoice, Renderers } from './renderers.ts';
import { type FrameTiming, type RenderMode, Scheduler } from './scheduler.ts';
import { Surface } from './surface.ts';

/** What a stage tells its element. @internal */
export interface StageEvents {
  frame(timing: FrameTiming): void;
  fault(element: HTMLElement, message: string): void;
  /** Tells of a tag in the scene that is not defined. Returns whether its definition is on its way. */
  awaitsDefinition(element: Element): boolean;
}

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

/**
 * The stage of a node that is in a scene.
 *
 * @example
 * stageOfNode(node)?.requestFrame();
 */
export function stageOfNode(node: SceneNode): Stage | undefined {
  // A scene lies a layer below its stage, so it cannot name the type.
  return node.scene?.host as Stage | undefined;
}

/**
 * The stage that shows an element, or will at its next update.
 *
 * @example
 * stageOf(element)?.update();
 */
export function stageOf(element: Element): Stage | undefined {
  let node = closestNode(element);
  while (node && !node.scene) node = closestNode(flatParent(node.element));
  return node && stageOfNode(node);
}

/** One canvas as extensions and elements see it: its scene, and the services around that. */
export class Stage {
  /** The `<nc-canvas>`. */
  readonly element: HTMLElement;
  /** The canvas's own node. */
  readonly root: SceneNode;
  readonly scene: Scene;

  /** @internal */
  readonly scheduler = new Scheduler(() => this.#onAnimationFrame());
  /** @internal */
  readonly pending = new Pending();
  /** @internal */
  readonly images = new Images<SceneNode>(this.pending, (node) => node.mark(GEOMETRY));
  /** @internal */
  readonly extensions = new Extensions(this);
  /** @internal */
  readonly connection = new Connection(this);
  /** @internal */
  readonly find = new FindLoader(this);
  /** @internal */
  readonly animations = new AnimationLoader(this);
  /** @internal */
  readonly renderers = new Renderers(this);
  /** @internal */
  readonly surface: Surface;
  /** @internal */
  readonly probe: Probe;
  /** @internal */
  readonly reader: CssReader;
  /** @internal */
  readonly styles: StyleWatcher;
  /** @internal */
  readonly fonts: Fonts;
  /** @internal */
  readonly builder: Builder;
  /** @internal */
  readonly boxes: Overlay;
  /** @internal */
  readonly router: Router;

  /** @internal */
  pixelated = false;
  /** It is there while the canvas has `height="auto"`. @internal */
  autoHeight: AutoHeight | undefined;
  /** While an export is drawn, this stands in for `viewport` with whatever draws by the view. */
  exportViewport: Pick<Viewport, 'visible' | 'toCss'> | undefined;
  /** How often everything has been declared out of date. @internal */
  invalidations = 0;

  readonly #loop: FrameLoop;
  readonly #events: StageEvents;

  /** @internal */
  constructor(root: SceneNode, events: StageEvents) {
    this.root = root;
    this.element = root.element;
    this.#events = events;
    this.#loop = new FrameLoop(this, events);
    this.scene = new Scene(root, this);
    this.surface = new Surface(root, {
      viewportChanged: () => {
        root.mark(GEOMETRY | TRANSFORM);
        if (this.styles.dependsOnView) this.styles.restyleAll();
        this.invalidate();
      },
      printingChanged: () => {
        this.styles.restyleAll();
        this.flush();
      },
      resized: (final) => {
        this.styles.resized();
        if (!final || !this.#loop.demanded) return;
        this.#loop.frame(this.onScreen);
        if (this.autoHeight?.behind) this.invalidate();
      },
    });
    const { shell } = this.surface;
    this.probe = new Probe(shell.probe);
    this.styles = new StyleWatcher(root, shell.sentinel, {
      wake: this.wake,
      flush: () => this.renderMode !== 'on-demand' && this.#loop.frame(this.onScreen),
    });
    this.reader = new CssReader(this.probe, this.styles);
    this.fonts = new Fonts(this.pending, shell.samples, this.wake);
    this.builder = new Builder(this);
    this.boxes = new Overlay(this.scene);
    this.router = new Router({
      root,
      canvas: shell.canvas,
      fromClient: (x, y) => this.fromClient(x, y),
      pick: (point) => this.pick(point),
      afterFrame: (callback) => this.afterFrame(callback),
      pointed: (element, state, on) => this.styles.pointed(element, state, on),
    });
    this.element.addEventListener('slotchange', onSlotChange);
    shell.canvas.addEventListener('contextrestored', () => {
      this.renderers.current.release?.();
      this.invalidate();
    });
  }

  /** The element that shows the picture. */
  get canvas(): HTMLCanvasElement {
    return this.renderers.current.canvas ?? this.surface.shell.canvas;
  }

  /** An element of the canvas's shadow root that lies over the picture, for real DOM. */
  get overlay(): HTMLElement {
    return this.surface.shell.overlay;
  }

  /** How the scene lies on the canvas. */
  get viewport(): Viewport {
    return this.surface.viewport;
  }

  get stats(): Stats {
    return { fps: this.scheduler.fps, ...this.#loop.counts };
  }

  /** The device pixels that the last frame painted, or `null` for all. */
  get repainted(): readonly Box[] | null {
    return this.#loop.repainted;
  }

  get renderMode(): RenderMode {
    return this.scheduler.mode;
  }

  /** It is in or near the window's view. */
  get onScreen(): boolean {
    return this.scheduler.onScreen;
  }

  /** Frames come whether or not anything changes. */
  get animating(): boolean {
    return this.scheduler.animating;
  }

  /** The clock that an extension has brought, if one has. */
  get clock(): Clock | undefined {
    this.extensions.installNew();
    return this.extensions.list.find(({ hooks }) => hooks.clock)?.hooks.clock;
  }

  /** What an extension's `install` returned for this canvas, if the extension is defined. */
  hooksOf<Hooks extends ExtensionHooks>({ name }: Extension<Hooks>): Hooks | undefined {
    this.extensions.installNew();
    return this.extensions.list.find((other) => other.name === name)?.hooks as Hooks | undefined;
  }

  /** Brings styles, layout, matrices and bounds up to date. During an update it does nothing. */
  update(): void {
    this.#loop.update();
  }

  /** Brings the real boxes up to date too, for what cannot wait for a frame, such as focus. */
  updateBoxes(): void {
    this.update();
    if (this.live && !this.#loop.updating) this.boxes.sync(this.viewport);
  }

  /** Runs a frame now. During one it does nothing. */
  flush(): void {
    this.styles.checkSheets();
    this.#loop.frame(true);
  }

  /** Redraws everything in the next frame. */
  invalidate(): void {
    this.scene.damage.full = this.#loop.demanded = true;
    this.invalidations++;
    this.scheduler.request();
  }

  /** Has a frame be drawn, with its `tick`, even if nothing looks different. */
  requestFrame(): void {
    this.scene.damage.add(box(0, 0, 1, 1), IDENTITY);
    this.wake();
  }

  /** Keeps frames coming until a matching `endAnimation()`. */
  beginAnimation(): void {
    this.scheduler.beginAnimation();
  }

  endAnimation(): void {
    this.scheduler.endAnimation();
  }

  /** Runs a callback once the frame is drawn, which is the time to fire events. */
  afterFrame(callback: () => void): void {
    this.#loop.afterFrame(callback);
    this.wake();
  }

  /** Has `updateComplete` and the exports wait for a load. */
  waitFor(load: Promise<unknown>): void {
    this.pending.add(load);
  }

  /** Fires `nc-error` after the frame. For an element that has a node, use `node.fault`. */
  report(element: HTMLElement, message: string): void {
    this.afterFrame(() => this.#events.fault(element, message));
  }

  /** The outline that a node would have at a size, or as it is now. The scene stays as it was. */
  measure(node: SceneNode, size?: Partial<Size>): Outline | undefined {
    return this.builder.measure(node, size);
  }

  /** The node that takes the pointer at a point in logical pixels. */
  pick(point: Point): SceneNode | null {
    this.update();
    const { portals } = this.scene;
    const outside = !overlaps(this.viewport.visible, box(point.x, point.y, point.x, point.y));
    if (!this.live || (outside && !portals.lifted.size)) return null;
    let node = this.pickPainted(point);
    if (outside && !portals.liftedAround(node)) return null;
    for (const extension of this.extensions.list) {
      if (!extension.hooks.pick) continue;
      const chosen = extension.attempt(node ?? this.root, 'pick', () =>
        extension.hooks.pick!(node, point),
      );
      if (chosen !== undefined) node = chosen;
    }
    return node;
  }

  /** The topmost node there, leaving out one node and the extensions' say. */
  pickPainted({ x, y }: Point, skip?: SceneNode): SceneNode | null {
    const { toCss } = this.viewport;
    return pick(this.scene, toCss, transformPoint(toCss, x, y), skip);
  }

  /** Converts a point from the window to the canvas's logical pixels. */
  fromClient(clientX: number, clientY: number): Point {
    return this.surface.fromClient(clientX, clientY);
  }

  /** From the canvas's CSS pixels to the window's, through whatever transforms the canvas. */
  projection(): DOMMatrix {
    return this.surface.projection();
  }

  /** A CSS colour as it computes inside this canvas; empty if it is none. */
  resolveColor(color: string): string {
    return this.probe.color(color);
  }

  /** The opacity, blending, shadow and filters of a style; `null` if it has none. */
  resolveEffects(style: Style): Effects | null {
    return resolveEffects(style, this.probe);
  }

  // The rest is for the canvas, and for the scene as its host.

  /** @internal */
  get live(): boolean {
    return !!this.connection.signal && this.element.isConnected;
  }

  /** Aborts when the canvas leaves the page. @internal */
  get signal(): AbortSignal {
    return this.connection.signal ?? AbortSignal.abort();
  }

  /** @internal */
  setSize(width: number | undefined, height: number | 'auto' | undefined, fit: Fit): void {
    const auto = height === 'auto';
    this.autoHeight = auto ? new AutoHeight(this) : undefined;
    this.surface.configure({ width, height: auto ? undefined : height }, fit);
    if (auto) this.invalidate();
  }

  /** @internal */
  setRendering(mode: RenderMode, pixelated: boolean, renderer: RendererChoice): void {
    this.scheduler.mode = mode;
    this.pixelated = pixelated;
    this.renderers.choose(renderer);
  }

  /** @internal */
  settled(): Promise<void> {
    return this.#loop.settled();
  }

  /** @internal */
  restyle(): void {
    this.styles.restyle();
    this.fonts.invalidate();
  }

  /** @internal */
  readonly wake = (): void => {
    if (this.renderMode !== 'on-demand') this.scheduler.request();
  };

  /** @internal */
  release(node: SceneNode): void {
    this.images.release(node);
    this.fonts.release(node);
  }

  /** @internal */
  stateChanged(node: SceneNode, state: string): void {
    this.styles.stateChanged(node, state);
  }

  /** @internal */
  awaitsDefinition(element: Element): boolean {
    return this.#events.awaitsDefinition(element);
  }

  #onAnimationFrame(): void {
    Surface.measureAll();
    const { animating, renderMode } = this;
    if (animating && renderMode === 'continuous') this.scene.damage.full = true;
    if (animating || this.#loop.demanded || renderMode !== 'on-demand') {
      this.#loop.frame(this.onScreen, animating);
    }
  }
}
