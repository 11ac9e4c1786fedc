import { windowOf } from '../dom/realm.ts';
import { MAX_AREA, MAX_SIDE } from '../limits.ts';
import { box, type Box, includePoint, rectOfBox, type Size, transformBox } from '../math/box.ts';
import { type Point, untransformPoint } from '../math/matrix.ts';
import { project } from '../math/projection.ts';
import {
  computeViewport,
  type Fit,
  greatestPixelRatio,
  scaleSize,
  type Viewport,
} from '../render/viewport.ts';
import type { SceneNode } from '../scene/node.ts';
import { DEFAULT_SIZE, Shell } from './shell.ts';

export interface SurfaceHost {
  viewportChanged(): void;
  /** The page has gone over to its print styles, or back. No frame comes before it is printed. */
  printingChanged(): void;
  /** The page has laid the canvas out anew; `final` means that it is about to show the result. */
  resized(final: boolean): void;
}

/** 96 CSS pixels make an inch, and printers have 300 dots to it or more. */
const PRINT_RATIO = 300 / 96;

/** Keeps track of a canvas's size, its pixel ratio and its place in the window. */
export class Surface {
  /** Those that have started, and are yet to be measured. */
  static readonly #unmeasured = new Set<Surface>();

  readonly shell: Shell;
  viewport: Viewport = computeViewport({}, 'none', DEFAULT_SIZE, DEFAULT_SIZE, 1);
  /** The page is telling its resize observers. To resize the host now would be a loop error. */
  observing = false;
  readonly #root: SceneNode;
  readonly #host: SurfaceHost;
  #observer: ResizeObserver | undefined;
  #logical: Partial<Size> = {};
  #fit: Fit = 'contain';
  /** The device pixels that the browser last gave the canvas, and the size it had then. */
  #snapped: { device: Size; css: Size } | undefined;
  #stale = true;

  /** `measureAll` has seen to it in this frame. */
  #justMeasured = false;
  #printing = false;

  /** Measures all new canvases before it sizes any, so that the page is laid out once and not for each. */
  static measureAll(): void {
    if (Surface.#unmeasured.size < 2) return;
    const sizes = Array.from(
      Surface.#unmeasured,
      (surface) => [surface, surface.shell.measureHost()] as const,
    );
    for (const [surface, size] of sizes) {
      surface.#resize(size);
      surface.#justMeasured = true;
    }
  }

  constructor(root: SceneNode, host: SurfaceHost) {
    this.shell = new Shell(root.element);
    this.#root = root;
    this.#host = host;
  }

  start(signal: AbortSignal): void {
    this.#stale = true;
    Surface.#unmeasured.add(this);
    this.#observer = new (windowOf(this.#root.element).ResizeObserver)((entries) =>
      this.#onResize(entries),
    );
    this.#observer.observe(this.#root.element);
    try {
      this.#observer.observe(this.shell.canvas, { box: 'device-pixel-content-box' });
    } catch {
      this.#observer.observe(this.shell.canvas);
    }
    this.#watchPixelRatio(signal);
    this.#watchPrinting(signal);
    this.shell.outliveWindow(signal);
  }

  stop(): void {
    Surface.#unmeasured.delete(this);
    this.#observer?.disconnect();
  }

  configure(logical: Partial<Size>, fit: Fit): void {
    this.#logical = logical;
    this.#fit = fit;
    this.#stale = true;
    this.shell.setNaturalSize({ width: logical.width, height: logical.height || undefined });
  }

