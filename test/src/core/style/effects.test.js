import { isWebKit, skipInWebKit } from '../../../support/input.js';
import { expectSamePicture, htmlPixels, svgPixels } from '../../../support/pixels.js';
import { scene } from '../../../support/scene.js';

const OURS = `<nc-rect x="40" y="40" width="70" height="70" fill="red" stroke="navy" stroke-width="12"></nc-rect>
  <nc-rect x="80" y="80" width="70" height="60" fill="#0c8"></nc-rect>`;
const THEIRS = `<rect x="40" y="40" width="70" height="70" fill="red" stroke="navy" stroke-width="12"/>
  <rect x="80" y="80" width="70" height="60" fill="#0c8"/>`;

// Each row: a group's attributes, and the same in CSS. A drop shadow's blur is half a shadow's.
const CASES = [
  ['opacity=".5"', 'opacity:.5'],
  ['opacity="30%"', 'opacity:.3'],
  ['shadow="8 12 10 blue"', 'filter:drop-shadow(8px 12px 5px blue)'],
  ['shadow="#0008 -9px 9px" opacity=".6"', 'filter:drop-shadow(-9px 9px #0008);opacity:.6'],
  ['filter="blur(4px)"', 'filter:blur(4px)'],
  ['filter="hue-rotate(90deg) brightness(70%)"', 'filter:hue-rotate(90deg) brightness(70%)'],
  [
    'filter="drop-shadow(6px 6px 3px red) invert(1)"',
    'filter:drop-shadow(6px 6px 3px red) invert(1)',
  ],
  [
    'scale="2" x="-60" y="-60" shadow="4 4 4 blue"',
    'transform:translate(-60px,-60px) scale(2);filter:drop-shadow(4px 4px 2px blue)',
  ],
  [
    'x="200" rotation="90" shadow="12 0 0 blue"',
    'transform:translate(200px) rotate(90deg);filter:drop-shadow(12px 0 blue)',
  ],
  [
    'x="-170" shadow="100 0 0 blue"',
    'transform:translate(-170px);filter:drop-shadow(100px 0 blue)',
  ],
  [
    'filter="blur(5px)" clip="xywh(20 20 80 80)"',
    'filter:blur(5px);clip-path:xywh(20px 20px 80px 80px) view-box',
  ],
];

/** WebKit applies no CSS filter inside an SVG, so there it goes on a box around one. */
const reference = (css) =>
  isWebKit
    ? htmlPixels(`<div style="height:200px;transform-origin:0 0;${css}">
        <svg xmlns="http://www.w3.org/2000/svg" width="200" height="200">${THEIRS}</svg></div>`)
    : svgPixels(`<g style="${css}">${THEIRS}</g>`);

describe('effects, against the browser’s SVG', () => {
  for (const [attributes, css] of CASES) {
    it(attributes, async () => {
      if (css.includes('scale')) skipInWebKit('it scales the pixels of a filtered box');
      const canvas = await scene(`<nc-group ${attributes}>${OURS}</nc-group>`);
      expectSamePicture(canvas, await reference(css), { level: 14 });
    });
  }

  for (const blend of ['multiply', 'screen', 'difference', 'hue', 'plus-lighter']) {
    it(`blends a group by ${blend}`, async () => {
      const under = 'width="100" height="200" fill="#a74"';
      const canvas = await scene(
        `<nc-rect ${under}></nc-rect><nc-group blend="${blend}">${OURS}</nc-group>`,
      );
      const expected = await svgPixels(
        `<rect ${under}/><g style="mix-blend-mode:${blend}">${THEIRS}</g>`,
      );
      expectSamePicture(canvas, expected, { level: 3 });
    });
  }

  it('fades one shape’s fill and stroke as a whole', async () => {
    const shape =
      'x="40" y="40" width="90" height="90" fill="red" stroke="blue" stroke-width="30" opacity=".5"';
    expectSamePicture(
      await scene(`<nc-rect ${shape}></nc-rect>`),
      await svgPixels(`<rect ${shape}/>`),
      { level: 3 },
    );
  });

  it('multiplies nested opacities', async () => {
    const shape = 'width="90" height="90" fill="red" opacity=".5"';
    const canvas = await scene(`<nc-group opacity=".5"><nc-rect ${shape}></nc-rect></nc-group>`);
    expectSamePicture(canvas, await svgPixels(`<g opacity=".5"><rect ${shape}/></g>`), {
      level: 3,
    });
  });
});
