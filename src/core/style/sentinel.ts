import type { Matches } from '../values/matches.ts';
import { CSS_PROPERTIES } from './css-properties.ts';

const FROM_PAGE = [...CSS_PROPERTIES]
  .filter(([name, { from }]) => from === 'page' && name !== 'display')
  .map(([name]) => name);

/**
 * A rendered element that inherits from the canvas, and has a transition on all that a scene takes
 * from the page. So whatever changes one of those, an event tells of it.
 */
export class Sentinel {
  readonly #element: HTMLElement;
  readonly #canvas: HTMLElement;
  #names = FROM_PAGE;
  #followed = -1;
  #values = '';

  constructor(element: HTMLElement, canvas: HTMLElement, suspect: () => void) {
    this.#element = element;
    this.#canvas = canvas;
    for (const type of ['transitionrun', 'transitionend']) element.addEventListener(type, suspect);
  }

  /** `references` are custom properties and units. Returns whether some are new. */
  follow(references: ReadonlySet<string>): boolean {
    if (references.size === this.#followed) return false;
    this.#followed = references.size;
    const variables = [...references].filter((name) => name.startsWith('--'));
    const units = ['rem', ...references].filter((name) => !name.startsWith('--'));
    this.#names = [...new Set([...FROM_PAGE, ...variables])];
    const { style } = this.#element;
    style.transitionProperty = [...this.#names, 'background-color', 'word-spacing'].join();
    style.wordSpacing =
      style.letterSpacing = `calc(${units.map((unit) => `1${unit}`).join(' + ')})`;
    return true;
  }

  /** Notes the values as they are. `own` are the rules on the canvas itself. */
  remember(own: Matches): void {
    this.#values = this.#read(own);
  }

  hasChanged(own: Matches): boolean {
    return this.#read(own) !== this.#values;
  }

  #read(own: Matches): string {
    const inherited = getComputedStyle(this.#canvas);
    const declared = [...CSS_PROPERTIES]
      .filter(([name, { from, initial }]) => from === 'scene' && !initial && own.has(name))
      .map(([name]) => name);
    // Its background and outline are the system colour `Canvas`, which tells the colour scheme.
    // Its two spacings are the sum of the units. Only one of each pair transitions, so the other is
    // never caught halfway.
    const { outlineColor, letterSpacing } = getComputedStyle(this.#element);
    const values = [...this.#names, ...declared].map((name) => inherited.getPropertyValue(name));
    return [...values, outlineColor, letterSpacing].join();
  }
}
