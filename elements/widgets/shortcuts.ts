import type { ReactiveController } from '@lit/reactive-element';
import {
  editsText,
  matchesShortcut,
  parseShortcut,
  type Shortcut,
} from '../../src/widgets/shortcut.ts';
import {
  flatAncestors,
  isElement,
  type NcElement,
  restrict,
  text,
  windowOf,
} from '../extension.ts';

export const isApple = (): boolean => /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? '');

export const shortcutText = restrict(
  text,
  'a key after any of Mod, Ctrl, Alt, Shift and Meta, such as Mod+S',
  (value) => !!parseShortcut(value, false),
);

const TEXT_FIELD =
  'textarea, input:not([type=checkbox], [type=radio], [type=range]), [contenteditable]';

/** Hears a menu item's shortcut anywhere in its page. */
export class ShortcutListener implements ReactiveController {
  readonly #host: NcElement & { readonly shortcut: string | undefined };
  readonly #pressed: (event: KeyboardEvent) => void;
  #listener: AbortController | undefined;

  constructor(
    host: NcElement & { readonly shortcut: string | undefined },
    pressed: (event: KeyboardEvent) => void,
  ) {
    this.#host = host;
    this.#pressed = pressed;
    host.addController(this);
  }

  get shortcut(): Shortcut | undefined {
    return this.#host.shortcut ? parseShortcut(this.#host.shortcut, isApple()) : undefined;
  }

  hostConnected(): void {
    this.hostUpdate();
  }

  hostUpdate(): void {
    if (!this.#host.shortcut || !this.#host.isConnected) return this.hostDisconnected();
    if (this.#listener) return;
    const { signal } = (this.#listener = new AbortController());
    windowOf(this.#host).addEventListener('keydown', (event) => this.#onKey(event), { signal });
  }

  hostDisconnected(): void {
    this.#listener?.abort();
    this.#listener = undefined;
  }

  #onKey(event: KeyboardEvent): void {
    const { shortcut } = this;
    if (!shortcut || event.defaultPrevented || event.isComposing) return;
    if (!matchesShortcut(shortcut, event)) return;
    const path = event.composedPath().filter(isElement);
    if (path[0]?.matches(TEXT_FIELD) && editsText(shortcut)) return;
    const dialog = path.find((element) => element.matches('nc-dialog, :modal'));
    if (!dialog || flatAncestors(this.#host).includes(dialog)) this.#pressed(event);
  }
}
