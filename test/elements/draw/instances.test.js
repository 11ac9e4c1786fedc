import { expect } from '@open-wc/testing';
import { faultText } from '../../support/art.js';
import { isFirefox, mouse } from '../../support/input.js';
import {
  CLEAR,
  colorAt,
  decode,
  expectSamePicture,
  pixelsOf,
  quartersUrl,
} from '../../support/pixels.js';
import { $, addStyle, create, mount, record, scene, seeded } from '../../support/scene.js';
import { primitivesOf } from './support.js';

const PALETTE = ['tomato', '#08f8', 'rgb(0 128 0)'];
const CLOSE = { level: 2, pixels: 0 };

function randomItems(count, seed = 1) {
  const { between, pick } = seeded(seed);
  return Array.from({ length: count }, () => ({
    shape: pick(['rect', 'circle', 'sprite']),
    x: Math.fround(between(0, 190)),
    y: Math.fround(between(0, 190)),
    width: pick([5, 12, 20]),
    height: pick([4, 9, 16]),
    radius: pick([2, 6.5]),
    rotation: pick([0, 0, 30, -100]),
    fill: pick([0, 1, 2]),
    frame: pick([0, 1, 2, 3]),
  }));
}

/** The same item as an element of its own. */
function elementFor({ shape, x, y, width, height, radius, rotation, fill, frame, opacity }) {
  if (shape === 'circle')
    return create('nc-circle', { x, y, radius, opacity, fill: PALETTE[fill] });
  const placed = { x, y, width, height, rotation, opacity };
  if (shape === 'rect') return create('nc-rect', { ...placed, fill: PALETTE[fill] });
  const crop = [(frame % 2) * 20, (frame >> 1) * 10, 20, 10];
  return create('nc-image', { ...placed, src: quartersUrl(), crop });
}

async function instances(items, attributes = '', canvasAttributes = '') {
  const canvas = await scene(
    `<nc-instances palette="${PALETTE}" src="${quartersUrl()}" frame-width="20" frame-height="10" ${attributes}></nc-instances>`,
    `width="200" height="200" ${canvasAttributes}`,
  );
  canvas.firstChild.items = items;
  await canvas.updateComplete;
  return [canvas, canvas.firstChild];
}

async function elements(items, attributes = '') {
  const canvas = await scene(`<nc-group ${attributes}></nc-group>`);
  canvas.firstChild.append(...items.map(elementFor));
  await canvas.updateComplete;
  return canvas;
}

/** Has a canvas draw through a renderer that only counts. */
function countDraws(canvas) {
  const counter = { partial: true, count: 0, draw: () => counter.count++ };
  canvas.renderer = counter;
  canvas.flush();
  return (change) => {
    counter.count = 0;
    change();
    canvas.flush();
    return counter.count;
  };
}

