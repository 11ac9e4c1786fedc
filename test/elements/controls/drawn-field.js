import { isWebKit } from '../../support/input.js';
import { $, frames, onCleanup } from '../../support/scene.js';
import { preferReducedMotion } from '../../support/time.js';

/** Keeps the caret from blinking. WebKit's driver cannot ask for reduced motion. */
export async function steadyCaret() {
  if (!isWebKit) return preferReducedMotion();
  const { setInterval } = window;
  window.setInterval = () => 0;
  onCleanup(() => (window.setInterval = setInterval));
}

/** The text and the bars (caret, selection, underline) that the field draws now. */
export async function drawn() {
  await frames(1);
  const canvas = $('nc-canvas');
  const primitives = [];
  let inside = false;
  canvas.renderer = {
    beginClip: () => (inside = true),
    endClip: () => (inside = false),
    draw: (primitive) => inside && primitives.push(primitive),
  };
  canvas.flush();
  canvas.renderer = null;
  const ofKind = (kind) => primitives.filter((primitive) => primitive.kind === kind);
  return { lines: ofKind('text'), bars: ofKind('path').map(({ outline }) => outline) };
}
