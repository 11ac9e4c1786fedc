import type { NcElement } from '../extension.ts';

/** A listener for `pointerenter` and `pointerleave` on a part of a widget, which it then renders again. */
export class Hover implements EventListenerObject {
  isOver = false;
  readonly #host: NcElement;

  constructor(host: NcElement) {
    this.#host = host;
  }

  handleEvent({ type }: Event): void {
    this.isOver = type === 'pointerenter';
    this.#host.requestUpdate();
  }
}
