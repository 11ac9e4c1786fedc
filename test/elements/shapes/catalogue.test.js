import { expect } from '@open-wc/testing';
import { mouse } from '../../support/input.js';
import { EXACT, expectSamePicture, pixelsOf, svgPixels } from '../../support/pixels.js';
import { $, expectRect, mount, record, scene, seeded, takeFaults } from '../../support/scene.js';

const polar = (radius, degrees) =>
  [Math.cos, Math.sin].map((part) => radius * part((degrees * Math.PI) / 180)).join(' ');
const around = (count, ...radii) =>
  `M${Array.from({ length: count }, (_, i) => polar(radii[i % radii.length], (360 * i) / count - 90)).join(' ')}Z`;
const circle = (r, y = 0, way = 1) =>
  `M${r} ${y}A${r} ${r} 0 0 ${way} ${-r} ${y}A${r} ${r} 0 0 ${way} ${r} ${y}Z`;
const PLUS = 'M-10-40H10V-10H40V10H10V40H-10V10H-40V-10H-10Z';
const PIN = `M0 0L${-15 * 3 ** 0.5} -45A30 30 0 1 1 ${15 * 3 ** 0.5} -45Z`;

/** Each tag, with the path data that SVG needs for the same shape. */
const SHAPES = {
  'nc-star': around(10, 40, 20),
  'nc-star radius="70" spikes="8" inset=".3"': around(16, 70, 21),
  'nc-regular-polygon sides="7" radius="60"': around(7, 60),
  'nc-triangle': around(3, 40),
  'nc-hexagon': around(6, 40),
  'nc-right-triangle width="70" height="40"': 'M0 0L70 40H0Z',
  'nc-diamond width="60"': 'M30 0L60 40 30 80 0 40Z',
  'nc-parallelogram height="50"': 'M20 0H80L60 50H0Z',
  'nc-parallelogram slant="-30"': 'M0 0H50L80 80H30Z',
  'nc-ring': circle(40) + circle(20, 0, 0),
  'nc-ring inner-radius="0"': circle(40),
  'nc-pie': 'M0 0H40A40 40 0 0 1 0 40Z',
  'nc-pie start-angle="90" end-angle="0"': 'M0 0V40A40 40 0 1 1 40 0Z',
  'nc-pie inner-radius="15" start-angle="-90" end-angle="0"':
    'M0-40A40 40 0 0 1 40 0H15A15 15 0 0 0 0-15Z',
  'nc-pie start-angle="30" end-angle="390"': `M${polar(40, 30)}${[120, 210, 300, 390].map((to) => `A40 40 0 0 1 ${polar(40, to)}`).join('')}Z`,
  'nc-cross': PLUS,
  'nc-arrow x2="80" thickness="10" head-size="20"': 'M0-5H60V-15L80 0 60 15V5H0Z',
  'nc-arrow y2="80" thickness="10" head-size="20" heads="both"':
    'M0 0L15 20H5V60H15L0 80-15 60H-5V20H-15Z',
  'nc-pin radius="30" inner-radius="10"': PIN + circle(10, -60, 0),
};
const PAINT = 'fill="gold" stroke="navy" stroke-width="3"';
const markup = (tag, more = '') => `<${tag} x="100" y="100" ${more}></${tag.split(' ')[0]}>`;
const inSvg = (d, paint, turn = 0) =>
  svgPixels(`<path transform="translate(100 100) rotate(${turn})" d="${d}" ${paint}/>`);

