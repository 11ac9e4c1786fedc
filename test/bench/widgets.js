// Scenes of layout and controls. No peer has those, so each is timed against its own worst case.
import '../../dist/nc-elements.js';
import { finish } from './contenders/finish.js';
import { HEIGHT, scaled, SCENES as PEER_SCENES, WIDTH } from './scenes.js';

const thousand = (markup) => Array.from({ length: scaled(1000) }, (_, i) => markup(i)).join('');

const SCENES = {
  hovering: {
    markup: `<nc-tiles columns="32" gap="5" padding="4" font-size="10">${thousand((i) => `<nc-button width="34" height="17">${i}</nc-button>`)}</nc-tiles>`,
    change(canvas, step) {
      const at = { clientX: 20 + (step % 30) * 39, clientY: 12 + (step % scaled(29)) * 22 };
      const init = { ...at, bubbles: true, composed: true, pointerType: 'mouse', isPrimary: true };
      canvas.canvas.dispatchEvent(new PointerEvent('pointermove', init));
    },
    everything: (canvas) => canvas.invalidate(),
  },
  relabelling: {
    markup: `<nc-column width="600">${thousand((i) => `<nc-row gap="8"><nc-text>Row ${i}</nc-text><nc-rect width="40"></nc-rect></nc-row>`)}</nc-column>`,
    change(canvas, step) {
      canvas.firstChild.children[step % 30].firstChild.textContent = `Row, at step ${step}`;
    },
    everything(canvas, step) {
      canvas.firstChild.letterSpacing = step % 2;
    },
  },
  theming: {
    // With no paint of their own, all take the accent.
    markup: PEER_SCENES.moving
      .shapes()
      .map(({ round, x, y, width, height }) =>
        round
          ? `<nc-circle x="${x}" y="${y}" radius="${width / 2}"></nc-circle>`
          : `<nc-rect x="${x}" y="${y}" width="${width}" height="${height}"></nc-rect>`,
      )
      .join(''),
    warmUp: 20,
    change: (canvas, step) => canvas.style.setProperty('--nc-accent', `rgb(${step * 4} 90 200)`),
    everything: (canvas) => canvas.invalidate(),
  },
};

/** The times of a small change and of doing everything again: in all, and for the frame alone. */
export async function* measureWidgets(name, nextFrame) {
  const scene = SCENES[name];
  const container = document.querySelector('#container');
  container.innerHTML = `<nc-canvas width="${WIDTH}" height="${HEIGHT}">${scene.markup}</nc-canvas>`;
  const canvas = container.firstChild;
  await canvas.updateComplete;
  const results = {};
  for (const action of ['change', 'everything']) {
    const times = [];
    const frameTimes = [];
    // A full redraw warms its code up in one step, where a small change needs many.
    const warmUp = scene.warmUp ?? (action === 'change' ? 1000 : 20);
    for (let step = 1; step <= warmUp + 40; step++) {
      if (step > warmUp - 5) await nextFrame();
      const start = performance.now();
      scene[action](canvas, step);
      const changed = performance.now();
      canvas.flush();
      finish(canvas.canvas);
      void document.body.offsetWidth;
      const end = performance.now();
      if (step <= warmUp) continue;
      times.push(end - start);
      frameTimes.push(end - changed);
      yield;
    }
    results[action] = { times, frameTimes, drawn: canvas.stats.drawn };
  }
  return results;
}
