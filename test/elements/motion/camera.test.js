import { expect } from '@open-wc/testing';
import { devtools, keyDown, keyUp, mouse, press, touch } from '../../support/input.js';
import { colorAt, EXACT, expectSamePicture, pixelsOf, svgPixels } from '../../support/pixels.js';
import {
  $,
  attach,
  expectRect,
  frames,
  mount,
  onCleanup,
  record,
  scene,
  seeded,
  takeFaults,
} from '../../support/scene.js';
import { stillScene } from '../../support/time.js';

const WORLD = '<nc-rect id="a" width="40" height="20" fill="red"></nc-rect>';
const camera = (attributes, content = WORLD, more = '') =>
  scene(`<nc-camera ${attributes}>${content}</nc-camera>${more}`).then(
    (canvas) => canvas.firstChild,
  );
const viewOf = ({ x, y, zoom }) => [x, y, zoom].map((value) => Math.round(value * 1e4) / 1e4 || 0);

async function wheel(x, y, deltaY, more) {
  await mouse.move(x, y);
  await devtools('Input.dispatchMouseEvent', {
    type: 'mouseWheel',
    x,
    y,
    deltaX: 0,
    deltaY,
    ...more,
  });
  await frames(2);
}

async function drag(...points) {
  await mouse.move(...points[0]);
  await mouse.down();
  for (const point of points.slice(1)) await mouse.move(...point);
  await mouse.up();
}

