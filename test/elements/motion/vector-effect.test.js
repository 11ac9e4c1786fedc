import { expect } from '@open-wc/testing';
import { mouse } from '../../support/input.js';
import { decode, EXACT, expectSamePicture, pixelsOf, svgPixels } from '../../support/pixels.js';
import { $, expectRect, mount, scene, seeded, until } from '../../support/scene.js';

const EFFECT = 'vector-effect="non-scaling-stroke"';
const PEN = `fill="gold" stroke="navy" stroke-width="6" ${EFFECT}`;
const SHAPES = {
  rect: [
    `<nc-rect width="20" height="14" ${PEN}></nc-rect>`,
    `<rect width="20" height="14" ${PEN}/>`,
  ],
  circle: [
    `<nc-circle x="10" y="9" radius="9" ${PEN}></nc-circle>`,
    `<circle cx="10" cy="9" r="9" ${PEN}/>`,
  ],
  'dashed path': [
    `<nc-path d="M0 0L20 4L6 18" stroke-dash="14 7" ${PEN}></nc-path>`,
    `<path d="M0 0L20 4L6 18" stroke-dasharray="14 7" ${PEN}/>`,
  ],
};
const TRANSFORMS = ['scale(5)', 'scale(7, 2)', 'rotate(20deg) skewX(15deg) scale(3, 6)'];

function both(shape, transform) {
  const style = `style="transform:translate(50px, 30px) ${transform}"`;
  return [`<nc-group ${style}>${shape[0]}</nc-group>`, `<g ${style}>${shape[1]}</g>`];
}

describe('vector-effect="non-scaling-stroke"', () => {
  for (const [name, shape] of Object.entries(SHAPES)) {
    for (const transform of TRANSFORMS) {
      const [ours, theirs] = both(shape, transform);

      it(`draws a ${name} under ${transform} as SVG does, in every renderer`, async () => {
        const [canvas, expected] = [await scene(ours), await svgPixels(theirs)];
        const near = { level: 100, pixels: 12 };
        expectSamePicture(canvas, expected, near);
        const svg = encodeURIComponent(await canvas.toSVG());
        expectSamePicture(await decode(`data:image/svg+xml,${svg}`), expected, near);
        canvas.renderer = 'webgl';
        await canvas.updateComplete;
        expectSamePicture(canvas, expected, near);
      });

      it(`picks a ${name} under ${transform} where SVG paints it`, async () => {
        const [canvas, { data }] = [await scene(ours), await svgPixels(theirs)];
        const random = seeded(7);
        const counts = { 0: 0, 255: 0 };
        for (let i = 0; i < 1500; i++) {
          const [x, y] = [Math.floor(random() * 200), Math.floor(random() * 200)];
          const alpha = data[4 * (200 * y + x) + 3];
          if (!(alpha in counts)) continue;
          counts[alpha]++;
          const hit = canvas.hitTest(x + 0.5, y + 0.5) === $('nc-group > *');
          expect(hit, `${x}, ${y}`).to.equal(alpha === 255);
        }
        expect(Math.min(counts[0], counts[255])).to.be.above(30);
      });
    }
  }

  it('is as thin in text as a stroke that is not scaled', async () => {
    const line = (more) => `<nc-line stroke-width="4" ${more}></nc-line>`;
    const expected = await (await scene(line('y="100" x2="200"'))).toText();
    const canvas = await scene(line(`y="100" x2="20" scale-x="10" scale-y="30" ${EFFECT}`));
    expect(await canvas.toText())
      .to.equal(expected)
      .and.match(/\S/);
  });

  it('keeps hit-tolerance and pointer-events under an uneven scale', async () => {
    const canvas = await scene(
      `<nc-line y="100" x2="20" scale-x="10" stroke-width="2" hit-tolerance="5" ${EFFECT}></nc-line>`,
    );
    const hits = () => [105, 108].map((y) => canvas.hitTest(50, y) === $('nc-line'));
    expect(hits()).to.eql([true, false]);
    $('nc-line').pointerEvents = 'none';
    expect(hits()).to.eql([false, false]);
  });

  it('follows a zoom, and its removal, in the same frame', async () => {
    const view = (zoom, stroke) =>
      scene(
        `<nc-camera x="0" y="0" zoom="${zoom}"><nc-circle radius="10" stroke="red" ${stroke}></nc-circle></nc-camera>`,
      );
    const canvas = await view(1, `stroke-width="8" ${EFFECT}`);
    $('nc-camera').zoom = 4;
    canvas.flush();
    expectSamePicture(pixelsOf(canvas), pixelsOf(await view(4, 'stroke-width="2"')), EXACT);
    $('nc-circle').vectorEffect = 'none';
    canvas.flush();
    expectSamePicture(pixelsOf(canvas), pixelsOf(await view(4, 'stroke-width="8"')), EXACT);
  });

  it('ignores the fit of the canvas, as SVG ignores a viewBox', async () => {
    const canvas = await scene(
      `<nc-rect x="10" y="10" width="20" height="14" ${PEN}></nc-rect>`,
      'width="50" height="50" style="width:100px;height:100px"',
    );
    canvas.style.cssText = 'width:200px;height:200px';
    await until(() => canvas.canvas.width === 200);
    await canvas.updateComplete;
    const theirs = `<svg viewBox="0 0 50 50"><rect x="10" y="10" width="20" height="14" ${PEN}/></svg>`;
    expectSamePicture(canvas, await svgPixels(theirs));
  });
});

