import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { parsePathData } from 'nc-elements';
import { expectSamePicture, svgPixels } from '../../../support/pixels.js';
import { $, attach, expectRect, scene, takeFaults } from '../../../support/scene.js';

const ARITY = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, z: 0 };
const number = fc.integer({ min: -600, max: 900 }).map((n) => n / 10);
const flag = fc.constantFrom(0, 1);
const step = fc.oneof(
  ...Object.entries(ARITY).map(([letter, n]) =>
    fc.tuple(fc.constant(letter), fc.array(number, { minLength: n, maxLength: n })),
  ),
  fc.tuple(fc.constant('a'), fc.tuple(number, number, number, flag, flag, number, number)),
);
const pathData = fc
  .array(fc.tuple(step, fc.boolean(), fc.constantFrom(' ', ',', ' , ', '\n')), { maxLength: 8 })
  .map((steps) =>
    steps.map(
      ([[letter, args], upper, gap]) => (upper ? letter.toUpperCase() : letter) + args.join(gap),
    ),
  )
  .map((steps) => `M80 90l9 9${steps.join('')}l5 5`);

describe('path data', () => {
  it('has the bounds that SVG finds, for any commands', () => {
    const path = attach('<svg><path/></svg>').querySelector('path');
    const property = fc.property(pathData, (d) => {
      // SVG counts a move that draws nothing.
      fc.pre(!/m[^a-z]*[ma]/i.test(d));
      path.setAttribute('d', d);
      const { minX: x, minY: y, maxX, maxY } = parsePathData(d).bounds;
      const expected = path.getBBox();
      const tolerance = 0.05 + (expected.width + expected.height) / 1000;
      expectRect({ x, y, width: maxX - x, height: maxY - y }, expected, tolerance);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  const PICTURES = {
    'packed numbers and flags': 'M20.5.5e2l60-30 20 40a30 20 0 1040 40 25 25 0 01-50 40z',
    'implied lines after a move': 'm20 20 90 10 0 60zm30 100 90 0 0 50',
    'smooth curves': 'M10 100C30 10 70 10 90 100s60 90 90 0Q150 20 120 60T60 150t-40 20S9 9 50 50',
    'arcs too small, flat and turned':
      'M20 100A5 5 0 0 1 120 100A0 9 0 0 0 150 150A-60 30 45 1 1 60 160',
    'drawing on after a close': 'M30 30h60v60zl20 120H9V+1e2',
  };
  for (const [name, d] of Object.entries(PICTURES)) {
    it(`draws ${name} as SVG does`, async () => {
      const paint = 'fill="red" stroke="blue" stroke-width="3"';
      const canvas = await scene(`<nc-path d="${d}" ${paint}></nc-path>`);
      expectSamePicture(canvas, await svgPixels(`<path d="${d}" ${paint}/>`), { level: 100 });
    });
  }

  it('names the place where bad data goes wrong', async () => {
    const canvas = await scene('<nc-path d="M0 0 L10 oops"></nc-path>');
    expect(takeFaults()[0].message).to.contain('a number is missing after character 8');
    expect($('nc-path').d).to.equal('');
    for (const d of ['L1 1', 'M1 1Z 5', 'M1 1X', 'M0 0A1 1 0 2 0 5 5', 'M1e999 0'])
      $('nc-path').d = d;
    await canvas.updateComplete;
    expect(takeFaults()).to.have.length(5);
  });

  it('gives finite geometry or a SyntaxError for any text', () => {
    const soup = fc.array(fc.constantFrom(...'MmaAcZzsth01.,- e', '1e300', '1e-300'), {
      maxLength: 40,
    });
    const property = fc.property(soup, (parts) => {
      let outline;
      try {
        outline = parsePathData(`M1 1${parts.join('')}`);
      } catch (error) {
        return error instanceof SyntaxError;
      }
      return outline.coordinates.every(Number.isFinite);
    });
    fc.assert(property, { seed: 2, numRuns: 3000 });
  });
});
