import { expect } from '@open-wc/testing';
import { parsePathData, PathMeasure } from 'nc-elements';
import { isWebKit } from '../../support/input.js';
import { countPainted, expectSamePicture, pixelsOf, svgPixels } from '../../support/pixels.js';
import { reactive } from '../../support/reactive.js';
import { attach, scene } from '../../support/scene.js';

const PATHS = [
  'M20 20H180V100L60 170Z',
  'M20 150C20 10 120 10 100 100S180 190 180 40',
  'M20 100Q60 0 100 100T180 100',
  'M40 100A60 35 20 1 1 120 150',
];
const PEN = 'fill="none" stroke="navy" stroke-width="4"';
const dashed = (tag, progress) =>
  svgPixels(`<${tag} pathLength="1" stroke-dasharray="1 2" stroke-dashoffset="${1 - progress}"/>`);

describe('draw-on progress', () => {
  for (const d of PATHS) {
    it(`draws as much of ${d} as an SVG dash does`, async () => {
      const canvas = await scene(`<nc-path d="${d}" ${PEN}></nc-path>`);
      for (const progress of [0.8, 0.15, 0.5]) {
        canvas.firstChild.progress = progress;
        await canvas.updateComplete;
        expectSamePicture(canvas, await dashed(`path d="${d}" ${PEN}`, progress), { level: 110 });
      }
    });
  }

  it('goes through subpaths one after another', async () => {
    const canvas = await scene(`<nc-path d="M0 20h100M0 60h100" progress="75%" ${PEN}></nc-path>`);
    expectSamePicture(canvas, await svgPixels(`<path d="M0 20h100M0 60h50" ${PEN}/>`));
  });

  for (const [tag, svg] of [
    ['nc-circle x="100" y="100" radius="70"', 'circle cx="100" cy="100" r="70"'],
    ['nc-rect x="20" y="20" width="150" height="90"', 'rect x="20" y="20" width="150" height="90"'],
    [
      'nc-rect x="20" y="20" width="150" height="90" corner-radius="25"',
      'rect x="20" y="20" width="150" height="90" rx="25"',
    ],
  ]) {
    it(`starts <${tag}> where SVG does`, async () => {
      const canvas = await scene(`<${tag} progress=".4" ${PEN}>`);
      // In WebKit, 6 pixels at the edge of the circle are just over the level.
      const pixels = isWebKit ? 8 : 4;
      expectSamePicture(canvas, await dashed(`${svg} ${PEN}`, 0.4), { level: 110, pixels });
    });
  }

  it('shows nothing at 0, traces in the fill, and fills at 1', async () => {
    const canvas = await scene(
      '<nc-path d="M20 20h100v100H20Z" fill="red" stroke-width="2" progress="0"></nc-path>',
    );
    expect(countPainted(pixelsOf(canvas))).to.equal(0);
    for (const [progress, svg] of [
      [0.25, '<path d="M20 20h100" stroke="red" stroke-width="2"/>'],
      [1, '<path d="M20 20h100v100H20Z" fill="red"/>'],
    ]) {
      canvas.firstChild.progress = progress;
      await canvas.updateComplete;
      expectSamePicture(canvas, await svgPixels(svg));
    }
  });

  it('measures a path with a PathMeasure that is kept in reactive state', () => {
    const { x, y } = reactive(new PathMeasure(parsePathData('M0 0H10'))).pointAt(5);
    expect([x, y]).to.eql([5, 0]);
  });
});

describe('PathMeasure', () => {
  for (const d of [...PATHS, 'M0 0h50M10 40l30 40']) {
    it(`measures ${d} as SVG does`, () => {
      const svg = attach(`<svg><path d="${d}"/></svg>`).querySelector('path');
      const path = new PathMeasure(parsePathData(d));
      expect(path.length).to.be.closeTo(svg.getTotalLength(), 0.2);
      for (const share of [-1, 0, 0.13, 0.37, 0.71, 1, 2]) {
        const [a, b] = [
          path.pointAt(share * path.length),
          svg.getPointAtLength(share * path.length),
        ];
        expect(Math.hypot(a.x - b.x, a.y - b.y), `at ${share}`).to.be.below(0.3);
      }
    });
  }
});
