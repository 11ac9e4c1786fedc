import { memoize } from '../memoize.ts';

/** Colours that mean the same everywhere, and that a canvas takes as they are. */
const LITERAL_COLOR = /^(?:#|(?:rgb|hsl)a?\([^a-z]*\)$)/i;

/** By colour scheme and name. Asking costs a restyle, which adds up over many canvases. */
const namedColors = new Map<string, string>();

/** Has the browser compute CSS values as they would be inside one canvas. */
export class Probe {
  #element: HTMLElement;
  #cache = new Map<string, (value: string) => string>();

  #scheme = '';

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
    if (LITERAL_COLOR.test(value)) return value;
    if (!/^(?!currentcolor)[a-z]+$/i.test(value)) return this.compute('color', value);
    const key = `${this.#scheme} ${value}`;
    const color = namedColors.get(key) ?? this.compute('color', value);
    // What names no colour has no bound in number.
    if (color && this.#scheme) namedColors.set(key, color);
    return color;
  }

  /** Call when the colour scheme or the font size may have changed. `scheme` tells colour schemes apart. */
  forget(scheme: string): void {
    this.#scheme = scheme;
    this.#cache = new Map();
  }
}
