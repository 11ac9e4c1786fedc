import { memoize } from '../memoize.ts';

/** Colours that mean the same everywhere, and that a canvas takes as they are. */
const LITERAL_COLOR = /^(?:#|(?:rgb|hsl)a?\([^a-z]*\)$)/i;

/** Has the browser compute CSS values as they would be inside one canvas. */
export class Probe {
  #element: HTMLElement;
  #cache = new Map<string, (value: string) => string>();

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** The computed form of a value: colours as `rgb()`, lengths in px. Empty if it is invalid. */
  compute(property: string, value: string): string {
    let compute = this.#cache.get(property);
    if (!compute) {
      compute = memoize((text) => {
        const used = this.#element;
        // In a canvas that is not displayed, WebKit computes an element's style once and for all.
        if (!used.checkVisibility()) {
          this.#element = used.cloneNode() as HTMLElement;
          used.replaceWith(this.#element);
        }
        const { style } = this.#element;
        style.setProperty(property, text);
        const valid = style.getPropertyValue(property);
        const computed = valid && getComputedStyle(this.#element).getPropertyValue(property);
        style.removeProperty(property);
        return computed;
      });
      this.#cache.set(property, compute);
    }
    return compute(value);
  }

  color(value: string): string {
    return LITERAL_COLOR.test(value) ? value : this.compute('color', value);
  }

  /** Call when the colour scheme or the font size around the canvas may have changed. */
  forget(): void {
    this.#cache = new Map();
  }
}
