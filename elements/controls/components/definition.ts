import { defineComponent } from '../../../src/components/definitions.ts';
import { size } from '../../../src/style/values.ts';
import { NcData } from '../base/data-element.ts';

/**
 * Defines a component in markup, with one `<nc-composition>` for each state. It can stand anywhere
 * in the page.
 *
 * @tag nc-definition
 * @attr {string} name - What components call it. A control's tag reskins every such control.
 * @attr {number} width - The width of a component that is given none, in px.
 * @attr {number} height - The height of a component that is given none, in px.
 */
export class NcDefinition extends NcData {
  readonly #observer = new MutationObserver(() => this.#define());
  #withdraw: (() => void) | undefined;

  override connectedCallback(): void {
    this.#observer.observe(this, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    this.#define();
  }

  disconnectedCallback(): void {
    this.#observer.disconnect();
    this.#withdraw?.();
  }

  #define(): void {
    this.#withdraw?.();
    // Copies, so that components can tell an edited composition from the one that they have.
    const compositions = [...this.querySelectorAll(':scope > nc-composition')];
    const states = compositions.map((child) => [
      child.getAttribute('state') ?? 'default',
      child.cloneNode(true),
    ]);
    const [width, height] = ['width', 'height'].map((side) => size.parse(this.getAttribute(side)));
    this.#withdraw = defineComponent({
      name: this.getAttribute('name') ?? '',
      size: () => ({ width, height }),
      states: Object.fromEntries(states) as Record<string, Element>,
    });
  }
}
