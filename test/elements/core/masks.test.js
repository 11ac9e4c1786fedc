// The features that the core shares with SVG, against the browser's own.
import { expect } from '@open-wc/testing';
import { faultText } from '../../support/art.js';
import { mouse, skipInWebKit } from '../../support/input.js';
import {
  CLEAR,
  colorAt,
  decode,
  expectSamePicture,
  pixelsOf,
  svgPixels,
} from '../../support/pixels.js';
import { $, create, expectRect, scene } from '../../support/scene.js';

const MASKED = `<nc-rect id="card" x="20" y="20" width="160" height="160" fill="red"><nc-mask>
  <nc-rect width="120" height="160" fill="white"></nc-rect><nc-circle id="hole" x="60" y="80" radius="30" fill="black"></nc-circle>
  </nc-mask></nc-rect>`;
const STOPS = '<stop stop-color="red"/><stop offset="1" stop-color="blue"/>';

const PAIRS = {
  'a mask': [
    MASKED,
    '<mask id="m"><rect x="20" y="20" width="120" height="160" fill="white"/><circle cx="80" cy="100" r="30"/></mask><rect x="20" y="20" width="160" height="160" fill="red" mask="url(#m)"/>',
  ],
  'a clip path and an alpha mask, after a blur and before opacity': [
    `<nc-rect width="150" height="150" fill="teal" opacity=".7" filter="blur(4px)"><nc-mask mode="alpha"><nc-rect width="200" height="120" fill="#0008"></nc-rect></nc-mask>
      <nc-clip-path fill="none" stroke="red" stroke-width="20"><nc-circle x="60" y="90" radius="40" opacity="0"></nc-circle><nc-rect x="80" y="40" width="100" height="40"></nc-rect></nc-clip-path></nc-rect>`,
    `<clipPath id="c"><circle cx="60" cy="90" r="40"/><rect x="80" y="40" width="100" height="40"/></clipPath><mask id="m" mask-type="alpha"><rect width="200" height="120" fill="#0008"/></mask>
      <rect width="150" height="150" fill="teal" opacity=".7" style="filter:blur(4px)" clip-path="url(#c)" mask="url(#m)"/>`,
  ],
  'a clip path, whatever its shapes cache or cast': [
    `<nc-rect width="200" height="200" fill="red"><nc-clip-path><nc-rect width="50" height="50" shadow="40 40 0 5 black"></nc-rect>
      <nc-group cache><nc-rect x="120" width="50" height="50" fill="none" stroke="blue"></nc-rect></nc-group></nc-clip-path></nc-rect>`,
    '<clipPath id="c"><rect width="50" height="50"/><rect x="120" width="50" height="50"/></clipPath><rect width="200" height="200" fill="red" clip-path="url(#c)"/>',
  ],
  'a transform': [
    '<nc-rect x="60" y="20" width="80" height="40" fill="red" transform="translate(10,30) rotate(30 100 40) skewX(10)"></nc-rect>',
    '<rect x="60" y="20" width="80" height="40" fill="red" transform="translate(10,30) rotate(30 100 40) skewX(10)"/>',
  ],
  'gradients between points and circles': [
    `<nc-rect width="200" height="90" fill="linear-gradient(from 20 0 to 70 20 reflect, red, blue)"></nc-rect>
      <nc-rect y="100" width="200" height="100" fill="radial-gradient(from .4 .5 .1 to .5 .5 .5 fill-box skewX(9), red, blue)"></nc-rect>`,
    `<linearGradient id="a" gradientUnits="userSpaceOnUse" x1="20" x2="70" y2="20" spreadMethod="reflect">${STOPS}</linearGradient>
      <radialGradient id="b" fx=".4" fr=".1" gradientTransform="skewX(9)">${STOPS}</radialGradient>
      <rect width="200" height="90" fill="url(#a)"/><rect y="100" width="200" height="100" fill="url(#b)"/>`,
  ],
  'the mitre limit and paint order': [
    '<nc-polygon points="20 80 120 100 20 120" fill="gold" stroke="blue" stroke-width="16" stroke-miterlimit="9" paint-order="stroke"></nc-polygon>',
    '<polygon points="20 80 120 100 20 120" fill="gold" stroke="blue" stroke-width="16" stroke-miterlimit="9" paint-order="stroke"/>',
  ],
};

