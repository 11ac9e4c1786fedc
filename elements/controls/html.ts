import { css } from '@lit/reactive-element/css-tag.js';
import {
  adoptStyles,
  clearStyles,
  type Drawing,
  type Extent,
  extent,
  MEASURE,
  type Outline,
  pathPrimitive,
  PIVOTS_AT_CENTER,
  type Presence,
  rectOutline,
  SHOWS_HTML,
  type Size,
  SIZING,
  type SizingMode,
  Slots,
  stageOf,
  windowOf,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';

/** In place of the sheet that keeps an element's children from being seen. */
const STYLES = css`
  #box {
    position: absolute;
    inset: 0;
    user-select: text;
    -webkit-user-select: text;
    white-space: normal;
  }
  #box > span {
    display: flow-root;
  }
`;

const FIELDS = 'input, textarea, select, [contenteditable], [autofocus]';

/**
 * Real HTML that follows the scene's transforms. It lies above everything that is drawn.
 *
 * @tag nc-html
 */
export class NcHtml extends NcElement {
  /** Width, in px or as a percentage. Unset, it fits its content. */
  @attribute(extent) declare width: Extent | undefined;
  /** Height, in px or as a percentage. Unset, it fits its content. */
  @attribute(extent) declare height: Extent | undefined;

  override get [SIZING](): SizingMode {
    return 'compressible';
  }

  get [PIVOTS_AT_CENTER](): boolean {
    return true;
  }

  get [SHOWS_HTML](): boolean {
    return true;
  }

  readonly #content = Slots.of(this).container;
  #observer: ResizeObserver | undefined;

  constructor() {
    super();
    const { root } = Slots.of(this);
    clearStyles(root);
    adoptStyles(root, STYLES);
    // Those about its own box come from the scene; its content's would repeat them further up.
    for (const type of ['pointerover', 'pointerout', 'mouseover', 'mouseout']) {
      root.addEventListener(type, (event) => {
        if (event.isTrusted) event.stopPropagation();
      });
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer?.disconnect();
    const { ResizeObserver } = windowOf(this);
    // jsdom has none.
    this.#observer = ResizeObserver && new ResizeObserver(() => this.requestUpdate());
    this.#observer?.observe(this.#content);
    const field = this.querySelector<HTMLElement>(FIELDS);
    const stage = field && stageOf(this);
    if (!stage?.stats.frames) return;
    // A script may focus it at once, and until it has its box it cannot take the focus.
    stage.updateBoxes();
    this.querySelector<HTMLElement>('[autofocus]')?.focus({ preventScroll: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
  }

  [MEASURE](): Outline {
    const { width: shown } = this.#content.style;
    const { width, height } = this.#measure(this.boxSize);
    this.#content.style.width = shown;
    return rectOutline(0, 0, width, height);
  }

  protected override get presence(): Presence {
    return 'box';
  }

  protected override draw(): Drawing {
    const { width, height } = this.#measure(this.boxSize);
    const outline = rectOutline(0, 0, width, height);
    return { outline, primitives: [pathPrimitive(outline, '#0000')] };
  }

  #measure({ width, height }: Partial<Size>): Size {
    const content = this.#content;
    content.style.width = width === undefined ? 'max-content' : `${width}px`;
    // Offsets are rounded, and a width that is a little short would wrap the text.
    const exact = (side: keyof Size): number =>
      Math.ceil(parseFloat(getComputedStyle(content)[side]) || 0);
    return { width: width ?? exact('width'), height: height ?? exact('height') };
  }
}