  /** Has the host be as tall as some logical pixels, unless the page's CSS says otherwise. */
  setContentHeight(height: number): void {
    this.#stale = true;
    this.shell.setNaturalSize({ width: this.#logical.width, height }, this.#fit !== 'none');
  }

  poll(thorough: boolean): void {
    if (this.#stale || (thorough && !this.#justMeasured)) this.#resize(this.shell.measureHost());
    this.#justMeasured = false;
  }

  /** From the window to the canvas's logical pixels. */
  fromClient(x: number, y: number): Point {
    const inCanvas = project(this.projection().inverse(), { x, y });
    return untransformPoint(this.viewport.toCss, inCanvas.x, inCanvas.y);
  }

  /** The box in the window around a box of the scene. */
  toClient(inScene: Box): DOMRect {
    const { minX, minY, maxX, maxY } = transformBox(this.viewport.toCss, inScene);
    const projection = this.projection();
    const bounds = box();
    for (let corner = 0; corner < 4; corner++) {
      const { x, y } = project(projection, {
        x: corner & 1 ? maxX : minX,
        y: corner & 2 ? maxY : minY,
      });
      includePoint(bounds, x, y);
    }
    return DOMRect.fromRect(rectOfBox(bounds));
  }

  /** From the canvas's CSS pixels to the window's. */
  projection(): DOMMatrix {
    const { width, height } = this.viewport.css;
    return this.shell.projection().scale(1 / width, 1 / height);
  }

  #resize(host: Size | undefined): void {
    this.#stale = false;
    Surface.#unmeasured.delete(this);
    const before = this.viewport;
    const css = host ?? {
      width: this.#logical.width || before.css.width,
      height: this.#logical.height || before.css.height,
    };
    const { devicePixelRatio } = windowOf(this.#root.element);
    const wanted = this.#printing ? Math.max(devicePixelRatio, PRINT_RATIO) : devicePixelRatio;
    const ratio = Math.min(wanted, greatestPixelRatio(css));
    if (ratio >= devicePixelRatio) this.#root.clearFault('size');
    else this.#root.fault('size', TOO_LARGE);

    const estimate = scaleSize(css, ratio);
    const snapped = this.#snapped;
    // Emulated pixel ratios report unscaled device pixels, so the two have to agree.
    const trusted = snapped && near(snapped.css, css, 0.02) && near(snapped.device, estimate, 1);
    const device = trusted ? snapped.device : estimate;
    const next = computeViewport(this.#logical, this.#fit, css, device, ratio);
    if (JSON.stringify(next) === JSON.stringify(before)) return;
    this.shell.setSize(css);
    this.viewport = next;
    this.#host.viewportChanged();
  }

  /** A new size for the host resizes the canvas, which is reported before the same paint. */
  #onResize(entries: ResizeObserverEntry[]): void {
    const entry = entries.find(({ target }) => target === this.shell.canvas);
    const [pixels] = entry?.devicePixelContentBoxSize ?? [];
    if (entry && pixels) {
      const device = { width: pixels.inlineSize, height: pixels.blockSize };
      this.#snapped = { device, css: entry.contentRect };
    }
    this.#resize(this.shell.measureHost());
    this.observing = true;
    try {
      this.#host.resized(!!entry);
    } finally {
      this.observing = false;
    }
  }

  #watchPrinting(signal: AbortSignal): void {
    const onChange = ({ matches }: MediaQueryListEvent): void => {
      this.#printing = matches;
      this.#stale = true;
      this.#host.printingChanged();
    };
    windowOf(this.#root.element)
      .matchMedia('print')
      .addEventListener('change', onChange, { signal });
  }

  #watchPixelRatio(signal: AbortSignal): void {
    const onChange = (): void => {
      this.#watchPixelRatio(signal);
      this.#resize(this.shell.measureHost());
    };
    const view = windowOf(this.#root.element);
    const query = view.matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`);
    query.addEventListener('change', onChange, { once: true, signal });
  }
}

const TOO_LARGE =
  `needs more than ${MAX_SIDE} device pixels a side or ${MAX_AREA} in all, ` +
  'so it is drawn at a lower resolution';

function near(a: Size, b: Size, tolerance: number): boolean {
  return Math.abs(a.width - b.width) <= tolerance && Math.abs(a.height - b.height) <= tolerance;
}
