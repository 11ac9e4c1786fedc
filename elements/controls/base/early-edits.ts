import { windowOf } from '../../../src/core/extension.ts';

// A native control has its new value before any listener hears of it. An element's own listeners come
// too late to tell its form in time, so one on the window comes first.

const EVENTS = ['input', 'click'];

const byNative = new WeakMap<EventTarget, EarlyEdits>();
const countByWindow = new Map<Window, number>();

function onEvent(event: Event): void {
  byNative.get(event.composedPath()[0])?.hear(event);
}

/** Tells of each edit of a native control once, before the page hears of it. */
export class EarlyEdits {
  readonly #native: Element;
  readonly #edited: (event: Event) => void;
  readonly #toggled: () => void;
  #view: Window | undefined;
  #heard: Event | undefined;

  /** `toggled` is for a checkbox's click, which may yet be cancelled. */
  constructor(native: Element, edited: (event: Event) => void, toggled = (): void => {}) {
    this.#native = native;
    this.#edited = edited;
    this.#toggled = toggled;
    byNative.set(native, this);
    // The window cannot see into a closed shadow root.
    native.addEventListener('input', (event) => {
      if (event !== this.#heard) edited(event);
      this.#heard = undefined;
    });
  }

  hear(event: Event): void {
    if (event.type === 'input') {
      this.#heard = event;
      this.#edited(event);
    } else if (this.#native.matches('[type=checkbox]')) {
      // It is toggled before its click, and toggled back with no event if that is cancelled.
      this.#toggled();
      setTimeout(this.#toggled);
    }
  }

  start(): void {
    this.stop();
    const view = (this.#view = windowOf(this.#native));
    countByWindow.set(view, (countByWindow.get(view) ?? 0) + 1);
    if (countByWindow.get(view) === 1)
      for (const type of EVENTS) view.addEventListener(type, onEvent, true);
  }

  stop(): void {
    const view = this.#view;
    if (!view) return;
    this.#view = undefined;
    countByWindow.set(view, countByWindow.get(view)! - 1);
    if (countByWindow.get(view)) return;
    countByWindow.delete(view);
    for (const type of EVENTS) view.removeEventListener(type, onEvent, true);
  }
}
