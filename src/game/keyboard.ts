import { isHtml, type SceneNode, whileStaged, windowOf } from '../core/extension.ts';
import { isAsleep } from '../motion/clock.ts';

/** A key, as a `KeyboardEvent` names it. */
export interface Key {
  /** Its place on the keyboard, such as `KeyW` or `Space`. */
  readonly code: string;
  /** What it means in the user's layout, such as `w` or `Enter`. */
  readonly key: string;
}

export interface KeyboardHost {
  /** Whether the page is to leave a key to the game, and not scroll for it. */
  claims(key: Key): boolean;
  /** `repeated` marks a key that was already down when the host began to listen. */
  changed(key: Key, down: boolean, repeated?: boolean): void;
}

/** Those whose default another part of the game has prevented, which is no reason to ignore them. */
const claimed = new WeakSet<Event>();

export function isNamed({ code, key }: Key, name: string): boolean {
  return [code, key].some((own) => own.toLowerCase() === name.toLowerCase());
}

/** Shortcuts, typing and the keys of the focused control are not the game's. */
function isForGame(event: KeyboardEvent): boolean {
  const { ctrlKey, metaKey, altKey, key, isComposing } = event;
  const isShortcut = (ctrlKey || metaKey || altKey) && !/^(?:Control|Meta|Alt)$/.test(key);
  if (!key || isShortcut || isComposing) return false;
  if (event.defaultPrevented && !claimed.has(event)) return false;
  const [target] = event.composedPath();
  if (!isHtml(target)) return true;
  if (target.matches('button,summary,:any-link,[type=checkbox],[type=button],[type=submit]')) {
    return key !== 'Enter' && (key !== ' ' || target.matches(':any-link'));
  }
  // What has the focus but cannot take it hides a field in a closed shadow root.
  const opaque = target.matches(':focus:not(body,[tabindex])') && !target.shadowRoot;
  return !(opaque || target.isContentEditable || target.matches('input,textarea,select'));
}

/** The keys that are down, followed while a node is in a scene. */
export class Keyboard {
  readonly #node: SceneNode;
  readonly #host: KeyboardHost;
  readonly #held = new Map<string, Key>();

  constructor(node: SceneNode, host: KeyboardHost) {
    this.#node = node;
    this.#host = host;
    whileStaged(node, (stage) => {
      const listeners = new AbortController();
      const { signal } = listeners;
      const view = windowOf(stage.element);
      view.addEventListener('keydown', (event) => stage.onScreen && this.#press(event), { signal });
      view.addEventListener('keyup', (event) => this.#release(event), { signal, capture: true });
      view.addEventListener('blur', () => this.#release(), { signal });
      return () => {
        listeners.abort();
        this.#held.clear();
      };
    });
  }

  isDown(name: string): boolean {
    return !isAsleep(this.#node) && [...this.#held.values()].some((key) => isNamed(key, name));
  }

  #press(event: KeyboardEvent): void {
    if (isAsleep(this.#node) || !isForGame(event)) return;
    const key: Key = { code: event.code, key: event.key };
    if (this.#host.claims(key)) {
      event.preventDefault();
      claimed.add(event);
    }
    if (this.#held.has(key.code)) return;
    this.#held.set(key.code, key);
    this.#host.changed(key, true, event.repeat);
  }

  /** Without an event, all are released. So they are with Meta, under which macOS reports none. */
  #release(event?: KeyboardEvent): void {
    for (const key of [...this.#held.values()]) {
      if (event && event.code !== key.code && event.key !== 'Meta') continue;
      this.#held.delete(key.code);
      this.#host.changed(key, false);
    }
  }
}
