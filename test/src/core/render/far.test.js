// What lies far from the origin, or is seen at an extreme zoom, looks and is picked as it would be near.
import { expect } from '@open-wc/testing';
import { skipInWebKit } from '../../../support/input.js';
import { decode, expectSamePicture, pixelsOf } from '../../../support/pixels.js';
import { scene, seeded, takeFaults } from '../../../support/scene.js';

/** Each draws around 0, 0. `at` gives a point's coordinates, and `size` a length. */
const FIGURES = {
  'a polyline': (at, size) =>
    `<nc-polyline points="${at(-80, 40)} ${at(-20, -60)} ${at(30, 50)} ${at(90, -30)}"
      stroke="navy" stroke-width="${size(7)}"></nc-polyline>`,
  'a dashed line': (at, size) =>
    `<nc-polyline points="${at(-80, 40)} ${at(90, -30)}" stroke="navy" stroke-width="${size(9)}"
      stroke-dash="${size(20)} ${size(11)}"></nc-polyline>`,
  'a polygon with a gradient': (at, size) =>
    `<nc-polygon points="${at(-70, 60)} ${at(0, -70)} ${at(80, 50)}" fill="linear-gradient(red, blue)"
      stroke="black" stroke-width="${size(4)}"></nc-polygon>`,
  'a curve': (at) =>
    `<nc-path d="M${at(-80, 60)} C${at(-60, -150)} ${at(70, -90)} ${at(80, 40)}" fill="teal"></nc-path>`,
  'a clip': (at, size) =>
    `<nc-polygon points="${at(-70, 60)} ${at(0, -70)} ${at(80, 50)}" fill="gold" clip>
      <nc-circle x="${at(20, 20).split(',')[0]}" y="${at(20, 20).split(',')[1]}" radius="${size(45)}" fill="red"></nc-circle>
    </nc-polygon>`,
};

/** Where the camera looks, and how closely. */
const VIEWS = {
  'at 1.7e12': { x: 1.7e12, y: 0, zoom: 1 },
  'at 1e8, 1e8': { x: 1e8, y: -1e8, zoom: 2 },
  'at a zoom of 1e6': { x: 40, y: 30, zoom: 1e6 },
  'at a zoom of 1e-6': { x: 1.7e12, y: 0, zoom: 1e-6 },
};
const NEAR = { x: 0, y: 0, zoom: 1 };

function view({ x, y, zoom }, figure, attributes = '') {
  const content = figure(
    (u, v) => `${x + u / zoom},${y + v / zoom}`,
    (length) => length / zoom,
  );
  return scene(
    `<nc-camera x="${x}" y="${y}" zoom="${zoom}">${content}</nc-camera>`,
    `width="200" height="200" ${attributes}`,
  );
}

function picksOf(canvas) {
  const { between } = seeded(5);
  const pick = () => canvas.hitTest(between(0, 200), between(0, 200))?.localName;
  return Array.from({ length: 400 }, pick);
}

function expectSamePicks(canvas, reference) {
  const [picks, expected] = [picksOf(canvas), picksOf(reference)];
  expect(expected.filter(Boolean).length).to.be.above(3);
  expect(picks.filter((name, i) => name !== expected[i]).length).to.be.at.most(1);
}

const exported = async (canvas) =>
  decode(`data:image/svg+xml,${encodeURIComponent(await canvas.toSVG())}`);

async function expectAsNear(where, figure, nearFigure = figure) {
  const [far, near] = [await view(where, figure), await view(NEAR, nearFigure)];
  const expected = pixelsOf(near);
  expectSamePicture(far, expected);
  expectSamePicks(far, near);
  expectSamePicture(await exported(far), await exported(near));
  const onGpu = (...options) => view(...options, 'renderer="webgl"');
  const reference = pixelsOf(await onGpu(NEAR, nearFigure));
  expectSamePicture(await onGpu(where, figure), reference, { level: 100 });
  const inked = async (canvas) => (await canvas.toText()).replace(/\s/g, '').length;
  const cells = await inked(near);
  expect(await inked(far)).to.be.closeTo(cells, cells / 8);
}