describe('<nc-instances>', () => {
  const TURNED = 'x="30" y="-9" rotation="12" scale=".9"';

  for (const attributes of ['', TURNED, 'stroke="black" stroke-width="3"', 'opacity=".5"']) {
    it(`draws and picks as one element for each item would, with ${attributes || 'nothing set'}`, async () => {
      const items = randomItems(150);
      const [canvas, element] = await instances(items, attributes);
      const reference = await elements(items, attributes);
      expectSamePicture(canvas, pixelsOf(reference), isFirefox ? {} : { level: 40, pixels: 0 });
      const { between } = seeded(5);
      const siblings = [...reference.firstChild.children];
      for (let i = 0; i < 400; i++) {
        const [x, y] = [between(0, 200), between(0, 200)];
        const expected = siblings.indexOf(reference.hitTest(x, y));
        const local = element.toLocal(x, y);
        expect(element.indexAt(local.x, local.y), `at ${x}, ${y}`).to.equal(expected);
        expect(canvas.hitTest(x, y)).to.equal(expected < 0 ? null : element);
      }
    });
  }

  it('takes typed arrays, and writes them to markup that draws the same', async () => {
    const items = randomItems(100).map((item, i) => ({ ...item, opacity: i % 3 ? 1 : 0.5 }));
    const column = (name) => Float32Array.from(items, (item) => item[name]);
    const names = 'x y width height radius rotation fill frame opacity'.split(' ');
    const columns = Object.fromEntries(names.map((name) => [name, column(name)]));
    columns.shape = Uint8Array.from(items, ({ shape }) =>
      ['rect', 'circle', 'sprite'].indexOf(shape),
    );
    const [canvas, element] = await instances(columns);
    expect(element.count).to.equal(100);
    expectSamePicture(canvas, pixelsOf(await elements(items)), { level: 40, pixels: 0 });
    expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas), CLOSE);
  });

  it('writes only the fields that it draws, whatever else a record holds', async () => {
    const item = { x: 1, y: 2, id: 7n };
    item.self = item;
    const [canvas] = await instances([item]);
    const copy = await mount(canvas.toHTML());
    expect(copy.firstChild.items).to.eql([{ x: 1, y: 2 }]);
  });

  it('gives items its own shape, size and fill, and follows the theme', async () => {
    const sheet = addStyle('nc-canvas { --nc-accent: red; --mine: lime }');
    const canvas = await scene(
      `<nc-instances shape="circle" size="20" palette="var(--mine)"
        items='[{"x":20,"y":20},{"x":60,"y":20,"fill":0},{"x":99,"y":20,"fill":"var(--mine)"}]'></nc-instances>`,
    );
    const colors = () => [20, 60, 99].map((x) => colorAt(canvas, x, 28));
    expect([...colors(), colorAt(canvas, 28, 28)]).to.eql(['ff0000', '00ff00', '00ff00', CLEAR]);
    sheet.textContent = 'nc-canvas { --nc-accent: red; --mine: blue }';
    await canvas.updateComplete;
    expect(colors()).to.eql(['ff0000', '0000ff', '0000ff']);
  });

  for (const around of ['', 'filter="blur(2px)"', 'cache']) {
    it(`repaints seeded partial updates as a fresh one draws them, with ${around || 'nothing set'}`, async () => {
      const items = randomItems(300);
      const [canvas, element] = await instances(items, `stroke="navy" ${around}`);
      const [fresh, twin] = await instances(items, `stroke="navy" ${around}`);
      const { between, pick } = seeded(3);
      for (let step = 0; step < 60; step++) {
        const [start, length] = [Math.floor(between(0, 300)), pick([1, 1, 3, 250])];
        const changed = randomItems(length, step + 9).slice(0, items.length - start);
        items.splice(start, changed.length, ...changed);
        element.refresh(start, length);
        if (step % 10 === 9) element.refresh(items.push(...randomItems(1, step)) - 1);
        twin.items = [...items];
        for (const one of [canvas, fresh]) one.flush();
        expectSamePicture(canvas, pixelsOf(fresh), { level: 0, pixels: 0 });
        const [x, y] = [between(0, 200), between(0, 200)];
        expect(element.indexAt(x, y)).to.equal(twin.indexAt(x, y));
      }
    });
  }

  it('draws only what is in view, and after a partial update only what is near', async () => {
    const x = Float32Array.from({ length: 250_000 }, (_, i) => (i % 500) * 10);
    const y = Float32Array.from(x, (_, i) => Math.floor(i / 500) * 10);
    const [canvas, element] = await instances({ x, y }, 'size="4"');
    const drawsAfter = countDraws(canvas);
    for (let i = 1; i < 20; i++)
      expect(drawsAfter(() => (element.x = -i * 50))).to.be.within(400, 500);
    x[5 * 500 + 100] += 2;
    expect(drawsAfter(() => element.refresh(5 * 500 + 100))).to.be.within(1, 9);
  });

  it('gives real events the index of the item, also to ancestors', async () => {
    const [canvas, element] = await instances(
      [
        { x: 10, y: 10 },
        { x: 14, y: 10 },
      ],
      'x="20" scale="4"',
    );
    const events = record(canvas, 'click pointerout', ({ type, index, target }) => [
      type,
      index,
      target === element,
    ]);
    await mouse.click(65, 50);
    await mouse.click(85, 50);
    await mouse.click(5, 5);
    expect(events.filter(([type, , ours]) => ours || type === 'click')).to.eql([
      ['click', 0, true],
      ['click', 1, true],
      ['pointerout', -1, true],
      ['click', undefined, false],
    ]);
  });

  it('measures hit-tolerance on screen', async () => {
    const [canvas, element] = await instances([{ x: 10, y: 10 }], 'scale="4" hit-tolerance="5"');
    expect([canvas.hitTest(36, 50), canvas.hitTest(32, 50)]).to.eql([element, null]);
  });

  it('draws through SVG, the terminal and WebGL as elements do', async () => {
    const items = randomItems(40);
    const canvases = [(await instances(items))[0], await elements(items)];
    const both = (read) => Promise.all(canvases.map(read));
    const svg = async (canvas) =>
      decode(`data:image/svg+xml,${encodeURIComponent(await canvas.toSVG())}`);
    expectSamePicture(...(await both(svg)), isFirefox ? { pixels: 30 } : { level: 40, pixels: 0 });
    expect(new Set(await both((canvas) => canvas.toText())).size).to.equal(1);
    const webgl = async (canvas) => {
      await Object.assign(canvas, { renderer: 'webgl' }).updateComplete;
      expect(canvas.canvas.getContext('webgl2')).to.not.equal(null);
      canvas.invalidate();
      canvas.flush();
      return pixelsOf(canvas);
    };
    expectSamePicture(...(await both(webgl)), { level: 40, pixels: 0 });
  });

  for (const [bad, message] of [
    [{ x: NaN, y: 0 }, 'has an item 0 that has x NaN; expected a number'],
    [{ x: 50 }, 'has an item 0 that has y undefined'],
    [{ x: 50, y: 50, width: -1 }, 'has width -1; expected a number of 0 or more'],
    [{ x: 50, y: 50, shape: 'star' }, 'has shape star; expected one of rect, circle, sprite'],
    [{ x: 50, y: 50, fill: 'blurple' }, 'has an item with the fill blurple'],
    [{ x: 50, y: 50, fill: 3 }, 'has an item with the fill 3'],
    [{ x: 50, y: 50, shape: 2, frame: 4 }, 'has an item whose frame is not in its sheet'],
    [null, 'has an item 0 that is no object'],
  ]) {
    it(`says that it ${message}, and draws the rest`, async () => {
      const [canvas] = await instances([bad, { x: 0, y: 0, fill: 'lime' }]);
      expect(faultText()).to.include(message).and.not.include('\n');
      expect(colorAt(canvas, 4, 4)).to.equal('00ff00');
    });
  }

  for (const [items, reason] of [
    [{ x: [1] }, 'y is no array'],
    [{ x: [1], y: [1], fill: 'red' }, 'fill is no array'],
    [new Array(10_000_001), 'more than 10000000 items'],
    ['[{', 'JSON'],
  ]) {
    it(`refuses items of which it can say "${reason}"`, async () => {
      await instances(items);
      expect(faultText()).to.include(reason);
      expect($('nc-instances').count).to.equal(0);
    });
  }

  it('reads a palette as particles and solids read their colours', () => {
    const lists = { 'nc-instances': 'palette', 'nc-particles': 'palette', 'nc-cube': 'faceColors' };
    const colors = ['red', 'rgb(0, 0, 255)'];
    for (const [tag, name] of Object.entries(lists)) {
      for (const list of [colors, colors.join(' '), colors.join(', ')])
        expect(create(tag, { [name]: list })[name], tag).to.eql(colors);
    }
  });

  it('requests its image with CORS, and fires load or error once for each', async () => {
    const canvas = await scene('<nc-instances shape="sprite" crossorigin></nc-instances>');
    const element = $('nc-instances');
    const events = record(element, 'load error', ({ type }) => type);
    for (const change of [{ src: quartersUrl() }, { items: [{ x: 0, y: 0 }] }])
      await Object.assign(element, change).updateComplete;
    expect(primitivesOf(canvas)[0].image.crossOrigin).to.equal('anonymous');
    await Object.assign(element, { src: 'data:image/png,broken' }).updateComplete;
    expect(events).to.eql(['load', 'error']);
    expect(faultText()).to.include('could not load the image');
  });
});
