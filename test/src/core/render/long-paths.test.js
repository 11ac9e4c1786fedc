import { expect } from '@open-wc/testing';
import { countDifferences, countPainted, pixelsOf } from '../../../support/pixels.js';
import { $, onCleanup, scene, seeded } from '../../../support/scene.js';

const COUNT = 20_000;
const wave = (count = COUNT) =>
  Array.from({ length: count }, (_, i) => [
    5 + (i * 180) / COUNT,
    100 + 60 * Math.sin(i / 900) + 9 * Math.sin(i / 70),
  ]).flat();

async function chart(attributes, points = wave()) {
  const canvas = await scene(
    `<nc-polyline ${attributes}></nc-polyline><nc-circle radius="4" fill="red"></nc-circle>`,
  );
  canvas.firstChild.points = points;
  await canvas.updateComplete;
  return canvas;
}

function countLines() {
  const { lineTo } = Path2D.prototype;
  const count = { lines: 0 };
  Path2D.prototype.lineTo = function (x, y) {
    count.lines++;
    lineTo.call(this, x, y);
  };
  onCleanup(() => (Path2D.prototype.lineTo = lineTo));
  return count;
}

/** The browser anti-aliases a part of a path a little differently from the whole. */
function expectAsFullRedraw(canvas) {
  const partial = pixelsOf(canvas);
  canvas.invalidate();
  canvas.flush();
  expect(countPainted(partial)).to.be.above(500);
  expect(countDifferences(partial, pixelsOf(canvas), 64)).to.equal(0);
}

const LOOKS = {
  'a hairline': 'stroke="navy"',
  'a translucent stroke': 'stroke="#00f8" stroke-width="5" stroke-join="round"',
  'an area': 'stroke="navy" fill="gold"',
  dashes: 'stroke="navy" stroke-width="3" stroke-dash="9 4"',
};

describe('a long path', () => {
  for (const [name, look] of Object.entries(LOOKS)) {
    it(`is repainted right under a moving dot, and as its points change, as ${name}`, async () => {
      const points = wave();
      const canvas = await chart(look, points);
      const [line, dot] = canvas.children;
      const changes = [
        () => Object.assign(dot, { x: points[9000], y: points[9001] }),
        () => Object.assign(dot, { x: points[30_000], y: points[30_001] + 5 }),
        () => (line.points = [...points, 195, 20]),
        () => (line.points = line.points.with(20_001, 5)),
        () => (line.points = line.points.toSpliced(20_000, 2)),
        () => (line.points = line.points.slice(3000)),
        () => (line.stroke = 'green'),
      ];
      for (const change of changes) {
        change();
        canvas.flush();
        expectAsFullRedraw(canvas);
      }
    });

    it(`is picked as the browser finds the whole of it, as ${name}`, async () => {
      const points = wave(4000);
      const canvas = await chart(look, points);
      const line = canvas.firstChild;
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      Object.assign(context, {
        lineWidth: line.strokeWidth,
        lineJoin: line.strokeJoin,
        miterLimit: 4,
      });
      context.setLineDash(line.strokeDash);
      const whole = new Path2D(`M${points.join(' ')}`);
      const { between } = seeded(3);
      let hits = 0;
      for (let i = 0; i < 150; i++) {
        const at = 2 * Math.floor(between(0, 4000));
        const [x, y] = [points[at] + between(-5, 5), points[at + 1] + between(-14, 14)];
        const expected =
          context.isPointInStroke(whole, x, y) ||
          (!!line.fill && context.isPointInPath(whole, x, y));
        expect(canvas.hitTest(x, y) === line, `${x}, ${y}`).to.equal(expected);
        hits += expected;
      }
      expect(hits).to.be.within(10, 140);
    });
  }

  const STEPS = {
    'a pick': (canvas) => canvas.hitTest(100, 60),
    'a moving dot': () => Object.assign($('nc-circle'), { x: 100, y: 60 }),
    'a new point': () => ($('nc-polyline').points = wave(COUNT + 1)),
  };
  for (const [name, step] of Object.entries(STEPS)) {
    it(`is traced only near ${name}`, async () => {
      const canvas = await chart('stroke="navy" hit-tolerance="3"');
      const count = countLines();
      step(canvas);
      canvas.flush();
      expect(count.lines).to.be.within(1, COUNT / 8);
    });
  }
});
