import { devtools } from './input.js';
import { attach, onCleanup } from './scene.js';

/** A scene whose clock moves only when the test steps it. */
export async function stillScene(content, attributes = 'width="200" height="200"') {
  const canvas = attach(`<nc-canvas ${attributes}>${content}</nc-canvas>`).firstChild;
  canvas.clock.paused = true;
  await canvas.updateComplete;
  return canvas;
}

export async function preferReducedMotion(reduce = true) {
  const emulate = (features) => devtools('Emulation.setEmulatedMedia', { features });
  onCleanup(() => emulate([]));
  await emulate([{ name: 'prefers-reduced-motion', value: reduce ? 'reduce' : 'no-preference' }]);
}

/** Catches the timers of so many seconds. Returns a function that has them run out. */
export function catchTimers(seconds) {
  const { setTimeout: set, clearTimeout: clear } = window;
  const caught = new Map();
  let id = 0;
  window.setTimeout = (callback, delay) => {
    if (delay !== seconds * 1000) return set(callback, delay);
    caught.set(--id, callback);
    return id;
  };
  window.clearTimeout = (timer) => caught.delete(timer) || clear(timer);
  onCleanup(() => Object.assign(window, { setTimeout: set, clearTimeout: clear }));
  return () => [...caught].forEach(([timer, callback]) => caught.delete(timer) && callback());
}
