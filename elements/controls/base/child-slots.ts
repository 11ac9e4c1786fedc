import type { ReactiveController } from '@lit/reactive-element';
import { create, isElement, isText, SlotList } from '../../../src/core/extension.ts';
import type { NcElement } from '../../base/element.ts';

/**
 * Hands a widget's children to places in its template, with no `slot` attribute on them. The widget needs
 * `static slotAssignment = 'manual'`.
 *
 * @example
 * #slots = new ChildSlots(this, (child) => (child instanceof Text ? 'label' : 'icons'));
 * render() {
 *   return html`<nc-row>${this.#slots.get('icons')}<nc-text>${this.#slots.get('label')}</nc-text></nc-row>`;
 * }
 */
export class ChildSlots<Name extends string> implements ReactiveController {
  readonly #host: NcElement;
  readonly #nameOf: (child: Element | Text) => Name | undefined;
  readonly #observer: MutationObserver;
  readonly #slots = new Map<Name, { list: SlotList; holder: HTMLElement }>();
  #children = new Map<Name | undefined, (Element | Text)[]>();

  /** `nameOf` is asked before each render. A child with no name is left out. */
  constructor(host: NcElement, nameOf: (child: Element | Text) => Name | undefined) {
    this.#host = host;
    this.#nameOf = nameOf;
    this.#observer = new MutationObserver(() => host.requestUpdate());
    host.addController(this);
  }

  /** What to put in the template, once. */
  get(name: Name): Node {
    if (!this.#slots.has(name)) {
      const list = new SlotList();
      this.#slots.set(name, { list, holder: create('span', '', list.first) });
    }
    return this.#slots.get(name)!.holder;
  }

  hostConnected(): void {
    this.#observer.observe(this.#host, { childList: true });
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  hostUpdate(): void {
    this.#children = new Map();
    for (const child of this.#host.childNodes) {
      if (!isElement(child) && !isText(child)) continue;
      const name = this.#nameOf(child);
      if (!this.#children.get(name)?.push(child)) this.#children.set(name, [child]);
    }
  }

  hostUpdated(): void {
    for (const [name, { list }] of this.#slots) {
      // The browser's own event comes too late for a measurement that follows at once.
      if (list.assign(this.#children.get(name) ?? []))
        list.first.dispatchEvent(new Event('slotchange'));
    }
  }
}
