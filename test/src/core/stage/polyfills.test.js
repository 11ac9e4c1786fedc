// Safari's canvas has no `filter`, and before 18.4 no `letterSpacing`. Here they are taken away.
import { expect } from '@open-wc/testing';
import { countDifferences, expectSamePicture, pixelsOf } from '../../../support/pixels.js';
import { scene } from '../../../support/scene.js';

const SHAPES = `<nc-rect x="50" y="50" width="80" height="60" fill="linear-gradient(to right, tomato, teal, gold)"></nc-rect>
  <nc-circle x="120" y="120" radius="30" fill="#08f8"></nc-circle>`;
const FILTERS = [
  ...[
    'blur(2px)',
    'blur(5.3px)',
    'brightness(140%)',
    'contrast(.5)',
    'grayscale(.8)',
    'hue-rotate(.3turn)',
  ],
  ...[
    'invert(.9)',
    'opacity(.4)',
    'saturate(2)',
    'sepia(1)',
    'drop-shadow(9px 6px 3px rgb(0 0 0 / .6))',
  ],
  'sepia(1) drop-shadow(-9px 6px lime) blur(3px)',
];
const text = (attributes) =>
  `<nc-text x="5" y="60" font="24px Liberation Sans" ${attributes}>Héllo AVid</nc-text>`;

/** Each has its markup, the same without what is under test, and the level that pixels may differ by. */
const CASES = [
  ...FILTERS.map((filter) => [
    filter,
    `<nc-group filter="${filter}">${SHAPES}</nc-group>`,
    SHAPES,
    14,
  ]),
  [
    'a filter under opacity and a shadow',
    `<nc-group filter="invert(1)" opacity=".6" shadow="5 5 2 red">${SHAPES}</nc-group>`,
    SHAPES,
    14,
  ],
  ['letter spacing', text('letter-spacing="4"'), text(''), 160],
  [
    'outlined, wrapped letter spacing',
    text('letter-spacing="3" width="130" stroke="red"'),
    text(''),
    160,
  ],
];

describe('a canvas without filter and letterSpacing', () => {
  const { prototype } = CanvasRenderingContext2D;
  const originals = Object.getOwnPropertyDescriptors(prototype);
  const expected = [];

  before(async () => {
    for (const [, markup] of CASES) {
      const canvas = await scene(markup);
      expected.push([pixelsOf(canvas), canvas.firstChild.getBBox().width]);
      canvas.remove();
    }
    delete prototype.filter;
    delete prototype.letterSpacing;
  });
  after(() => Object.defineProperties(prototype, originals));

  CASES.forEach(([name, markup, plain, level], i) => {
    it(`draws ${name} as one with them does`, async () => {
      const [pixels, width] = expected[i];
      const canvas = await scene(markup);
      expectSamePicture(canvas, pixels, { level, pixels: 12 });
      expect(canvas.firstChild.getBBox().width).to.be.closeTo(width, 0.1);
      expect(countDifferences(pixelsOf(await scene(plain)), pixels, level)).to.be.above(100);
      expect('filter' in prototype).to.equal(false);
    });
  });
});
