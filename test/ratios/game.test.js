import { expect } from '@open-wc/testing';
import { $, attach, seeded } from '../support/scene.js';

const SIZE = 'width="320" height="180"';
const GAME = `<nc-camera follow="#hero" zoom="2" bounds="0 0 400 300" dead-zone="40" lag=".2">
  <nc-collisions subjects="#hero" obstacles=".wall" solid></nc-collisions>
  <nc-polyline class="wall" points="0,0 400,0 400,300 0,300 0,0"></nc-polyline>
  <nc-ellipse class="wall" x="200" y="150" radius-x="60" radius-y="25" rotation="20"></nc-ellipse>
  <nc-circle id="hero" x="50" y="50" radius="6"><nc-body bounce=".8"></nc-body></nc-circle>
</nc-camera>`;

/** Plays in a page of any pixel ratio, and gives the world's state after each second. */
async function play(canvas, random) {
  const [hero, camera] = ['#hero', 'nc-camera'].map((name) => canvas.querySelector(name));
  canvas.clock.paused = true;
  await canvas.updateComplete;
  return Array.from({ length: 10 }, () => {
    hero.firstChild.move(random.between(0, 360), random.between(100, 400));
    for (let i = 0; i < 60; i++) canvas.clock.step();
    canvas.flush();
    const { left, top, right, bottom } = camera.visibleRect;
    return [hero.x, hero.y, left, top, right, bottom];
  });
}

describe(`a seeded game at pixel ratio ${devicePixelRatio}`, () => {
  it('has the world coordinates and camera bounds that it has at ratios 1, 1.5 and 2', async () => {
    const playAnew = async () => {
      const container = attach(`<nc-canvas ${SIZE}>${GAME}</nc-canvas>`);
      const states = await play(container.firstChild, seeded(7));
      const { width } = $('nc-canvas').canvas;
      container.remove();
      return { states, width };
    };
    const real = await playAnew();
    expect(new Set(real.states.map(([, , left]) => left)).size).to.be.above(3);
    const own = Object.getOwnPropertyDescriptor(window, 'devicePixelRatio');
    try {
      for (const value of [1, 1.5, 2]) {
        Object.defineProperty(window, 'devicePixelRatio', { configurable: true, value });
        expect(await playAnew()).to.eql({ states: real.states, width: 320 * value });
      }
    } finally {
      Object.defineProperty(window, 'devicePixelRatio', own);
    }
  });
});