describe('far geometry', () => {
  for (const [name, figure] of Object.entries(FIGURES)) {
    for (const [place, where] of Object.entries(VIEWS)) {
      it(`draws and picks ${name} ${place}`, () => expectAsNear(where, figure));
    }
  }

  // Their ends lie hundreds of millions of px outside the view.
  const LONG = {
    'a line': (reach) => (at, size) => {
      const [[x1, y1], [x2, y2]] = [at(-3 * reach, -reach), at(3 * reach, reach)].map((point) =>
        point.split(','),
      );
      return `<nc-line x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}" stroke="red" stroke-width="${size(12)}"></nc-line>`;
    },
    'an open, filled path': (reach) => (at) =>
      `<nc-path d="M${at(-reach, -reach)} L${at(reach, -reach)} L${at(reach, reach)}" fill="red"></nc-path>`,
    'the apex of a curve': (reach) => (at, size) =>
      `<nc-path d="M${at(-reach, reach ** 2 / 100)} Q${at(0, -(reach ** 2) / 100)} ${at(reach, reach ** 2 / 100)}"
        stroke="red" stroke-width="${size(12)}" fill="gold"></nc-path>`,
  };
  for (const [name, figureOf] of Object.entries(LONG)) {
    const reach = name.includes('curve') ? 1e5 : 1e8;
    it(`draws and picks the middle of ${name} at a zoom of 1e6`, () =>
      expectAsNear(VIEWS['at a zoom of 1e6'], figureOf(reach), figureOf(200)));
  }

  it('takes a hit tolerance in screen px', async () => {
    const canvas = await view(
      VIEWS['at 1.7e12'],
      (at) => `<nc-polyline points="${at(-80, 0)} ${at(80, 0)}" hit-tolerance="10"></nc-polyline>`,
    );
    expect([109, 113].map((y) => !!canvas.hitTest(100, y))).to.eql([true, false]);
  });
});

describe('a font of an extreme size', () => {
  const text = (_, size) =>
    `<nc-text x="${size(-80)}" y="${size(-40)}" width="${size(150)}" font-size="${size(21)}"
      line-height="${size(30)}px">Sphinx of black quartz, judge my vow</nc-text>`;

  /** The box around what is painted. Glyphs are hinted at one size and not at the other. */
  function inkOf({ data, width }) {
    const painted = [...data.keys()].filter((i) => i % 4 === 3 && data[i] > 100).map((i) => i >> 2);
    const [xs, ys] = [painted.map((i) => i % width), painted.map((i) => Math.floor(i / width))];
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  }

  for (const zoom of [10_000, 0.001]) {
    it(`looks and wraps like 21 px at a zoom of ${zoom}`, async () => {
      const [far, near] = [await view({ ...NEAR, zoom }, text), await view(NEAR, text)];
      const onGpu = await view({ ...NEAR, zoom }, text, 'renderer="webgl"');
      expect(far.querySelector('nc-text').lines).to.eql(near.querySelector('nc-text').lines);
      skipInWebKit('it rounds advances at 21 px, which adds 4 px to a line');
      const expected = inkOf(pixelsOf(near));
      for (const picture of [pixelsOf(far), pixelsOf(onGpu), await exported(far)])
        inkOf(picture).forEach((side, i) => expect(side).to.be.closeTo(expected[i], 3));
      expect(far.hitTest(40, 75)?.localName).to.equal('nc-text');
    });
  }
});

describe('shadows inside one another', () => {
  const nested = (depth) =>
    '<nc-group shadow="0 0 2 #0001" opacity="0.999">'.repeat(depth) +
    '<nc-rect x="80" y="80" width="40" height="40" fill="red"></nc-rect>' +
    '</nc-group>'.repeat(depth);

  it('are drawn up to a limit, past which the rest are left out, with an error', async () => {
    const within = await scene(nested(20));
    expect(takeFaults()).to.eql([]);
    const beyond = await scene(nested(200));
    expect(takeFaults().map(({ message }) => message)).to.eql([
      '<nc-canvas> has more than 20 shadows or blurs inside one another; the inner ones are left out',
    ]);
    for (const group of beyond.querySelectorAll('nc-group')) group.opacity = 1;
    for (const group of within.querySelectorAll('nc-group')) group.opacity = 1;
    await Promise.all([within.updateComplete, beyond.updateComplete]);
    expectSamePicture(beyond, pixelsOf(within));
  });
});
