import { expect } from '@open-wc/testing';
import { press } from '../../../support/input.js';
import {
  CLEAR,
  colorAt,
  decode,
  EXACT,
  expectSamePicture,
  pixelsOf,
  quartersUrl,
} from '../../../support/pixels.js';
import { $, create, record, scene, seeded } from '../../../support/scene.js';

const exported = async (element, options) =>
  decode(URL.createObjectURL(await element.toBlob(options)));
const exportedSvg = async (element, options) =>
  decode(`data:image/svg+xml,${encodeURIComponent(await element.toSVG(options))}`);
const sizeOf = ({ width, height }) => [width, height];
const failureOf = (promise) => promise.then(() => 'no failure', String);

/** The box around the pixels that are not clear. */
function paintedBox({ data, width, height }) {
  const box = [width, height, 0, 0];
  for (let i = 0; i < width * height; i++) {
    if (!data[4 * i + 3]) continue;
    const [x, y] = [i % width, Math.floor(i / width)];
    box.splice(0, 2, Math.min(box[0], x), Math.min(box[1], y));
    box.splice(2, 2, Math.max(box[2], x + 1), Math.max(box[3], y + 1));
  }
  return box;
}

const PAGE = `<nc-rect width="120" height="80" fill="ivory"></nc-rect>
  <nc-circle id="dot" x="40" y="40" radius="20" fill="teal" shadow="2 2 2 black"></nc-circle>
  <nc-line x1="10" y1="70" x2="110" y2="70" stroke="red" stroke-width="2" vector-effect="non-scaling-stroke"></nc-line>
  <nc-text x="70" y="20" fill="black">Page</nc-text>`;
const pageAlone = async () => pixelsOf(await scene(PAGE, 'width="120" height="80"'));

