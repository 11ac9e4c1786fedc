import type { ReactiveController } from '@lit/reactive-element';
import type { NcElement } from '../extension.ts';

/** Fires `toggle` when a widget has rendered as open or as closed, and did not before. */
export class Toggle implements ReactiveController {
  readonly #host: NcElement & { readonly open: boolean };
  readonly #toggled: ((open: boolean) => void) | undefined;
  #wasOpen = false;

  /** `toggled` is called just before. */
  constructor(host: NcElement & { readonly open: boolean }, toggled?: (open: boolean) => void) {
    this.#host = host;
    this.#toggled = toggled;
    host.addController(this);
  }

  hostUpdated(): void {
    const { open } = this.#host;
    if (open === this.#wasOpen) return;
    this.#wasOpen = open;
    this.#toggled?.(open);
    const [oldState, newState] = open ? ['closed', 'open'] : ['open', 'closed'];
    this.#host.dispatchEvent(new ToggleEvent('toggle', { oldState, newState }));
  }
}
