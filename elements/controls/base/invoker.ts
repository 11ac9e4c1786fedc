import type { ReactiveController } from '@lit/reactive-element';
import { NODE } from '../../../src/core/extension.ts';
import type { NcElement } from '../../base/element.ts';

export interface InvokerState {
  /** It hears the element's events, and tells screen readers of the popup there. */
  readonly active: boolean;
  readonly expanded?: boolean;
  /** For `aria-haspopup`. */
  readonly kind?: string;
}

/** Follows the element that a popup's `for` names, which can come later or be replaced. */
export class Invoker implements ReactiveController {
  readonly #host: NcElement;
  readonly #types: string[];
  readonly #invoked: (event: Event, invoker: HTMLElement) => void;
  #id: string | undefined;
  #state: InvokerState = { active: false };
  #listeners: AbortController | undefined;
  #described: Element | undefined;

  /** `invoked` is called for events of these types, separated by spaces, on that element. */
  constructor(
    host: NcElement,
    types: string,
    invoked: (event: Event, invoker: HTMLElement) => void,
  ) {
    this.#host = host;
    this.#types = types.split(' ');
    this.#invoked = invoked;
    host.addController(this);
  }

  get element(): HTMLElement | undefined {
    const root = this.#host.getRootNode() as Partial<Document>;
    return (this.#id && root.getElementById?.(this.#id)) || undefined;
  }

  /** The same, with an error if there is none. */
  find(): HTMLElement | undefined {
    const { element } = this;
    if (element || !this.#id) this.#host[NODE].clearFault('for');
    else this.#host[NODE].fault('for', `has for="${this.#id}", but no element has that id`);
    return element;
  }

  follow(id: string | undefined, state: InvokerState): void {
    this.#id = id;
    this.#state = state;
    this.#describe();
  }

  hostConnected(): void {
    const { signal } = (this.#listeners = new AbortController());
    const root = this.#host.getRootNode();
    const onEvent = (event: Event): void => {
      const { element } = this;
      const path = event.composedPath();
      const isOwn = element && path.includes(element) && !path.includes(this.#host);
      if (isOwn && this.#state.active && !event.defaultPrevented) this.#invoked(event, element);
    };
    for (const type of this.#types) root.addEventListener(type, onEvent, { signal });
    // One that comes after the popup is told by the time that a screen reader gets to it.
    root.addEventListener('focusin', () => this.#describe(), { signal, capture: true });
    queueMicrotask(() => this.#describe());
  }

  hostDisconnected(): void {
    this.#listeners?.abort();
    this.#listeners = undefined;
    this.#describe();
  }

  #describe(): void {
    const { active, expanded, kind } = this.#state;
    const element = this.#listeners && active && expanded !== undefined ? this.element : undefined;
    if (this.#described && this.#described !== element) {
      this.#described.removeAttribute('aria-expanded');
      if (kind) this.#described.removeAttribute('aria-haspopup');
    }
    this.#described = element;
    if (element?.getAttribute('aria-expanded') !== String(expanded))
      element?.setAttribute('aria-expanded', String(expanded));
    if (kind && element?.getAttribute('aria-haspopup') !== kind)
      element?.setAttribute('aria-haspopup', kind);
  }
}
