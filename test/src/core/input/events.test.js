import { expect } from '@open-wc/testing';
import {
  devtools,
  isFirefox,
  isWebKit,
  mouse,
  skipInFirefox,
  skipInWebKit,
  touch,
} from '../../../support/input.js';
import {
  $,
  attach,
  expectRect,
  frames,
  mount,
  once,
  record,
  scene,
  until,
} from '../../../support/scene.js';

const TYPES = [
  ...['over', 'out', 'enter', 'leave', 'down', 'move', 'up'].flatMap((name) => [
    `pointer${name}`,
    `mouse${name}`,
  ]),
  ...[
    'click',
    'dblclick',
    'auxclick',
    'contextmenu',
    'gotpointercapture',
    'lostpointercapture',
    'pointercancel',
  ],
].join(' ');

const CANVAS = `<nc-canvas id="root" width="200" height="200" style="touch-action:none">
  <nc-group id="group">
    <nc-rect id="a" x="20" y="20" width="60" height="60"></nc-rect>
    <nc-rect id="b" x="100" y="20" width="60" height="60"></nc-rect>
  </nc-group>
  <nc-rect id="c" x="20" y="120" width="60" height="60" tabindex="0"></nc-rect>
</nc-canvas>`;
const at = (x, y) => `style="position:absolute;left:${x}px;top:${y}px;width:60px;height:60px"`;
const HTML = `<div id="root" style="width:200px;height:200px;touch-action:none;user-select:none">
  <div id="group"><div id="a" ${at(20, 20)}></div><div id="b" ${at(100, 20)}></div></div>
  <div id="c" ${at(20, 120)} tabindex="0"></div>
</div>`;

/** Everything that each element hears while a script plays. */
async function hear(markup, play) {
  const container = attach(`<div id="outer" style="height:300px">${markup}</div>`);
  await $('#root').updateComplete;
  await mouse.move(700, 500);
  await frames(2);
  const heard = [];
  for (const element of container.querySelectorAll('[id]')) {
    record(element, TYPES, (event) => {
      const { type, target, relatedTarget, button, buttons, bubbles } = event;
      if (type === 'contextmenu') event.preventDefault();
      // The page's own elements know only of the canvas, so they name that as related.
      const related = target.id === 'outer' ? '' : relatedTarget?.id;
      const facts = [type, target.id, related, button, buttons, bubbles];
      heard.push(`${element.id} hears ${facts.join(' ')}`);
    });
  }
  await play();
  await frames(2);
  const result = [...heard];
  container.remove();
  await mouse.move(700, 500);
  return result;
}

const captureOnPress = (id) =>
  $(id).addEventListener('pointerdown', (event) => $(id).setPointerCapture(event.pointerId));

async function drag(...points) {
  await mouse.move(...points[0]);
  await mouse.down();
  for (const point of points.slice(1)) await mouse.move(...point);
  await mouse.up();
}

