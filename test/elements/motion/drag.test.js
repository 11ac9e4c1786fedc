import { expect } from '@open-wc/testing';
import {
  devtools,
  keyDown,
  keyUp,
  mouse,
  press,
  skipInFirefox,
  touch,
} from '../../support/input.js';
import { colorAt } from '../../support/pixels.js';
import {
  $,
  addStyle,
  attach,
  frames,
  mount,
  once,
  record,
  scene,
  seeded,
  takeFaults,
} from '../../support/scene.js';
import { stillScene } from '../../support/time.js';

const box = (attributes = 'drag', inside = '') =>
  `<nc-rect id="a" x="20" y="20" width="40" height="40" ${attributes}>${inside}</nc-rect>`;
const at = ({ x, y }) => [x, y];
const DRAGS = 'nc-dragstart nc-drag nc-dragend click';

async function hold(...points) {
  await mouse.move(...points[0]);
  await mouse.down();
  for (const point of points.slice(1)) await mouse.move(...point);
}

async function drag(...points) {
  await hold(...points);
  await mouse.up();
}

describe('drag', () => {
  it('ends once with no click after 40 px, and is a click after 1 px', async () => {
    const canvas = await scene(box());
    const events = record(canvas, DRAGS, ({ type, detail }) => `${type} ${detail.dx ?? ''}`.trim());
    await drag([30, 30], [50, 30], [70, 30]);
    expect(events.splice(0)).to.eql([
      'nc-dragstart 0',
      'nc-drag 20',
      'nc-drag 40',
      'nc-dragend 40',
    ]);
    await drag([70, 30], [71, 30]);
    expect([events, at($('#a'))]).to.eql([['click'], [60, 20]]);
  });

  it('keeps the grabbed point under the pointer, under any transform', async () => {
    const random = seeded(5);
    for (let round = 0; round < 5; round++) {
      const warp = () =>
        `rotation="${random.between(0, 360)}" scale-x="${random.between(0.7, 1.5)}" skew-y="${random.between(-20, 20)}"`;
      const canvas =
        await mount(`<nc-canvas width="200" height="200" style="margin: 50px; transform: rotate(${random.between(-20, 20)}deg) scale(1.3)">
        <nc-camera zoom="1.4" rotation="${random.between(0, 90)}"><nc-group ${warp()}><nc-rect drag x="-30" y="-30" width="60" height="60" origin="center" ${warp()}></nc-rect></nc-group></nc-camera></nc-canvas>`);
      const locals = record(canvas, 'pointerdown pointerup', ({ localX, localY }) => [
        localX,
        localY,
      ]);
      await drag([155, 145], [170, 120], [random.between(200, 400), 190]);
      expect(canvas.querySelector('nc-rect').x).not.to.equal(-30);
      locals[0].forEach((value, i) => expect(locals[1][i]).to.be.closeTo(value, 0.01));
      canvas.parentNode.remove();
    }
  });

  for (const [attributes, expected] of Object.entries({
    'drag="x"': [187, 20],
    'drag="Y"': [20, 113],
    'drag drag-snap="25"': [175, 125],
    'drag drag-bounds="0 0 100 130"': [60, 90],
    'drag drag-bounds="canvas"': [160, 113],
    'drag drag-bounds="parent"': [110, 60],
    'drag drag-bounds="parent" drag-snap="40"': [80, 40],
    'drag max-x="99" min-y="10" max-y="50"': [99, 50],
    'drag="false"': [20, 20],
  })) {
    it(`obeys ${attributes}`, async () => {
      await scene(
        `<nc-rect width="150" height="100" fill="none">${box(`fill="red" ${attributes}`)}</nc-rect>`,
      );
      await drag([30, 30], [197, 123]);
      expect(at($('#a'))).to.eql(expected);
    });
  }

  it('holds any element within its least and greatest position', async () => {
    const canvas = await scene(box('min-x="30" max-y="100" fill="red"'));
    expect([$('#a').x, colorAt(canvas, 25, 25)]).to.eql([30, '00000000']);
    $('#a').y = 500;
    expect($('#a').getBoundingClientRect().y).to.equal(100);
  });

  it('lags by its friction at any frame rate, and glides on to where it was let go', async () => {
    const { clock } = await stillScene(box('drag drag-friction="0.5"'));
    await drag([30, 30], [130, 30]);
    clock.step(1 / 60);
    expect($('#a').x).to.equal(70);
    clock.step(2 / 60);
    expect($('#a').x).to.equal(107.5);
    clock.step(1);
    expect($('#a').x).to.equal(120);
  });

  it('drags the nearest draggable ancestor, unless the press is on a control or is refused', async () => {
    const canvas = await scene(
      `<nc-group drag>${box('')}<nc-slider y="100" width="100" value="0"></nc-slider></nc-group>`,
    );
    await drag([10, 110], [80, 110]);
    expect([at($('nc-group')), $('nc-slider').value > 0]).to.eql([[0, 0], true]);
    await drag([30, 30], [40, 35]);
    canvas.addEventListener('nc-dragstart', (event) => event.preventDefault());
    await drag([40, 40], [60, 60]);
    expect([at($('nc-group')), at($('#a'))]).to.eql([
      [10, 5],
      [20, 20],
    ]);
  });

  it('goes on when it is moved to another parent as it starts, and shows :state(dragging)', async () => {
    addStyle(':state(dragging) { --nc-fill: lime }');
    const canvas = await scene(`${box()}<nc-group x="13" scale="2"></nc-group>`);
    canvas.addEventListener('nc-dragstart', ({ target }) => $('nc-group').append(target));
    await hold([30, 30], [60, 60], [100, 100]);
    await canvas.updateComplete;
    expect(colorAt(canvas, 100, 100)).to.equal('00ff00');
    expect($('#a').toLocal(100, 100)).to.eql({ x: 10, y: 10 });
    await mouse.up();
    expect($('#a').matches(':state(dragging)')).to.equal(false);
  });

  it('follows outside the canvas, and ends exactly once however it ends', async () => {
    const canvas = await scene(box());
    const shape = $('#a');
    const ends = record(canvas, 'nc-dragend', ({ detail }) => [detail.cancelled, detail.x]);
    await hold([30, 30], [400, 30]);
    await press('Escape');
    await mouse.move(90, 90);
    await mouse.up();
    await touch('touchStart', { x: 30, y: 30 });
    await touch('touchMove', { x: 90, y: 30 });
    await frames(2);
    await touch('touchCancel');
    await hold([30, 30], [90, 30]);
    const ended = once(canvas, 'nc-dragend');
    shape.remove();
    await ended;
    await mouse.up();
    canvas.append(shape);
    await drag([30, 30], [400, 300]);
    expect(ends).to.eql([
      [true, 20],
      [true, 20],
      [true, 20],
      [false, 390],
    ]);
  });

  it('lets a swipe from empty canvas scroll the page, and one from a shape move the shape', async () => {
    skipInFirefox('driven touches do not scroll');
    await scene('<nc-rect id="a" y="150" width="40" height="40" drag></nc-rect>');
    attach('<div style="height: 3000px"></div>');
    const swipe = async (x) => {
      await touch('touchStart', { x, y: 170 });
      for (let y = 150; y >= 70; y -= 20) await touch('touchMove', { x, y });
      await frames(2);
    };
    await swipe(20);
    await touch('touchEnd');
    expect([$('#a').y, scrollY]).to.eql([50, 0]);
    await swipe(150);
    const { scrollY: scrolled } = window;
    await touch('touchCancel');
    expect(scrolled).to.be.above(20);
    expect($('#a').y).to.equal(50);
  });

  it('follows several fingers at once, and a pen', async () => {
    await scene(box() + '<nc-circle id="b" x="150" y="40" radius="20" drag></nc-circle>');
    await touch('touchStart', { id: 1, x: 30, y: 30 }, { id: 2, x: 150, y: 40 });
    await touch('touchMove', { id: 1, x: 40, y: 130 }, { id: 2, x: 120, y: 70 });
    await frames(2);
    await touch('touchEnd');
    expect([at($('#a')), at($('#b'))]).to.eql([
      [30, 120],
      [120, 70],
    ]);
    for (const [type, x, buttons] of [
      ['mousePressed', 120, 1],
      ['mouseMoved', 170, 1],
      ['mouseReleased', 170, 0],
    ]) {
      await devtools('Input.dispatchMouseEvent', {
        type,
        x,
        y: 70,
        button: 'left',
        buttons,
        pointerType: 'pen',
      });
    }
    expect(at($('#b'))).to.eql([170, 70]);
  });

  it('moves by arrow keys when focused, the way that they point on screen', async () => {
    const canvas = await scene(
      `<nc-group x="150" rotation="90">${box('drag tabindex="0" aria-label="Box"')}</nc-group>`,
    );
    const events = record(canvas, DRAGS, ({ type }) => type);
    $('#a').focus();
    await keyDown('Shift');
    await keyDown('ArrowRight');
    await keyDown('ArrowRight');
    await keyUp('ArrowRight');
    await keyUp('Shift');
    expect(events).to.eql(['nc-dragstart', 'nc-drag', 'nc-drag', 'nc-dragend']);
    await press('ArrowDown');
    expect(at($('#a'))).to.eql([21, 0]);
  });

  it('tells the drop targets that take it, through what is dragged and what they hold', async () => {
    const canvas =
      await scene(`<nc-rect id="any" x="100" width="50" height="50" droppable><nc-circle x="25" y="25" radius="20"></nc-circle></nc-rect>
      <nc-rect id="picky" x="100" y="100" width="50" height="50" droppable=".card"></nc-rect>${box()}`);
    const events = record(
      canvas,
      'nc-dragenter nc-dragleave nc-drop nc-dragend',
      ({ type, target, detail }) => `${type} ${target.id} ${detail.dropTarget?.id ?? '-'}`,
    );
    await hold([30, 30], [125, 25]);
    expect($('#any').matches(':state(dragover)')).to.equal(true);
    await mouse.move(125, 125);
    $('#a').className = 'card';
    await mouse.move(126, 125);
    await mouse.up();
    expect(events).to.eql([
      'nc-dragenter any any',
      'nc-dragleave any -',
      'nc-dragenter picky picky',
      'nc-drop picky picky',
      'nc-dragend a picky',
    ]);
    expect($(':state(dragover)')).to.equal(null);
  });

  it('reports bad values, and drags on without them', async () => {
    const canvas = await scene(
      `<nc-rect width="200" height="200" droppable="##"></nc-rect>${box('drag drag-bounds="home"')}<nc-circle x="150" y="150" radius="9" drag="z"></nc-circle>`,
    );
    await drag([30, 30], [60, 30]);
    await drag([150, 150], [170, 150]);
    await canvas.updateComplete;
    expect([$('#a').x, $('nc-circle').x]).to.eql([50, 150]);
    expect(takeFaults().map(({ message }) => /has ([\w-]+)/.exec(message)[1])).to.eql([
      'drag-bounds',
      'droppable',
      'drag',
    ]);
  });
});
