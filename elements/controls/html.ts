import { createSheet } from '../../src/core/dom/elements.ts';
import { Slots } from '../../src/core/dom/slots.ts';
import { rectOutline } from '../../src/core/geometry/outline.ts';
import type { Size } from '../../src/core/math/box.ts';
import { pathPrimitive } from '../../src/core/primitives/primitives.ts';
import type { Drawing } from '../../src/core/scene/drawing.ts';
import type { Presence } from '../../src/core/scene/node.ts';
import { type Extent, extent } from '../../src/core/values/values.ts';
import { attribute } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';

/** In place of the sheet that keeps an element's children from being seen. */
const CSS = `
#box { position: absolute; inset: 0; user-select: text; -webkit-user-select: text; white-space: normal }
#box > span { display: flow-root }`;

let sheet: CSSStyleSheet | undefined;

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

  /** @internal */
  readonly compressible: boolean = true;
  readonly #content = Slots.of(this).container;
  readonly #observer = new ResizeObserver(() => this.requestUpdate());

  constructor() {
    super();
    const { root } = Slots.of(this);
    root.adoptedStyleSheets = [(sheet ??= createSheet(CSS))];
    // Those about its own box come from the scene; its content's would repeat them further up.
    for (const type of ['pointerover', 'pointerout', 'mouseover', 'mouseout']) {
      root.addEventListener(type, (event) => event.isTrusted && event.stopPropagation());
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this.#content);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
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