describe('events, against the same boxes in HTML', () => {
  const PLAYS = {
    async 'moving between shapes, the background and the page'() {
      for (const point of [
        [50, 50],
        [52, 50],
        [130, 50],
        [90, 100],
        [50, 150],
        [50, 50],
        [50, 250],
        [50, 150],
        [400, 400],
      ]) {
        await mouse.move(...point);
      }
    },
    async 'clicks of every button'() {
      await mouse.click(50, 50);
      await mouse.click(50, 50, { clickCount: 2 });
      await mouse.click(130, 50, { button: 'right' });
      await mouse.click(50, 150);
      await mouse.click(150, 150);
    },
    'pressing one shape and releasing on its sibling': () => drag([50, 50], [130, 50]),
    'pressing a shape and releasing on one with a box': () => drag([50, 50], [50, 150]),
    'pressing a shape and releasing outside': () => drag([50, 50], [50, 250]),
    async 'capturing, and leaving the canvas'() {
      captureOnPress('#a');
      await drag([50, 50], [130, 50], [400, 400]);
      await mouse.move(401, 400);
    },
    async 'capturing from a shape with a box'() {
      captureOnPress('#c');
      await drag([50, 150], [130, 50], [131, 50]);
      await mouse.move(132, 50);
    },
    async 'capturing on the group'() {
      captureOnPress('#group');
      await drag([50, 50], [52, 50]);
      await mouse.move(53, 50);
    },
    async 'releasing capture early'() {
      captureOnPress('#a');
      $('#a').addEventListener('pointermove', (event) =>
        $('#a').releasePointerCapture(event.pointerId),
      );
      await drag([50, 50], [130, 50], [131, 50]);
    },
    async 'a finger that slides to another shape'() {
      await touch('touchStart', { x: 50, y: 50 });
      await touch('touchMove', { x: 130, y: 50 });
      await touch('touchEnd');
    },
    async 'taps on shapes and the page'() {
      skipInFirefox('its driver’s taps bring no mouse events');
      for (const [x, y] of [
        [50, 50],
        [130, 50],
        [50, 150],
        [50, 50],
        [50, 270],
      ]) {
        const clicked = once(document, 'click');
        await touch('touchStart', { x, y });
        await touch('touchEnd');
        await clicked;
      }
    },
    async 'a cancelled touch'() {
      await touch('touchStart', { x: 50, y: 50 });
      await touch('touchCancel');
    },
  };
  for (const [name, play] of Object.entries(PLAYS)) {
    it(name, async () => {
      if (name.startsWith('capturing'))
        skipInFirefox('its HTML has other buttons and boundary events around a capture');
      if (/on its sibling|on one with a box/.test(name))
        skipInWebKit('its HTML hovers the common ancestor for the sake of a click');
      if (/from a shape with a box|on the group|capture early/.test(name))
        skipInWebKit('its HTML has other buttons and boundary events around a capture');
      const expected = await hear(HTML, play);
      const actual = await hear(CANVAS, play);
      expect(expected.length).to.be.above(10);
      // How the two families interleave is the browser's own choice.
      for (const family of [/hears (got|lost)?pointer/, /hears (mouse|\w*click|context)/]) {
        // Firefox tells the page of the mouse only after its pointermove, and the kit before.
        const late = (line) => isFirefox && /^outer hears mouse(enter|out) outer/.test(line);
        const only = (list) => list.filter((line) => family.test(line) && !late(line));
        expect(only(actual)).to.eql(only(expected));
      }
    });
  }
});