function skipCssFilter(svg) {
  if (svg.includes('filter:')) skipInWebKit('it applies no CSS filter inside an SVG');
}

describe("SVG's features in the core", () => {
  for (const [name, [markup, svg]] of Object.entries(PAIRS)) {
    for (const renderer of ['', 'renderer="webgl"']) {
      it(`draws ${name} as SVG does ${renderer && 'in WebGL'}`, async () => {
        skipCssFilter(svg);
        const canvas = await scene(markup, `width="200" height="200" ${renderer}`);
        expectSamePicture(canvas, await svgPixels(svg), { level: 100 });
      });
    }

    it(`exports ${name}`, async () => {
      const text = await (await scene(markup)).toSVG();
      expect(text).not.to.include('<image');
      skipCssFilter(svg);
      expectSamePicture(
        await decode(`data:image/svg+xml,${encodeURIComponent(text)}`),
        await svgPixels(svg),
      );
    });
  }

  it('gives a renderer that knows no masks a picture of the masked element', async () => {
    const canvas = await scene(MASKED);
    const drawn = [];
    await Object.assign(canvas, { renderer: { draw: (primitive) => drawn.push(primitive) } })
      .updateComplete;
    const { image, rect } = drawn.at(-1);
    expect([30, 80].map((x) => colorAt(image, x - rect.x, 100 - rect.y))).to.eql(['ff0000', CLEAR]);
  });

  it('picks only what a mask lets through, and never the mask', async () => {
    const canvas = await scene(MASKED);
    expect([30, 80, 160].map((x) => canvas.hitTest(x, 100)?.id)).to.eql([
      'card',
      undefined,
      undefined,
    ]);
  });

  it('follows a mask that changes, goes and comes', async () => {
    const canvas = await scene(`<nc-group>${MASKED}</nc-group>`);
    const [mask, first] = [$('nc-mask'), pixelsOf(canvas)];
    const after = async (change) => {
      change();
      await canvas.updateComplete;
      return [80, 160].map((x) => colorAt(canvas, x, 100));
    };
    expect(await after(() => ($('#hole').y = 10))).to.eql(['ff0000', CLEAR]);
    expect(await after(() => (mask.hidden = true))).to.eql(['ff0000', 'ff0000']);
    expect(await after(() => (mask.hidden = false))).to.eql(['ff0000', CLEAR]);
    expect(await after(() => (($('#hole').y = 80), mask.remove()))).to.eql(['ff0000', 'ff0000']);
    await after(() => $('#card').append(mask));
    expectSamePicture(canvas, first, { level: 0, pixels: 0 });
    expect(await after(() => $('nc-group').append(create('nc-clip-path')))).to.eql([CLEAR, CLEAR]);
    expectRect($('nc-group').getBBox(), { x: 20, y: 20, width: 160, height: 160 });
  });

  for (const [how, around] of Object.entries({
    drag: (shape) => shape.replace('>', ' drag>'),
    'a transformer': (shape) => `<nc-transformer snap="0">${shape}</nc-transformer>`,
  })) {
    it(`moves an element with a transform along with the pointer, by ${how}`, async () => {
      await scene(
        around(
          '<nc-rect x="20" y="-40" width="30" height="30" transform="rotate(90) scale(2)"></nc-rect>',
        ),
      );
      const { x, y } = $('nc-rect').toScene(0, 0);
      await mouse.move(50, 70);
      await mouse.down();
      await mouse.move(110, 90);
      await mouse.up();
      expectRect(
        { ...$('nc-rect').toScene(0, 0), width: 0, height: 0 },
        { x: x + 60, y: y + 20, width: 0, height: 0 },
      );
    });
  }

  it('refuses bad values by name', async () => {
    await scene(
      '<nc-rect transform="spin(3)" stroke-miterlimit="0" paint-order="up" fill="linear-gradient(from 0 to 9, red)"></nc-rect>',
    );
    const text = faultText();
    for (const name of ['transform', 'stroke-miterlimit', 'paint-order', 'fill'])
      expect(text).to.include(`has ${name}=`);
  });
});