describe('<nc-camera>', () => {
  it('draws as the same SVG transform does, and leaves its siblings still', async () => {
    const view = await camera(
      'x="30" y="10" zoom="2.5" rotation="20"',
      WORLD,
      '<nc-rect width="30" height="9" fill="blue"></nc-rect>',
    );
    const svg =
      '<rect transform="translate(100 100) scale(2.5) rotate(-20) translate(-30 -10)" width="40" height="20" fill="red"/><rect width="30" height="9" fill="blue"/>';
    expectSamePicture(view.parentNode, await svgPixels(svg));
  });

  it('converts between screen and world, and gives events both', async () => {
    const view = await camera(
      'x="20" y="10" zoom="2"',
      '<nc-rect id="a" x="10" width="40" height="20"></nc-rect>',
      '<nc-rect width="9" height="9"></nc-rect>',
    );
    expect([view.toWorld(120, 100), view.toCanvas({ x: 30, y: 10 })]).to.eql([
      { x: 30, y: 10 },
      { x: 120, y: 100 },
    ]);
    expect([$('#a').toScene(0, 0), $('#a').toLocal(30, 10)]).to.eql([
      { x: 10, y: 0 },
      { x: 20, y: 10 },
    ]);
    expectRect(view.visibleRect, { x: -30, y: -40, width: 100, height: 100 });
    expectRect($('#a').getBoundingClientRect(), { x: 80, y: 80, width: 80, height: 40 });
    const clicks = record(view.parentNode, 'click', (event) => [
      event.localX,
      event.sceneX,
      event.canvasX,
    ]);
    for (const [x, y] of [
      [120, 100],
      [180, 180],
      [4, 4],
    ])
      await mouse.click(x, y);
    expect(clicks).to.eql([
      [20, 30, 120],
      [180, 60, 180],
      [4, 4, 4],
    ]);
  });

  it('keeps its centre when the canvas is resized, and looks through a parent that has a box', async () => {
    const canvas = await scene(
      `<nc-camera>${WORLD}</nc-camera><nc-rect x="120" y="10" width="60" height="40" clip><nc-camera zoom="0.5"><nc-rect id="b" width="9" height="9"></nc-rect></nc-camera></nc-rect>`,
    );
    canvas.width = 300;
    expect($('#a').getBoundingClientRect()).to.include({ x: 150, y: 100 });
    expect($('#b').getBoundingClientRect()).to.include({ x: 150, y: 30 });
  });

  it('shows nothing outside its bounds, at any zoom and turn', async () => {
    const view = await camera('bounds="0 0 1000 600"');
    const random = seeded(7);
    for (let round = 0; round < 50; round++) {
      Object.assign(view, {
        x: random.between(-900, 1900),
        y: random.between(-900, 900),
        zoom: random.between(0.5, 4),
        rotation: random.between(0, 360),
      });
      for (const corner of [
        [0, 0],
        [200, 0],
        [0, 200],
        [200, 200],
      ]) {
        const { x, y } = view.toWorld(...corner);
        expect(x).to.be.within(-1e-6, 1000 + 1e-6);
        expect(y).to.be.within(-1e-6, 600 + 1e-6);
      }
    }
    Object.assign(view, { zoom: 0.1, rotation: 0 });
    await view.updateComplete;
    expect(viewOf(view)).to.eql([500, 300, 0.1]);
  });

  it('follows in the same frame, outside its dead zone', async () => {
    const view = await camera(
      'follow="#a" dead-zone="80 40" zoom="2"',
      '<nc-circle id="a" radius="5"></nc-circle>',
    );
    const seen = [
      [15, 8],
      [50, 8],
      [40, -30],
    ].map(([x, y]) => {
      Object.assign($('#a'), { x, y });
      view.parentNode.flush();
      return [view.x, view.y];
    });
    expect(seen).to.eql([
      [0, 0],
      [30, 0],
      [30, -20],
    ]);
  });

  it('lags by the same distance at any frame rate, and arrives', async () => {
    for (const steps of [1, 20]) {
      const canvas = await stillScene(
        '<nc-camera follow="nc-circle" lag="0.5"><nc-circle x="10"></nc-circle></nc-camera>',
      );
      const view = canvas.firstChild;
      expect(view.x).to.equal(10);
      view.firstChild.x = 110;
      for (let i = 0; i < steps; i++) canvas.clock.step(0.5 / steps);
      expect(view.x).to.be.closeTo(110 - 100 / Math.E, 1e-6);
      for (let i = 0; i < 9; i++) canvas.clock.step(1);
      expect(view.x).to.equal(110);
    }
  });

  it('fits its content until the user moves it, and fits an element on request', async () => {
    const view = await camera(
      'fit="contain" fit-padding="20" controls',
      `${WORLD}<nc-circle x="70" y="10" radius="10"></nc-circle>`,
    );
    expect(viewOf(view)).to.eql([40, 10, 2]);
    $('nc-circle').x = 150;
    await view.updateComplete;
    expect(viewOf(view)).to.eql([80, 10, 1]);
    await drag([100, 20], [130, 20]);
    expect([view.fit, ...viewOf(view)]).to.eql(['none', 50, 10, 1]);
    view.fitTo($('#a'));
    expect(viewOf(view)).to.eql([20, 10, 4]);
    expect(view.viewOf({ x: 0, y: 0, width: 16, height: 80 }, 'cover').zoom).to.equal(10);
  });

  it('stops fitting when the user drags its content', async () => {
    const view = await camera('fit="contain"', '<nc-rect width="40" height="20" drag></nc-rect>');
    await drag([100, 100], [120, 100], [150, 100]);
    expect([view.firstChild.x, ...viewOf(view)]).to.eql([10, 20, 10, 5]);
  });

  it('has no controls unless asked, and then pans with what is under the pointer, with no click', async () => {
    const view = await camera(
      'zoom="2" rotation="30"',
      WORLD,
      '<nc-rect width="20" height="20"></nc-rect>',
    );
    await drag([50, 50], [90, 70]);
    expect(viewOf(view)).to.eql([0, 0, 2]);
    view.controls = true;
    const events = record(view.parentNode, 'click nc-view', ({ type }) => type);
    await drag([5, 5], [15, 15]);
    expect(events.splice(0), 'a drag on the HUD').to.eql(['click']);
    for (const start of [
      [50, 50],
      [60, 190],
    ]) {
      const held = view.toWorld(...start);
      await drag(start, [150, 120], [260, 30]);
      await view.updateComplete;
      expect(view.toCanvas(held).x).to.be.closeTo(260, 1e-6);
      expect(view.toCanvas(held).y).to.be.closeTo(30, 1e-6);
    }
    expect([...new Set(events)]).to.eql(['nc-view']);
  });

  it('zooms faster by zoom-speed, with the wheel and the keys', async () => {
    const view = await camera('controls zoom-speed="2"');
    await wheel(100, 100, -400);
    expect(view.zoom).to.equal(4);
    await press('Tab');
    await press('-');
    expect(view.zoom).to.be.closeTo(4 * 0.8 ** 2, 1e-9);
  });

  it('zooms about the pointer with the wheel, within its limits, and keeps the page still', async () => {
    const view = await camera('controls max-zoom="3"');
    attach('<div style="height: 3000px"></div>');
    await wheel(150, 60, -400);
    expect(viewOf(view)).to.eql([25, -20, 2]);
    await wheel(150, 60, -4000);
    expect(view.zoom).to.equal(3);
    await wheel(150, 60, 4000);
    expect([...viewOf(view), scrollY]).to.eql([-450, 360, 0.1, 0]);
  });

  it('pans with the wheel under `scroll`, and zooms with Ctrl', async () => {
    const view = await camera('controls="scroll"');
    await wheel(100, 100, 30);
    await wheel(100, 100, 20, { modifiers: 8 });
    expect(viewOf(view)).to.eql([20, 30, 1]);
    await wheel(100, 100, -10, { modifiers: 2 });
    expect(view.zoom).to.be.above(1);
  });

  it('keeps what two fingers hold under them', async () => {
    const view = await camera('controls="pinch"');
    await touch('touchStart', { id: 1, x: 80, y: 100 }, { id: 2, x: 120, y: 100 });
    await touch('touchMove', { id: 1, x: 60, y: 140 }, { id: 2, x: 180, y: 140 });
    await frames(2);
    await touch('touchEnd');
    expect(view.zoom).to.be.closeTo(3, 1e-6);
    expect(view.toCanvas(-20, 0).x).to.be.closeTo(60, 1e-6);
    expect(view.toCanvas(20, 0).y).to.be.closeTo(140, 1e-6);
  });

  it('is a tab stop with keys, and brings what takes the focus into view', async () => {
    const view = await camera(
      'controls zoom="2"',
      '<nc-button x="900" width="40" height="20">Far</nc-button>',
    );
    attach('<button></button>').firstChild.focus();
    await keyDown('Shift');
    await press('Tab');
    expect(view.visibleRect.right).to.equal(940);
    await press('Tab');
    await keyUp('Shift');
    Object.assign(view, { x: 0, y: 0 });
    for (const key of ['ArrowRight', 'ArrowUp', '+']) await press(key);
    expect(viewOf(view)).to.eql([20, -20, 2.5]);
    await press('0');
    expect(viewOf(view)).to.eql([0, 0, 2]);
    expect(view.parentNode.getAttributeNames()).to.eql(['width', 'height']);
  });

  it('remembers its view, and opens what version 1 stored', async () => {
    onCleanup(() => localStorage.clear());
    const first = await camera('controls remember="map"');
    await drag([50, 50], [80, 90]);
    await first.updateComplete;
    expect(viewOf(await camera('remember="map" fit="contain"'))).to.eql([-30, -40, 1]);
    localStorage['nc-elements:view:old'] = '{"version":1,"x":5,"y":6,"zoom":7,"rotation":8}';
    expect(await camera('remember="old"')).to.include({ x: 5, y: 6, zoom: 7, rotation: 8 });
  });

  it('falls back quietly where storage is corrupt or refuses', async () => {
    onCleanup(() => localStorage.clear());
    for (const stored of [
      '{',
      'null',
      '[]',
      '{"version":9,"x":1,"y":1,"zoom":1,"rotation":0}',
      '{"version":1,"x":1,"y":1,"zoom":0,"rotation":0}',
    ]) {
      localStorage['nc-elements:view:map'] = stored;
      expect(viewOf(await camera('remember="map" x="3"'))).to.eql([3, 0, 1]);
    }
    const storage = Object.getOwnPropertyDescriptor(window, 'localStorage');
    Object.defineProperty(window, 'localStorage', {
      configurable: true,
      get: () => JSON.parse('denied'),
    });
    const view = await camera('remember="map" x="3"');
    view.x = 9;
    await view.updateComplete;
    Object.defineProperty(window, 'localStorage', storage);
    expect(view.x).to.equal(9);
  });

  it('moves hover when it pans under a resting mouse, and keeps tooltips by the pointer', async () => {
    const view = await camera(
      'x="500" zoom="3"',
      '<nc-rect id="a" width="40" height="20" tooltip="Hi"></nc-rect>',
    );
    await mouse.move(110, 110);
    view.x = 0;
    await frames(2);
    expect($('#a').matches(':state(hover)')).to.equal(true);
    const tip = view.parentNode.shadowRoot.querySelector('nc-tooltip').getBoundingClientRect();
    expect(Math.hypot(tip.x + tip.width / 2 - 110, tip.y + tip.height / 2 - 110)).to.be.within(
      10,
      45,
    );
  });

  it('reports bad values', async () => {
    const view = await camera('zoom="0" bounds="1 2 3" controls="fly" follow="##"');
    expect(view.zoom).to.equal(1);
    expect(takeFaults().map(({ message }) => /has (\w+)/.exec(message)[1])).to.eql([
      'zoom',
      'bounds',
      'controls',
      'follow',
    ]);
  });
});