describe('vector-effect="non-scaling-size"', () => {
  const pin = (more) => `<nc-group ${more}>
    <nc-circle radius="6"></nc-circle><nc-text x="8">Harbour</nc-text></nc-group>`;
  const zoomed = (content) => scene(`<nc-camera x="0" y="0" zoom="4">${content}</nc-camera>`);
  const SIZE = 'vector-effect="non-scaling-size"';

  it('keeps its place in the world and its size on screen, through zooms and saving', async () => {
    const canvas = await zoomed(pin(`x="5" y="-10" scale="1.25" ${SIZE}`));
    expectSamePicture(canvas, pixelsOf(await scene(pin('x="120" y="60" scale="1.25"'))));
    $('nc-camera').zoom = 0.5;
    canvas.flush();
    const small = pixelsOf(canvas);
    expectSamePicture(small, pixelsOf(await scene(pin('x="102.5" y="95" scale="1.25"'))));
    expectSamePicture(await mount(await canvas.toHTML()), small, EXACT);
  });

  it('counts once when nested, and ends with the attribute', async () => {
    await zoomed(`<nc-group ${SIZE}><nc-rect width="10" height="10" ${SIZE}></nc-rect></nc-group>`);
    expectRect($('nc-rect').getBoundingClientRect(), { x: 100, y: 100, width: 10, height: 10 });
    for (const tag of ['nc-group', 'nc-rect']) $(tag).removeAttribute('vector-effect');
    expectRect($('nc-rect').getBoundingClientRect(), { x: 100, y: 100, width: 40, height: 40 });
  });

  it('is picked and dragged at the size that it shows', async () => {
    const canvas = await zoomed(`<nc-circle radius="6" drag ${SIZE}></nc-circle>`);
    expect(canvas.hitTest(110, 100)).not.to.equal($('nc-circle'));
    await mouse.move(103, 100);
    await mouse.down();
    await mouse.move(143, 120);
    await mouse.up();
    expect([$('nc-circle').x, $('nc-circle').y]).to.eql([10, 5]);
  });

  it('comes back from a scale of 0', async () => {
    await scene(
      `<nc-group scale="0"><nc-rect width="10" height="10" ${SIZE}></nc-rect></nc-group>`,
    );
    $('nc-group').scale = 3;
    expect($('nc-rect').getBoundingClientRect().width).to.be.closeTo(10, 0.001);
  });
});