describe('exporting an element', () => {
  for (const view of ['', 'zoom="3" x="40" y="10"', 'zoom=".2" x="9000" rotation="30"']) {
    it(`gives the same picture under <nc-camera ${view}>, and leaves the canvas as it was`, async () => {
      const expected = await pageAlone();
      const canvas = await scene(
        `<nc-camera ${view}><nc-group id="page" x="30.3" y="-700">${PAGE}</nc-group></nc-camera>`,
        'width="200" height="200" background="gray"',
      );
      const before = pixelsOf(canvas);
      for (const element of [$('#page'), $('nc-camera')]) {
        expectSamePicture(await exported(element), expected, { level: 8, pixels: 0 });
        expectSamePicture(await exportedSvg(element), expected, { pixels: 30 });
      }
      await canvas.updateComplete;
      expectSamePicture(canvas, before, EXACT);
    });
  }

  it('takes a scale, a padding, a background and a region', async () => {
    await scene('<nc-rect x="500" y="7" width="10" height="20" fill="red"></nc-rect>');
    const options = { scale: 3, padding: 2, background: 'color(srgb 0 0 1)' };
    for (const picture of [exported, exportedSvg]) {
      const pixels = await picture($('nc-rect'), options);
      expect(sizeOf(pixels)).to.eql([42, 72]);
      expect([5, 6, 35, 36].map((x) => colorAt(pixels, x, 6))).to.eql([
        '0000ff',
        'ff0000',
        'ff0000',
        '0000ff',
      ]);
      const part = await picture($('nc-rect'), { region: { x: 505, y: 0, width: 9, height: 9 } });
      expect([...sizeOf(part), ...paintedBox(part)]).to.eql([9, 9, 0, 7, 5, 9]);
    }
  });

  it('fits strokes, joins and turns to the pixel, and cuts nothing off (seed 18)', async () => {
    const random = seeded(18);
    const canvas = await scene('');
    const point = () => `${random.between(0, 90)} ${random.between(0, 90)}`;
    for (let i = 0; i < 40; i++) {
      const step = () => (random() < 0.6 ? `L${point()}` : `Q${point()} ${point()}`);
      const path = create('nc-path', {
        d: `M${point()}${step()}${step()}${random.pick(['', 'Z'])}`,
        stroke: 'black',
        strokeWidth: random.between(2, 9),
        strokeJoin: random.pick(['miter', 'round', 'bevel']),
        strokeCap: random.pick(['butt', 'round', 'square']),
        rotation: random.between(0, 360),
        scaleX: random.between(0.7, 1.5),
      });
      canvas.replaceChildren(path);
      const pixels = await exported(path, { padding: 20 });
      const [left, top, right, bottom] = paintedBox(pixels);
      for (const margin of [left, top, pixels.width - right, pixels.height - bottom])
        expect(margin, canvas.toHTML()).to.be.within(19, 22);
    }
  });

  it('has room for a shadow, ends at a clip, and takes nothing from its ancestors but style', async () => {
    await scene(`<nc-group opacity=".2" scale="3" fill="red" clip="inset(0 99% 0 0)">
      <nc-rect id="a" width="10" height="10" shadow="30 0 0 blue"></nc-rect>
      <nc-rect id="b" width="10" height="10" clip><nc-circle radius="99"></nc-circle></nc-rect>
    </nc-group>`);
    const shaded = await exported($('#a'));
    const [left, top, right] = paintedBox(shaded);
    expect([colorAt(shaded, left, top), colorAt(shaded, right - 1, top)]).to.eql([
      'ff0000',
      '0000ff',
    ]);
    expect([right - left, ...sizeOf(await exported($('#b')))]).to.eql([40, 10, 10]);
  });

  it('ends at a mask or a clip path', async () => {
    for (const tag of ['nc-mask', 'nc-clip-path']) {
      const canvas = await scene(`<nc-rect width="99" height="99" fill="red">
        <${tag}><nc-rect x="30" width="20" height="10" fill="white"></nc-rect></${tag}></nc-rect>`);
      const pixels = await exported(canvas.firstChild);
      expect([...sizeOf(pixels), colorAt(pixels, 0, 0)]).to.eql([20, 10, 'ff0000']);
    }
  });

  it('draws what it holds in a portal or a layer, and nothing of others', async () => {
    await scene(`<nc-group>
        <nc-portal><nc-rect x="10" width="10" height="10" fill="lime"></nc-rect></nc-portal>
        <nc-rect layer="top" x="20" width="10" height="10" fill="blue"></nc-rect>
        <nc-rect width="20" height="10" fill="red"></nc-rect>
        <nc-portal hidden><nc-rect width="99" height="99"></nc-rect></nc-portal>
      </nc-group>
      <nc-portal><nc-rect width="99" height="99"></nc-rect></nc-portal>
      <nc-layer name="top"></nc-layer>`);
    const pixels = await exported($('nc-group'));
    expect(sizeOf(pixels)).to.eql([30, 10]);
    expect([5, 15, 25].map((x) => colorAt(pixels, x, 5))).to.eql(['ff0000', '00ff00', '0000ff']);
    expect(colorAt(await exported($('nc-layer')), 5, 5)).to.equal('0000ff');
  });

  it('draws a page that is hidden, and one that has only just been added', async () => {
    const expected = await pageAlone();
    const canvas = await scene(`<nc-group hidden>${PAGE}</nc-group>`);
    expectSamePicture(await exported(canvas.firstChild), expected, EXACT);
    const image = canvas.appendChild(create('nc-image', { src: quartersUrl(46) }));
    expect(colorAt(await exported(image), 45, 0)).to.equal('00ff00');
  });

  it('leaves out handles, ports, the grid and the minimap, which a canvas has unless told', async () => {
    const box = '<nc-rect x="20" y="20" width="60" height="40" fill="teal">';
    const plain = await scene(`${box}</nc-rect>`);
    const canvas = await scene(`<nc-group id="all">
      <nc-grid-background></nc-grid-background>
      <nc-camera x="100" y="100"><nc-transformer>${box}<nc-port fill="red"></nc-port></nc-rect></nc-transformer></nc-camera>
      <nc-minimap y="100"></nc-minimap><nc-stats y="70"></nc-stats><nc-debug></nc-debug>
    </nc-group>`);
    $('nc-transformer').selection = [canvas.querySelector('nc-rect')];
    const expected = await exported(plain.firstChild);
    for (const element of [$('#all'), $('nc-camera'), $('nc-transformer')]) {
      expectSamePicture(await exported(element), expected, EXACT);
      expectSamePicture(await exportedSvg(element), expected, EXACT);
    }
    expectSamePicture(await exported(canvas, { overlays: false }), pixelsOf(plain), EXACT);
    // Its figures change from frame to frame.
    $('nc-stats').remove();
    expectSamePicture(await exported(canvas), pixelsOf(canvas));
    expect((await exported($('nc-transformer'), { overlays: true })).width).to.be.above(60);
    expect(sizeOf(await exported($('nc-minimap')))).to.eql([160, 100]);
  });

  it('leaves out the focus ring', async () => {
    await scene('<nc-rect tabindex="0" x="20" y="20" width="30" height="30"></nc-rect>');
    const expected = await exported($('nc-rect'), { padding: 9 });
    await press('Tab');
    expect((await exported($('nc-rect'), { overlays: true })).width).to.equal(38);
    expectSamePicture(await exported($('nc-rect'), { padding: 9 }), expected, EXACT);
  });

  it('leaves out what omit selects, with its room and its shadow', async () => {
    await scene(`<nc-group><nc-rect width="10" height="10" fill="red"></nc-rect>
      <nc-group shadow="0 0 1 blue"><nc-rect class="guide" width="99" height="5"></nc-rect></nc-group></nc-group>`);
    const pixels = await exported($('nc-group'), { omit: '.guide', padding: 5 });
    expect([...sizeOf(pixels), ...paintedBox(pixels)]).to.eql([20, 20, 5, 5, 15, 15]);
  });

  it('fills the picture with an nc-background, which gives it no size', async () => {
    const canvas = await scene(`<nc-camera x="100" y="100">
      <nc-background src="${quartersUrl()}"></nc-background>
      <nc-circle x="4020" y="2010" radius="10" fill="black"></nc-circle></nc-camera>`);
    const corners = (pixels) => [colorAt(pixels, 0, 0), colorAt(pixels, 19, 19)];
    const region = { x: 4010, y: 2000, width: 20, height: 20 };
    for (const picture of [exported, exportedSvg]) {
      const pixels = await picture($('nc-camera'));
      expect([...sizeOf(pixels), ...corners(pixels)]).to.eql([20, 20, 'ff0000', 'ffff00']);
      expect(corners(await picture(canvas, { region }))).to.eql(['ff0000', 'ffff00']);
    }
  });

  it('draws all of a tile map, and tells of no new range', async () => {
    const canvas = await scene('<nc-tilemap></nc-tilemap>');
    const piece = { spritesheet: 'main', frames: [{ x: 0, y: 0, width: 10, height: 10 }] };
    $('nc-tilemap').data = {
      tileSize: 10,
      spritesheets: { main: quartersUrl() },
      terrains: { red: { directions: { 'fill-full': [piece] } } },
      terrainMap: { '0,0': 'red', '149,3': 'red' },
    };
    await canvas.updateComplete;
    const ranges = record(canvas, 'nc-range');
    const pixels = await exported($('nc-tilemap'));
    await canvas.updateComplete;
    // Terrains can spill into the cells around them.
    expect([...sizeOf(pixels), colorAt(pixels, 1505, 45)]).to.eql([1520, 60, 'ff0000']);
    expect(ranges).to.eql([]);
  });

  it('is white where a JPEG has nothing', async () => {
    const canvas = await scene('<nc-circle x="99" y="99" radius="50" fill="black"></nc-circle>');
    for (const element of [canvas, $('nc-circle')]) {
      expect(colorAt(await exported(element, { type: 'image/JPEG' }), 0, 0)).to.equal('ffffff');
      expect(colorAt(await exported(element), 0, 0)).to.equal(CLEAR);
    }
  });

  it('replaces the background of a canvas', async () => {
    const canvas = await scene('', 'width="20" height="20" background="red"');
    const pixels = await exported(canvas, { background: 'transparent', padding: 5 });
    expect([...sizeOf(pixels), colorAt(pixels, 15, 15)]).to.eql([30, 30, CLEAR]);
  });

  it('rejects with the cause', async () => {
    await scene('<nc-rect width="9" height="9"></nc-rect><nc-group></nc-group>');
    for (const method of ['toBlob', 'toSVG']) {
      for (const [options, cause] of [
        [{ scale: 0 }, 'at scale 0'],
        [{ padding: -1 }, 'with padding -1'],
        [{ background: 'blurple' }, 'on "blurple"; expected a CSS colour'],
        [{ omit: '..' }, 'with omit "..'],
      ]) {
        const failure = await failureOf($('nc-rect')[method](options));
        expect(failure).to.contain(`<nc-rect> cannot export ${cause}`);
      }
      expect(await failureOf($('nc-group')[method]())).to.contain('has no size');
      expect(await failureOf(create('nc-rect')[method]())).to.contain('must be in a canvas');
    }
  });
});