describe('<nc-layer>', () => {
  const square = (attributes) => `<nc-rect width="40" height="40" ${attributes}></nc-rect>`;

  it('goes along with its camera by its parallax', async () => {
    await camera(
      'x="40" y="20" zoom="2"',
      [0, '0.5 1', 1]
        .map((parallax) => `<nc-layer parallax="${parallax}">${WORLD}</nc-layer>`)
        .join(''),
    );
    const places = [...document.querySelectorAll('nc-rect')].map((rect) =>
      rect.getBoundingClientRect(),
    );
    expect(places.map(({ x, y }) => [x, y])).to.eql([
      [100, 100],
      [60, 60],
      [20, 60],
    ]);
  });

  it('sorts by y, after z-index', async () => {
    const canvas = await scene(
      `<nc-layer y-sort>${square('id="a" y="10"')}${square('id="b"')}</nc-layer>`,
    );
    const top = () => canvas.hitTest(20, 25).id;
    const seen = [
      top(),
      (($('#b').y = 20), top()),
      (($('#a').zIndex = 1), top()),
      (($('#a').zIndex = 0), ($('#b').y = 0), ($('nc-layer').ySort = false), top()),
    ];
    expect(seen).to.eql(['a', 'b', 'a', 'b']);
  });

  it('draws and picks an element from elsewhere, which keeps its parent’s transform, paint and events', async () => {
    const canvas =
      await scene(`<nc-layer name="under"></nc-layer>${square('id="mid" x="60" fill="blue"')}
      <nc-group x="50" fill="red">${square('id="guest" layer="under"')}</nc-group><nc-layer name="over" x="7" scale="2"></nc-layer>`);
    const clicks = record($('nc-group'), 'click', ({ target, localX }) => [target.id, localX]);
    const seen = () => (
      canvas.flush(),
      [colorAt(canvas, 55, 5), colorAt(canvas, 70, 5), canvas.hitTest(70, 5).id]
    );
    expect(seen()).to.eql(['ff0000', '0000ff', 'mid']);
    $('#guest').layer = 'over';
    expect(seen()).to.eql(['ff0000', 'ff0000', 'guest']);
    await mouse.click(70, 5);
    expect(clicks).to.eql([['guest', 20]]);
    $('nc-group').hidden = true;
    expect(seen()).to.eql(['00000000', '0000ff', 'mid']);
  });

  it('takes the first of two layers that are equally near, whichever came first', async () => {
    const canvas = await scene(`${square('fill="blue"')}<nc-layer name="twin"></nc-layer>
      ${square('fill="red" layer="twin"')}`);
    expect(colorAt(canvas, 5, 5)).to.equal('ff0000');
    canvas.prepend($('nc-layer').cloneNode());
    canvas.flush();
    expect(colorAt(canvas, 5, 5)).to.equal('0000ff');
  });

  it('reports a layer that is missing or inside the element, and draws the element in place', async () => {
    const canvas = await scene(
      `${square('layer="none" fill="red"')}<nc-group layer="own"><nc-layer name="own">${square('x="50" fill="red"')}</nc-layer></nc-group>`,
    );
    expect([colorAt(canvas, 5, 5), colorAt(canvas, 55, 5)]).to.eql(['ff0000', 'ff0000']);
    expect(takeFaults().map(({ message }) => message.split('but ')[1])).to.eql([
      'no <nc-layer> has that name',
      'that layer is inside it',
    ]);
  });

  it('gives the pixels of a fresh canvas after any changes', async () => {
    const random = seeded(11);
    const shapes = ['red', 'teal', 'gold']
      .map((fill) => square(`fill="${fill}" stroke="black"`))
      .join('');
    const view = await camera(
      '',
      `<nc-layer name="a" y-sort>${shapes}</nc-layer><nc-group rotation="10">${shapes}</nc-group><nc-layer name="b" parallax="0.5" shadow="2 2 3 black">${shapes}</nc-layer>`,
    );
    const [canvas, parents, all] = [
      view.parentNode,
      [...view.children],
      [...view.querySelectorAll('nc-rect')],
    ];
    const changes = [
      (shape) => Object.assign(shape, { x: random.between(-90, 60), y: random.between(-90, 60) }),
      (shape) => (shape.layer = random.pick(['a', 'b', null])),
      (shape) => (shape.layer = random.pick(['a', 'b'])),
      (shape) => (shape.fill = random.pick(['pink', 'navy'])),
      (shape) => (shape.hidden = random() < 0.3),
      (shape) => (shape.zIndex = random.pick([-1, 0, 1])),
      (shape) => random.pick(parents).append(shape),
      () => (random.pick([view, ...parents]).x = Math.round(random.between(-20, 20))),
    ];
    for (let round = 1; round <= 120; round++) {
      random.pick(changes)(random.pick(all));
      canvas.flush();
      if (round % 4) continue;
      const fresh = await mount(canvas.toHTML());
      expectSamePicture(canvas, pixelsOf(fresh), EXACT);
      fresh.remove();
    }
  });
});
