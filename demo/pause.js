// What the games share: P, Escape, a button and leaving the window all pause.
import { onWindow } from 'nc-elements';

const $ = (selector) => document.querySelector(selector);
const [canvas, button, sign] = [$('main nc-canvas'), $('#pause-button'), $('#paused')];

function setPaused(paused) {
  if (button.disabled) return;
  canvas.clock.paused = paused;
  sign.hidden = !paused;
  button.textContent = paused ? 'Resume' : 'Pause';
}

/** Only a round that is being played can be paused. */
export function allowPause(allowed) {
  if (!sign.hidden) setPaused(false);
  button.disabled = !allowed;
}

$('#pause').addEventListener('nc-press', () => setPaused(sign.hidden));
button.addEventListener('click', ({ detail: clicks }) => {
  setPaused(sign.hidden);
  // Or it would take the next Space, which is meant for the game.
  if (clicks) button.blur();
});
canvas.addEventListener('pointerdown', () => sign.hidden || setPaused(false));
onWindow(sign, 'blur', () => setPaused(true));