describe('the shape catalogue', () => {
  for (const [tag, d] of Object.entries(SHAPES)) {
    it(`draws and picks <${tag}> as SVG does`, async () => {
      const canvas = await scene(markup(tag, PAINT));
      expectSamePicture(canvas, await inSvg(d, PAINT));
      canvas.firstChild.stroke = 'none';
      const [context, path] = [new OffscreenCanvas(1, 1).getContext('2d'), new Path2D(d)];
      const { between } = seeded(3);
      for (let i = 0; i < 300; i++) {
        const [x, y] = [between(-90, 90), between(-90, 90)];
        if (context.isPointInStroke(path, x, y)) continue;
        expect(!!canvas.hitTest(100 + x, 100 + y), `${x} ${y}`).to.equal(
          context.isPointInPath(path, x, y),
        );
      }
    });
  }

  it('turns a diagonal cross by an eighth', async () => {
    expectSamePicture(
      await scene(markup('nc-cross diagonal', PAINT)),
      await inSvg(PLUS, PAINT, 45),
    );
  });

  it('strokes an arrow that has no thickness', async () => {
    const paint = 'fill="none" stroke="navy" stroke-width="2"';
    const canvas = await scene(markup('nc-arrow x2="80" heads="start"', paint));
    expectSamePicture(canvas, await inSvg('M0 0H80M12-6L0 0 12 6', paint));
  });

  for (const tag of ['nc-heart', 'nc-cloud', 'nc-stick-figure', 'nc-stick-figure joints']) {
    it(`fills the box of <${tag}>`, async () => {
      const canvas = await scene(markup(tag, 'width="70" height="90"'));
      const box = { x: 100, y: 100, width: 70, height: 90 };
      const { data } = pixelsOf(canvas);
      const inked = [...Array(40_000).keys()].filter((i) => data[4 * i + 3] > 40);
      const [xs, ys] = [inked.map((i) => i % 200), inked.map((i) => Math.floor(i / 200))];
      const [x, y] = [Math.min(...xs), Math.min(...ys)];
      const ink = { x, y, width: Math.max(...xs) + 1 - x, height: Math.max(...ys) + 1 - y };
      expectRect(ink, box, 2);
      expectRect(canvas.firstChild.getBBox(), { ...box, x: 0, y: 0 });
    });
  }

  it('takes its size from a layout', async () => {
    await scene(`<nc-row width="200" height="60"><nc-heart width="25%" height="60"></nc-heart>
      <nc-diamond grow="1" height="60"></nc-diamond></nc-row>`);
    expectRect($('nc-diamond').getBBox(), { x: 0, y: 0, width: 150, height: 60 });
  });

  it('lets a click through the hole of a ring', async () => {
    const canvas = await scene(markup('nc-ring'));
    const clicks = record(canvas, 'click', ({ target }) => target.localName);
    const { x, y } = canvas.getBoundingClientRect();
    await mouse.click(x + 100, y + 100);
    await mouse.click(x + 130, y + 100);
    expect(clicks).to.eql(['nc-canvas', 'nc-ring']);
  });

  it('takes shapes of no size without a fault', async () => {
    const tags = ['nc-heart width="0"', 'nc-arrow', 'nc-ring inner-radius="90"'];
    const canvas = await scene([...tags, 'nc-pie end-angle="0"'].map((t) => markup(t)).join(''));
    expect(pixelsOf(canvas).data.some(Boolean)).to.equal(false);
  });

  for (const [tag, name, value] of [
    ['nc-star', 'spikes', '2'],
    ['nc-star', 'inset', '7'],
    ['nc-regular-polygon', 'sides', '1e9'],
    ['nc-triangle', 'sides', '3.5'],
    ['nc-ring', 'radius', '-1'],
    ['nc-pie', 'end-angle', 'far'],
    ['nc-heart', 'progress', 'half'],
  ]) {
    it(`reports ${name}="${value}" on <${tag}>, and draws the default`, async () => {
      const canvas = await scene(markup(tag, `${name}="${value}"`));
      const [fault, ...rest] = takeFaults();
      expect(fault.message).to.include(tag).and.include(name).and.include(value);
      expect(rest).to.eql([]);
      expectSamePicture(canvas, pixelsOf(await scene(markup(tag))), EXACT);
    });
  }

  it('comes back the same from toHTML()', async () => {
    const canvas = await scene(
      Object.keys(SHAPES)
        .map((tag) => markup(tag, PAINT))
        .join(''),
    );
    Object.assign($('nc-star'), { x: 40, spikes: 9, progress: 0.6 });
    Object.assign($('nc-cross'), { y: 30, diagonal: true });
    await canvas.updateComplete;
    expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas), EXACT);
  });
});
