/** Lets the module load in Node, where there is nothing to extend. */
const Element = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/** The base of tags that hold data for other elements, and draw nothing themselves. */
export class NcData extends Element {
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
}
