import { BaseElement } from '../../../src/core/dom/elements.ts';

/** The base of tags that hold data for other elements, and draw nothing themselves. */
export class NcData extends BaseElement {
  /** @internal */
  readonly verbatim: boolean = true;

  constructor() {
    super();
    // With no slot, neither the page nor the scene renders what is inside.
    this.attachShadow({ mode: 'open' });
  }

  connectedCallback(): void {
    // Properties that were set before the tag was defined.
    for (const [key, value] of Object.entries(this)) {
      if (key in Object.getPrototypeOf(this) && delete this[key as keyof this])
        Object.assign(this, { [key]: value });
    }
  }

  /** For a property's setter: `null` and `undefined` remove the attribute. */
  protected reflect(name: string, value: unknown): void {
    if (value === null || value === undefined) this.removeAttribute(name);
    else this.setAttribute(name, String(value));
  }
}
