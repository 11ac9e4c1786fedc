import { expect } from '@open-wc/testing';
import { colorAt, pixelsOf, screenshot } from '../support/pixels.js';
import { $, frames, mount, scene, seeded } from '../support/scene.js';

const ratio = Number(document.documentElement.dataset.ratio);

function devicePixelBox(element) {
  return new Promise((resolve) => {
    const observer = new ResizeObserver(
      ([
        {
          devicePixelContentBoxSize: [size],
        },
      ]) => {
        observer.disconnect();
        resolve([size.inlineSize, size.blockSize]);
      },
    );
    observer.observe(element, { box: 'device-pixel-content-box' });
  });
}

describe(`size at pixel ratio ${ratio}`, () => {
  it('really runs at that ratio', () => expect(devicePixelRatio).to.equal(ratio));

  for (const left of [0, 0.3, 7.6]) {
    it(`fills the device-pixel box of a canvas 900.375 px wide at ${left} px, with no blur`, async () => {
      const stripes = Array.from(
        { length: 300 },
        (_, i) =>
          `<nc-rect x="${(2 * i) / ratio}" width="${1 / ratio}" height="99" fill="#000"></nc-rect>`,
      );
      const canvas = await scene(
        stripes.join(''),
        `background="#fff" style="width:900.375px;height:50.3px;margin-left:${left}px"`,
      );
      await frames(1);
      expect([canvas.canvas.width, canvas.canvas.height]).to.eql(await devicePixelBox(canvas));
      for (const [pixels, start] of [
        [pixelsOf(canvas), 0],
        [await screenshot(), Math.round(left * ratio)],
      ]) {
        const row = Array.from({ length: 600 }, (_, x) => colorAt(pixels, start + x, 10));
        expect(row).to.eql(row.map((_, x) => (x % 2 ? 'ffffff' : '000000')));
      }
    });
  }

  it('keeps an odd logical size sharp', async () => {
    const canvas = await scene(
      `<nc-rect x="${400 / ratio}" width="${1 / ratio}" height="9" fill="#000"></nc-rect>`,
      'width="481" height="203" background="#fff"',
    );
    expect([399, 400, 401].map((x) => colorAt(canvas, x, 2))).to.eql([
      'ffffff',
      '000000',
      'ffffff',
    ]);
  });

  it('gives a seeded scene the same coordinates, bounds and picks as at any other ratio', async () => {
    const canvas =
      await mount(`<nc-canvas width="320" height="180" style="width:640px"><nc-group scale="2">
      <nc-rect width="10" height="10"></nc-rect></nc-group></nc-canvas>`);
    const [world, body] = [$('nc-group'), $('nc-rect')];
    const random = seeded(3);
    for (let step = 0; step < 50; step++) {
      const [x, y, pan] = [140, 70, 8].map((most) => Math.floor(random() * most));
      Object.assign(body, { x, y });
      world.x = pan;
      canvas.flush();
      const { left, top, width } = body.getBoundingClientRect();
      expect([left, top, width]).to.eql([2 * (pan + 2 * x), 4 * y, 40]);
      expect(world.toLocal(320, 180)).to.eql({ x: (320 - pan) / 2, y: 90 });
      expect([0.1, -0.1].map((dx) => canvas.hitTest(pan + 2 * x + dx, 2 * y + 1))).to.eql([
        body,
        null,
      ]);
    }
  });
});
