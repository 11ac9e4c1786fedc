import { defineComponent } from '../../../src/controls/components/definitions.ts';
import { FIELD } from '../../../src/controls/components/template.ts';
import { watchProperties } from '../../../src/controls/components/watch-properties.ts';
import { liveCopy, size } from '../../../src/core/extension.ts';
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
  #unwatch: (() => void) | undefined;
  /** Copies, so that components can tell an edited composition from the one that they have. */
  #compositions: Element[] = [];
  #checkDue = false;

  /** What components call it. A control's tag reskins every such control. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string | null | undefined) {
    this.reflect('name', name);
  }

  /** The width of a component that is given none, in px. */
  get width(): number | undefined {
    return size.parse(this.getAttribute('width'));
  }

  set width(width: number | null | undefined) {
    this.reflect('width', width);
  }

  /** The height of a component that is given none, in px. */
  get height(): number | undefined {
    return size.parse(this.getAttribute('height'));
  }

  set height(height: number | null | undefined) {
    this.reflect('height', height);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    this.#define();
    // Its children are upgraded after it, and only then take properties that were set early.
    this.#checkSoon();
  }

  disconnectedCallback(): void {
    this.#observer.disconnect();
    this.#unwatch?.();
    this.#unwatch = undefined;
    this.#withdraw?.();
  }

  #copyCompositions(): Element[] {
    this.#unwatch?.();
    const copies = [...this.querySelectorAll(':scope > nc-composition')].map((source) =>
      liveCopy(source, FIELD),
    );
    this.#unwatch = watchProperties(this, () => this.#checkSoon());
    return copies;
  }

  #checkSoon(): void {
    if (this.#checkDue) return;
    this.#checkDue = true;
    queueMicrotask(() => {
      this.#checkDue = false;
      if (!this.isConnected) return;
      const copies = this.#copyCompositions();
      if (copies.some((copy, i) => !copy.isEqualNode(this.#compositions[i]))) this.#define(copies);
    });
  }

  #define(compositions = this.#copyCompositions()): void {
    const { name, width, height } = this;
    this.#withdraw?.();
    this.#compositions = compositions;
    this.#withdraw = defineComponent({
      name,
      size: () => ({ width, height }),
      lengths: { width: this.getAttribute('width'), height: this.getAttribute('height') },
      states: Object.fromEntries(
        compositions.map((copy) => [copy.getAttribute('state') ?? 'default', copy]),
      ),
    });
  }
}
