import { expect } from '@open-wc/testing';
import { isFirefox } from '../support/input.js';
import { countDifferences, countPainted, pixelsOf, quartersUrl } from '../support/pixels.js';
import { create, scene, seeded } from '../support/scene.js';

const SIZE = 'width="480" height="360"';

function randomElement(random) {
  const { between, pick } = random;
  const sometimes = (...values) => (random() < 0.2 ? pick(values) : null);
  const points = Array.from({ length: 8 }, () => between(-25, 25));
  const [tag, geometry] = pick([
    ['nc-rect', { width: between(4, 40), height: between(4, 40), cornerRadius: sometimes(6) }],
    ['nc-circle', { radius: between(2, 20) }],
    ['nc-polyline', { points, stroke: 'navy', strokeWidth: between(0.3, 9), strokeCap: 'square' }],
    [
      'nc-text',
      { textContent: pick(['fjord Åf', 'Wf\u0301\u0302\u0303']), font: 'italic 22px serif' },
    ],
    ['nc-image', { src: quartersUrl(), width: 30 }],
  ]);
  return create(tag, {
    x: between(-10, 490),
    y: between(-10, 370),
    fill: pick(['tomato', '#08f8', 'linear-gradient(red, blue)', 'radial-gradient(gold, teal)']),
    stroke: sometimes('black'),
    rotation: sometimes(17, 45, 200),
    scaleX: sometimes(1.7, -1),
    shadow: sometimes('5 7 6 #000a', '-12 0 0 green'),
    filter: sometimes('blur(2px)', 'drop-shadow(3px 3px 2px red)'),
    opacity: sometimes(0.5),
    blend: sometimes('multiply'),
    ...geometry,
  });
}

describe(`partial redraw at pixel ratio ${devicePixelRatio}`, () => {
  const steps = devicePixelRatio <= 1.25 && !isFirefox ? 500 : 60;

  it(`matches a full redraw after each of ${steps} seeded changes`, async () => {
    const random = seeded(11);
    const { between, pick } = random;
    const groups = `<nc-group></nc-group><nc-group rotation="8" opacity=".7"></nc-group>
      <nc-group x="60" scale=".5" shadow="4 4 5 gray"></nc-group><nc-portal x="9.5"></nc-portal>
      <nc-group clip="circle(150 at 240 180)"><nc-portal></nc-portal></nc-group>`;
    // The same changes go to both; only one is ever told to draw everything.
    const [partial, full] = [await scene(groups, SIZE), await scene(groups, SIZE)];
    const holders = [partial, full].map((canvas) => [
      ...Array(12).fill(canvas),
      ...canvas.querySelectorAll('*'),
    ]);
    const shapes = [[], []];
    const onBoth = (change) => {
      const seed = Math.floor(random() * 2 ** 32);
      for (const side of [0, 1]) change(seeded(seed), shapes[side], holders[side]);
    };
    const add = (r, list, parents) => list.push(r.pick(parents).appendChild(randomElement(r)));
    const set = (values) => (r, list) => Object.assign(r.pick(list), values);
    for (let i = 0; i < 50; i++) onBoth(add);
    await Promise.all([partial.updateComplete, full.updateComplete]);

    let partialFrames = 0;
    for (let step = 0; step < steps; step++) {
      for (let n = pick([1, 1, 2, 5]); n--;) {
        onBoth(
          pick([
            set({ x: between(0, 480), y: between(0, 360) }),
            set({ x: between(0, 480), rotation: between(0, 360) }),
            set({ zIndex: pick([-1, 0, 2]) }),
            set({ hidden: random() < 0.4 }),
            set({ shadow: pick([null, '9 9 9 blue']), strokeWidth: between(1, 8) }),
            add,
            (r, list) => list.splice(Math.floor(r() * list.length), 1)[0].remove(),
            (r, list, parents) => r.pick(parents).prepend(r.pick(list)),
            (r, list, parents) => r() < 0.3 && (r.pick(parents.slice(12)).y = r.between(-9, 9)),
          ]),
        );
      }
      full.invalidate();
      full.flush();
      partial.flush();
      if (partial.stats.drawn < full.stats.drawn) partialFrames++;
      expect(countDifferences(pixelsOf(partial), pixelsOf(full)), `step ${step}`).to.equal(0);
    }
    expect(partialFrames).to.be.above(steps / 2);
    expect(countPainted(pixelsOf(full))).to.be.above(10_000);
  });
});
