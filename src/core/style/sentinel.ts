import { unsafeCSS } from '@lit/reactive-element/css-tag.js';
import { adoptStyles } from '../dom/elements.ts';
import type { Matches } from '../values/matches.ts';
import { CSS_PROPERTIES, NATIVE_PAINTS } from './css-properties.ts';

const FROM_PAGE = [...CSS_PROPERTIES].flatMap(([name, { from }]) =>
  from === 'page' && name !== 'display' ? name : [],
);

// Its background and outline are the system colour `Canvas`, which tells the colour scheme, and its
// two spacings are a sum of units. Only one of each pair transitions, so the other is never caught halfway.
const TRANSITIONS = [...FROM_PAGE, ...NATIVE_PAINTS, 'background-color', 'word-spacing'];
const STYLES = unsafeCSS(
  `#sentinel{background:Canvas;outline-color:Canvas;word-spacing:1rem;letter-spacing:1rem;` +
    `transition-property:${TRANSITIONS};transition-duration:1ms;transition-behavior:allow-discrete}`,
);

/**
 * A rendered element that inherits from the canvas, and has a transition on all that a scene takes
 * from the page. So whatever changes one of those, an event tells of it.
 */
export class Sentinel {
  readonly #element: HTMLElement;
  readonly #canvas: HTMLElement;
  #variables: string[] = [];
  #followed = 0;
  #values = '';

  constructor(element: HTMLElement, canvas: HTMLElement, suspect: () => void) {
    this.#element = element;
    this.#canvas = canvas;
    adoptStyles(canvas.shadowRoot!, STYLES);
    for (const type of ['transitionrun', 'transitionend']) element.addEventListener(type, suspect);
  }

  /** The system colour `Canvas`. */
  get pageColor(): string {
    return getComputedStyle(this.#element).outlineColor;
  }

  /** Changes with the colour scheme, and with the size of any unit in use. */
  get surroundings(): string {
    return `${this.pageColor} ${getComputedStyle(this.#element).letterSpacing}`;
  }

  /** `references` are custom properties and units. Returns whether some are new. */
  follow(references: ReadonlySet<string>): boolean {
    if (references.size === this.#followed) return false;
    this.#followed = references.size;
    this.#variables = [...references].filter((name) => name.startsWith('--'));
    const units = [...references].filter((name) => !name.startsWith('--') && name !== 'rem');
    const { style } = this.#element;
    style.transitionProperty = [...TRANSITIONS, ...this.#variables].join();
    style.wordSpacing =
      style.letterSpacing = `calc(${['rem', ...units].map((unit) => `1${unit}`).join(' + ')})`;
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
    const names = [
      ...FROM_PAGE,
      ...this.#variables,
      ...NATIVE_PAINTS.filter((name) => own.has(name)),
    ];
    return names.map((name) => inherited.getPropertyValue(name)).join() + this.surroundings;
  }
}
