import { windowOf } from '../../../src/core/extension.ts';

// A native control has its new value before any listener hears of it. An element's own listeners come
// too late to tell its form in time, so one on the window comes first.

const EVENTS = ['input', 'click'];

const listeners = new WeakMap<EventTarget, (event: Event) => void>();
const countByWindow = new Map<Window, number>();

function onEvent(event: Event): void {
  listeners.get(event.composedPath()[0])?.(event);
}

/** Has a listener hear a native control's `input` and `click` before the page does. Returns a function that ends this. */
export function listenEarly(native: Element, listener: (event: Event) => void): () => void {
  const view = windowOf(native);
  listeners.set(native, listener);
  countByWindow.set(view, (countByWindow.get(view) ?? 0) + 1);
  if (countByWindow.get(view) === 1)
    for (const type of EVENTS) view.addEventListener(type, onEvent, true);
  return () => {
    countByWindow.set(view, countByWindow.get(view)! - 1);
    if (countByWindow.get(view)) return;
    countByWindow.delete(view);
    for (const type of EVENTS) view.removeEventListener(type, onEvent, true);
  };
}
