import { Slots } from '../dom/slots.ts';

/** What a `--nc-*` property computes to when it has been registered, and nothing sets it. */
export const UNSET = 'nc-unset';

/** The computed style of an element. Each value is asked for once. */
export class ComputedValues {
  readonly #element: Element;
  readonly #style: CSSStyleDeclaration;
  readonly #known = new Map<string, string>();

  constructor(element: Element) {
    Slots.reveal(element);
    this.#element = element;
    this.#style = getComputedStyle(element);
  }

  get(name: string): string {
    let text = this.#known.get(name);
    if (text === undefined) this.#known.set(name, (text = this.#read(name)));
    return text;
  }

  /** Its line height as a multiple of its font size; `NaN` for `normal`. */
  get lineHeightFactor(): number {
    const factor = parseFloat(this.get('line-height')) / parseFloat(this.get('font-size'));
    return Number(factor.toFixed(4));
  }

  #read(name: string): string {
    const resolved = (): string => this.#style.getPropertyValue(name).trim();
    // `getComputedStyle` resolves percentages in the first two against a box, which a shape does not
    // have. WebKit's gives `none` for the others on an inline element.
    const depends =
      /^transform(?:-origin)?$/.test(name) ||
      (/^(?:translate|rotate|scale)$/.test(name) && resolved() === 'none');
    const typed = depends && this.#element.computedStyleMap?.().get(name);
    const text = typed ? String(typed) : resolved();
    return text === UNSET ? '' : text;
  }
}
