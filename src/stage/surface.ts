import { limits } from '../limits.ts';
import { type Box, box, includePoint, rectOfBox } from '../math/box.ts';
import { type Point, transformPoint, untransformPoint } from '../math/matrix.ts';
import type { SceneNode } from '../scene/node.ts';
import { DEFAULT_SIZE, Shell } from './shell.ts';
import {
  computeViewport,
  type Fit,
  greatestPixelRatio,
  scaleSize,
  type Size,
  type Viewport,
} from './viewport.ts';

export interface SurfaceHost {
  viewportChanged(): void;
  /** The page has laid the canvas out anew; `final` means that it is about to show the result. */
  resized(final: boolean): void;
}

/** Keeps track of a canvas's size, its pixel ratio and its place in the window. */
export class Surface {
  readonly shell: Shell;
  viewport: Viewport = computeViewport({}, 'none', DEFAULT_SIZE, DEFAULT_SIZE, 1);
  readonly #root: SceneNode;
  readonly #host: SurfaceHost;
  readonly #observer = new ResizeObserver((entries) => this.#onResize(entries));
  #logical: Partial<Size> = {};
  #fit: Fit = 'contain';
  /** The device pixels that the browser last gave the canvas, and the size it had then. */
  #snapped: { device: Size; css: Size } | undefined;
  #stale = true;

  constructor(root: SceneNode, host: SurfaceHost) {
    this.shell = new Shell(root.element);
    this.#root = root;
    this.#host = host;
  }

  start(signal: AbortSignal): void {
    this.#stale = true;
    this.#observer.observe(this.#root.element);
    try {
      this.#observer.observe(this.shell.canvas, { box: 'device-pixel-content-box' });
    } catch {
      this.#observer.observe(this.shell.canvas);
    }
    this.#watchPixelRatio(signal);
  }

  stop(): void {
    this.#observer.disconnect();
  }

  configure(logical: Partial<Size>, fit: Fit): void {
    this.#logical = logical;
    this.#fit = fit;
    this.#stale = true;
    this.shell.setNaturalSize(logical);
  }

  poll(thorough: boolean): void {
    if ((thorough || this.#stale) && this.#measure()) this.#host.viewportChanged();
  }

  toScene(clientX: number, clientY: number): Point {
    const { css, toCss } = this.viewport;
    const { x, y } = this.shell.projection().unproject(clientX, clientY);
    return untransformPoint(toCss, denoise(x * css.width), denoise(y * css.height));
  }

  /** The box in the window around a box of the scene. */
  toClient({ minX, minY, maxX, maxY }: Box): DOMRect {
    const { css, toCss } = this.viewport;
    const projection = this.shell.projection();
    const bounds = box();
    for (let corner = 0; corner < 4; corner++) {
      const { x, y } = transformPoint(toCss, corner & 1 ? maxX : minX, corner & 2 ? maxY : minY);
      const client = projection.project(x / css.width, y / css.height);
      includePoint(bounds, denoise(client.x), denoise(client.y));
    }
    return DOMRect.fromRect(rectOfBox(bounds));
  }

  /** Returns whether the viewport changed. */
  #measure(): boolean {
    this.#stale = false;
    const before = this.viewport;
    const css = this.shell.measureHost() ?? {
      width: this.#logical.width || before.css.width,
      height: this.#logical.height || before.css.height,
    };
    const ratio = Math.min(devicePixelRatio, greatestPixelRatio(css));
    if (ratio === devicePixelRatio) this.#root.clearFault('size');
    else this.#root.fault('size', TOO_LARGE);

    const estimate = scaleSize(css, ratio);
    const snapped = this.#snapped;
    // Emulated pixel ratios report unscaled device pixels, so the two have to agree.
    const trusted = snapped && near(snapped.css, css, 0.02) && near(snapped.device, estimate, 1);
    const device = trusted ? snapped.device : estimate;
    const next = computeViewport(this.#logical, this.#fit, css, device, ratio);
    this.shell.setSize(css);
    if (JSON.stringify(next) === JSON.stringify(before)) return false;
    this.viewport = next;
    return true;
  }

  /** A new size for the host resizes the canvas, which is reported before the same paint. */
  #onResize(entries: ResizeObserverEntry[]): void {
    const entry = entries.find(({ target }) => target === this.shell.canvas);
    const [pixels] = entry?.devicePixelContentBoxSize ?? [];
    if (entry && pixels) {
      const device = { width: pixels.inlineSize, height: pixels.blockSize };
      this.#snapped = { device, css: entry.contentRect };
    }
    this.poll(true);
    this.#host.resized(!!entry);
  }

  #watchPixelRatio(signal: AbortSignal): void {
    const onChange = (): void => {
      this.#watchPixelRatio(signal);
      this.poll(true);
    };
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener('change', onChange, { once: true, signal });
  }
}

const TOO_LARGE =
  `needs more than ${limits.canvasSide} device pixels a side or ${limits.canvasArea} in all, ` +
  'so it is drawn at a lower resolution';

function near(a: Size, b: Size, tolerance: number): boolean {
  return Math.abs(a.width - b.width) <= tolerance && Math.abs(a.height - b.height) <= tolerance;
}

/** Rounds away the error of going through the unit square, so that whole pixels stay whole. */
function denoise(value: number): number {
  return Math.round(value * 1024) / 1024;
}
