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