describe('events', () => {
  it('carry the path and both positions', async () => {
    const canvas = await scene(
      '<nc-group x="100" y="20" rotation="90"><nc-rect x="10" width="40" height="40" scale="2"></nc-rect></nc-group>',
    );
    const [rect, group] = [$('nc-rect'), $('nc-group')];
    const phases = [];
    group.addEventListener('click', () => phases.push('capture'), true);
    rect.addEventListener('click', () => phases.push('target'));
    const clicks = record(document, 'click', (event) => ({
      path: event.composedPath().filter((node) => node.localName?.startsWith('nc-')),
      place: [event.localX, event.localY, event.sceneX, event.sceneY].map(Math.round),
      activated: navigator.userActivation.isActive,
    }));
    await mouse.click(80, 60);
    expect(phases).to.eql(['capture', 'target']);
    expect(clicks).to.eql([
      { path: [rect, group, canvas], place: [15, 10, 80, 60], activated: true },
    ]);
  });

  for (const attributes of ['', 'tabindex="0"']) {
    it(`keep the pointer’s fractions from press to click, on <nc-rect ${attributes}>`, async () => {
      const canvas = await scene(`<nc-rect width="90" height="90" ${attributes}></nc-rect>`);
      const types = 'pointerdown mousedown pointerup mouseup click';
      const places = record(canvas, types, ({ localX, localY }) =>
        [localX, localY].map((at) => at.toFixed(2)).join(),
      );
      await mouse.click(40.75, 20.5);
      // The other drivers round the mouse's position.
      expect(places).to.eql(Array(5).fill(isFirefox || isWebKit ? '41.00,21.00' : '40.75,20.50'));
    });
  }

  const ZOOMED = `<nc-camera x="50" y="50" zoom="2">
    <nc-rect x="10" width="90" height="90"></nc-rect></nc-camera>`;
  const placeOf = (event) =>
    ['local', 'scene', 'canvas'].flatMap((space) => [event[`${space}X`], event[`${space}Y`]]);

  it('give coalesced events their positions', async () => {
    const canvas = await scene(ZOOMED);
    const places = record(canvas, 'pointermove', (event) =>
      event.getCoalescedEvents().map(placeOf),
    );
    await mouse.move(60, 80);
    expect(places.at(-1)).to.eql([[20, 40, 30, 40, 60, 80]]);
  });

  it('give the browser’s drag and drop its positions, and leave it on the canvas', async () => {
    const canvas = await scene(ZOOMED);
    const heard = record(canvas, 'dragover drop', (event) => {
      event.preventDefault();
      return [event.type, event.target === canvas, ...placeOf(event)];
    });
    const data = { items: [{ mimeType: 'text/plain', data: 'a' }], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await devtools('Input.dispatchDragEvent', { type, x: 60, y: 80, data });
    expect(heard.slice(-2)).to.eql([
      ['dragover', true, 60, 80, 30, 40, 60, 80],
      ['drop', true, 60, 80, 30, 40, 60, 80],
    ]);
  });

  it('reach a tapped shape once', async () => {
    const canvas = await mount(CANVAS);
    const clicks = record(
      canvas,
      'click',
      ({ target, pointerType }) => `${target.id} ${pointerType}`,
    );
    const clicked = new Promise((resolve) => canvas.addEventListener('click', resolve));
    await touch('touchStart', { x: 130.5, y: 50.5 });
    await touch('touchEnd');
    await clicked;
    await frames(2);
    expect(clicks).to.eql(['b touch']);
    expect(canvas.querySelector(':state(hover), :state(active)')).to.equal(null);
  });

  it('keep two fingers apart', async () => {
    const canvas = await mount(CANVAS);
    const moves = record(canvas, 'pointermove', ({ target, sceneY }) => `${target.id} ${sceneY}`);
    await touch('touchStart', { x: 50, y: 50, id: 1 }, { x: 130, y: 50, id: 2 });
    await touch('touchMove', { x: 50, y: 110, id: 1 }, { x: 130, y: 190, id: 2 });
    await touch('touchEnd');
    expect(moves).to.have.members(['a 110', 'b 190']);
  });

  it('leave alone what a script dispatches on a shape or the canvas', async () => {
    const canvas = await scene(
      '<nc-rect id="a" width="99" height="99"></nc-rect><nc-rect id="b" width="99" height="99"></nc-rect>',
    );
    const targets = record(canvas, 'click', ({ target }) => target);
    $('#a').click();
    canvas.click();
    canvas.canvas.dispatchEvent(
      new MouseEvent('click', { clientX: 9, clientY: 9, bubbles: true, composed: true }),
    );
    expect(targets).to.eql([$('#a'), canvas, $('#b')]);
  });

  it('activate an element around the canvas once', async () => {
    skipInFirefox('after a real press, its label ignores a click that a script makes');
    await mount(`<label>${CANVAS}<input type="checkbox"></label>`);
    await mouse.click(50, 50);
    expect($('input').checked).to.equal(true);
  });

  it('do not click what was under a shape that is removed on release', async () => {
    const canvas = await scene(
      '<nc-rect width="99" height="99"></nc-rect><nc-rect id="a" width="99" height="99"></nc-rect>',
    );
    $('#a').addEventListener('pointerup', ({ target }) => target.remove());
    const events = record(canvas, 'mouseup click');
    await mouse.click(50, 50);
    expect([events, $('#a')]).to.eql([[], null]);
  });

  it('have offsets from the canvas, over shapes as beside them', async () => {
    const canvas = await mount(`<div style="padding:50px">${CANVAS}</div>`);
    const offsets = record(canvas, 'click', ({ offsetX, offsetY }) => [offsetX, offsetY]);
    await mouse.click(100, 100);
    await mouse.click(140, 150);
    expect(offsets).to.eql([
      [50, 50],
      [90, 100],
    ]);
  });

  it('pass over what is inert', async () => {
    const canvas = await scene('<nc-group inert><nc-button>No</nc-button></nc-group>');
    const targets = record(canvas, 'click', ({ target }) => target);
    await mouse.click(20, 20);
    expect(targets).to.eql([canvas]);
  });

  it('go through a canvas with pointer-events: none, real boxes included', async () => {
    await mount(`<button style="width:99px;height:99px"></button>
      <nc-canvas style="position:absolute;top:0;pointer-events:none;width:99px;left:0"><nc-button>No</nc-button></nc-canvas>`);
    const clicks = record($('button'), 'click');
    await mouse.click(20, 20);
    expect(clicks).to.have.length(1);
  });

  it('end a capture whose shape is removed', async () => {
    const canvas = await mount(CANVAS);
    captureOnPress('#a');
    const ups = record(
      canvas,
      'pointerup lostpointercapture',
      ({ type, target }) => `${type} ${target.id}`,
    );
    await mouse.move(50, 50);
    await mouse.down();
    await mouse.move(130, 50);
    $('#a').remove();
    await mouse.move(131, 50);
    await mouse.up();
    expect(ups).to.eql(['lostpointercapture root', 'pointerup b']);
  });

  it('keep the page still where a shape prevents a wheel, and only there', async () => {
    await mount(`<div style="height:3000px">${CANVAS}</div>`);
    const deltas = record($('#a'), 'wheel', (event) => (event.preventDefault(), event.deltaY));
    await mouse.wheel(50, 50, 40);
    expect(deltas.reduce((sum, delta) => sum + delta)).to.be.closeTo(40, 1);
    expect(scrollY).to.equal(0);
    await mouse.wheel(180, 150, 40);
    await until(() => scrollY > 0);
  });
});

describe('a resting mouse', () => {
  const CHANGES = {
    'the shape moves': [(a) => (a.x = 120), (a) => (a.x = 20)],
    'the shape hides': [(a) => (a.hidden = true), (a) => (a.hidden = false)],
    'its group pans': [(a) => (a.parentNode.y = 100), (a) => (a.parentNode.y = 0)],
  };
  for (const [name, [away, back]] of Object.entries(CHANGES)) {
    it(`leaves and enters within a frame when ${name}`, async () => {
      const canvas = await mount(CANVAS);
      const a = $('#a');
      a.cursor = 'move';
      await mouse.move(50, 50);
      const events = record(a, 'pointerenter pointerleave', ({ type }) => type);
      const state = () => [
        events.splice(0),
        a.matches(':state(hover)'),
        getComputedStyle(canvas.canvas).cursor,
      ];
      away(a);
      await frames(1);
      expect(state()).to.eql([['pointerleave'], false, 'auto']);
      back(a);
      await frames(1);
      expect(state()).to.eql([['pointerenter'], true, 'move']);
    });
  }

  it('follows the page scrolling under it', async () => {
    await mount(`<div style="height:3000px">${CANVAS}</div>`);
    await mouse.move(50, 10);
    scrollTo(0, 40);
    await frames(2);
    expect($('#a').matches(':state(hover)')).to.equal(true);
  });
});

describe('a canvas anywhere in the page', () => {
  const PLACES = {
    'with a border and padding': ['', 'border:7px solid;padding:11px 23px;margin:9px'],
    'scaled by CSS': ['', 'width:400px'],
    'rotated and skewed': ['', 'margin:120px;transform:rotate(33deg) skewX(12deg)'],
    'in perspective': ['perspective:300px;padding:80px', 'transform:rotateY(35deg) rotateX(20deg)'],
    zoomed: ['zoom:1.5', ''],
    'flipped, in right-to-left text': ['direction:rtl', 'transform:scaleX(-1)'],
    'in a scrolled box': ['height:150px;overflow:auto', 'margin-top:60px'],
  };
  for (const [name, [outer, own]] of Object.entries(PLACES)) {
    it(`picks and measures ${name}`, async () => {
      const canvas =
        await mount(`<div style="${outer}"><nc-canvas width="200" height="200" style="${own}">
        <nc-rect x="130" y="40" width="8" height="8"></nc-rect>
        <nc-rect x="130" y="40" width="8" height="8" role="img" pointer-events="none"></nc-rect>
      </nc-canvas></div>`);
      canvas.parentNode.scrollTop = 50;
      const [rect, boxed] = canvas.children;
      // The browser lays out the real box, so it is an answer of its own.
      const expected = Element.prototype.getBoundingClientRect.call(boxed);
      expectRect(rect.getBoundingClientRect(), expected, 0.05);
      const clicks = record(rect, 'pointerdown', ({ localX, localY }) =>
        [localX, localY].map(Math.round),
      );
      await mouse.click(expected.x + expected.width / 2, expected.y + expected.height / 2);
      expect(clicks).to.eql([[4, 4]]);
    });
  }
});
