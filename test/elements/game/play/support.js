import { expect } from '@open-wc/testing';
import { attach } from '../../../support/scene.js';

/** A drawn canvas whose clock moves only when it is stepped. */
export async function still(content, attributes = 'width="200" height="200"') {
  const canvas = attach(`<nc-canvas ${attributes}>${content}</nc-canvas>`).firstChild;
  canvas.clock.paused = true;
  await canvas.updateComplete;
  return canvas;
}

export function run(canvas, seconds, dt = 1 / 60) {
  for (let i = Math.round(seconds / dt); i > 0; i--) canvas.clock.step(dt);
}

export function expectPoint({ x, y }, expected, tolerance = 1e-6) {
  const apart = Math.hypot(x - expected[0], y - expected[1]);
  expect(apart, `${x}, ${y} against ${expected}`).to.be.at.most(tolerance);
}
