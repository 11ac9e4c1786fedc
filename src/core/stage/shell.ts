import { css } from '@lit/reactive-element/css-tag.js';
import { create, createHostStyle, type HostStyle } from '../dom/elements.ts';
import { windowOf } from '../dom/realm.ts';
import { Slots } from '../dom/slots.ts';
import type { Size } from '../math/box.ts';
import { projectionOnto } from '../math/projection.ts';

/** What a canvas with no size takes, as `<canvas>` does. */
export const DEFAULT_SIZE: Size = { width: 300, height: 150 };

// The host is sized as an image would be, and never by the DOM inside it.
export const SHELL_STYLES = css`
  :host {
    display: block;
    min-width: 0;
    min-height: 0;
    contain: size layout;
    overflow: clip;
  }
  :host([hidden]) {
    display: none;
  }
  #frame {
    position: relative;
    overflow: clip;
    flex: none;
    user-select: none;
    -webkit-user-select: none;
  }
  canvas {
    width: 100%;
    height: 100%;
    /* Its context would draw all text with the page's. */
    letter-spacing: normal;
    word-spacing: normal;
  }
  /* The page is laid out for paper once more after the last chance to draw. */
  @media print {
    #frame {
      max-width: 100%;
    }
    canvas {
      object-fit: contain;
      object-position: 0 0;
    }
  }
  canvas + canvas {
    pointer-events: none;
  }
  #overlay {
    contain: size layout;
  }
  canvas,
  #overlay,
  i {
    position: absolute;
    top: 0;
    left: 0;
  }
  i {
    visibility: hidden;
    forced-color-adjust: none;
  }
  i:nth-of-type(2),
  i:nth-of-type(3) {
    left: 100%;
  }
  i:nth-of-type(3),
  i:nth-of-type(4) {
    top: 100%;
  }

  #samples div {
    width: max-content;
  }
  #samples div::before {
    content: attr(data-text);
  }
`;

/** The shadow DOM of a canvas. */
export class Shell {
  readonly canvas = create('canvas');
  readonly overlay = create('div', 'overlay');
  readonly probe = create('i');
  readonly sentinel = create('i', 'sentinel');
  readonly samples = create('i', 'samples');
  readonly #corners = Array.from({ length: 4 }, () => create('i'));
  readonly #frame: HTMLElement;
  readonly #host: HTMLElement;
  readonly #hostStyle: HostStyle;

  constructor(host: HTMLElement) {
    const { root, container } = Slots.of(host);

    this.#host = host;
    this.#hostStyle = createHostStyle(root);
    this.show(this.canvas);
    this.overlay.append(container);
    const { canvas, overlay, probe, sentinel, samples } = this;
    this.#frame = create(
      'div',
      'frame',
      canvas,
      overlay,
      ...this.#corners,
      probe,
      sentinel,
      samples,
    );
    root.append(this.#frame);
    this.setNaturalSize({});
    this.setSize(DEFAULT_SIZE);
  }

  /** A renderer's own canvas lies over the usual one, which stays to take input and be measured. */
  show(canvas: HTMLCanvasElement): void {
    canvas.setAttribute('part', 'canvas');
    canvas.ariaHidden = 'true';
    this.canvas.after(canvas);
  }

  /** A `<canvas>` loses its context for good if its window closes, so it leaves that one first. */
  outliveWindow(signal: AbortSignal): void {
    const { canvas } = this;
    const view = windowOf(this.#host);
    if (!canvas.parentNode) this.#frame.prepend(canvas);
    if (view === window) return;
    view.addEventListener('pagehide', ({ persisted }) => persisted || document.adoptNode(canvas), {
      signal,
    });
  }

  /** The size that the host takes unless the page's CSS says otherwise. If it `scales`, it keeps that shape. */
  setNaturalSize({ width, height }: Partial<Size>, scales = true): void {
    const natural = `${width || DEFAULT_SIZE.width}px ${height ?? DEFAULT_SIZE.height}px`;
    this.#hostStyle(
      `contain-intrinsic-size:${natural};` +
        (width ? 'width:fit-content;max-width:100%;' : '') +
        (width && height && scales ? `aspect-ratio:auto ${width}/${height}` : ''),
    );
  }

  /** The host's content box, or `undefined` while it has no area. */
  measureHost(): Size | undefined {
    if (!this.#host.getClientRects().length) return;
    const style = getComputedStyle(this.#host);
    const px = (name: string): number => parseFloat(style.getPropertyValue(name));
    const inner = (size: string, ...sides: string[]): number =>
      (style.boxSizing === 'border-box' ? sides : []).reduce(
        (left, side) => left - px(`padding-${side}`) - px(`border-${side}-width`),
        px(size),
      );
    const [width, height] = [inner('width', 'left', 'right'), inner('height', 'top', 'bottom')];
    return width > 0 && height > 0 ? { width, height } : undefined;
  }

  setSize({ width, height }: Size): void {
    // Computed lengths are rounded to six digits, and layout would round a short one further down.
    this.#frame.style.cssText = `width:${width + 0.005}px;height:${height + 0.005}px`;
  }

  /** From the unit square to the window. Real corners account for any transform or zoom around it. */
  projection(): DOMMatrix {
    return projectionOnto(this.#corners.map((corner) => corner.getBoundingClientRect()));
  }
}
