import { BaseElement, VERBATIM } from '../../../src/core/extension.ts';
import { takeEarlyProperties } from '../../base/attribute-host.ts';

/** The base of tags that hold data for other elements, and draw nothing themselves. */
export class NcData extends BaseElement {
  readonly [VERBATIM]: boolean = true;

  constructor() {
    super();
    // With no slot, neither the page nor the scene renders what is inside.
    this.attachShadow({ mode: 'open' });
  }

  connectedCallback(): void {
    // Properties that were set before the tag was defined.
    Object.assign(this, takeEarlyProperties(this));
  }

  /** For a property's setter: `null` and `undefined` remove the attribute. */
  protected reflect(name: string, value: unknown): void {
    if (value === null || value === undefined) this.removeAttribute(name);
    else this.setAttribute(name, String(value));
  }
}
