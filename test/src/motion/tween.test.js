import { expect } from '@open-wc/testing';
import { cancelTweens, tween } from 'nc-elements';
import { mouse } from '../../support/input.js';
import { colorAt, EXACT, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import {
  $,
  addStyle,
  attach,
  create,
  frames,
  once,
  record,
  scene,
  takeFaults,
} from '../../support/scene.js';
import { preferReducedMotion, stillScene } from '../../support/time.js';

const LINEAR = { duration: 1, easing: 'linear' };
const RECT = '<nc-rect width="20" height="20"></nc-rect>';

async function setUp(content = RECT) {
  const canvas = await stillScene(content);
  return { canvas, shape: canvas.firstChild, step: (dt) => canvas.clock.step(dt) };
}

describe('tween()', () => {
  it('takes numbers, units and relative values through delay, easing, repeat and yoyo', async () => {
    const { shape, step } = await setUp();
    const calls = [];
    const callbacks = Object.fromEntries(
      ['Start', 'Repeat', 'Complete', 'Cancel'].map((name) => [
        `on${name}`,
        () => calls.push(name),
      ]),
    );
    const running = tween(
      shape,
      { x: 100, rotation: '.5turn', width: '+=40' },
      { duration: 2, delay: 1, easing: 'ease-in-quad', repeat: 1, yoyo: true, ...callbacks },
    );
    const seen = [0.5, 1.5, 1, 1, 1].map(
      (dt) => (step(dt), [shape.x, shape.rotation, shape.width]),
    );
    expect(seen).to.eql([
      [0, 0, 20],
      [25, 45, 30],
      [100, 180, 60],
      [25, 45, 30],
      [0, 0, 20],
    ]);
    expect(calls).to.eql(['Start', 'Repeat', 'Complete']);
    expect(await running).to.equal(true);
  });

  for (const [from, to] of [
    ['red', 'blue'],
    ['transparent', 'gold'],
    ['hsl(120 60% 40%)', '#f008'],
  ]) {
    it(`blends ${from} to ${to} as the browser does`, async () => {
      const { shape, step } = await setUp();
      const box = attach();
      const animation = box.animate({ color: [from, to] }, 1000);
      animation.pause();
      tween(shape, { fill: to }, { ...LINEAR, from: { fill: from } });
      for (const time of [250, 500, 750]) {
        step(0.25);
        animation.currentTime = time;
        const [r, g, b, alpha = 1] = getComputedStyle(box)
          .color.match(/[\d.]+/g)
          .map(Number);
        const ours = shape.fill
          .padEnd(9, 'f')
          .match(/\w\w/g)
          .map((byte) => parseInt(byte, 16));
        [r, g, b, alpha * 255].forEach((channel, i) => expect(ours[i]).to.be.closeTo(channel, 1.5));
      }
    });
  }

  it('starts from what CSS or the theme gives, and ends on the very var() it was given', async () => {
    addStyle('nc-canvas { --nc-accent: #000; --goal: #f00 } nc-rect { --nc-opacity: 0.5 }');
    const { shape, step } = await setUp();
    tween(shape, { fill: 'var(--goal)', opacity: 1 }, LINEAR);
    step(0.5);
    expect([shape.fill, shape.opacity]).to.eql(['#800000', 0.75]);
    step(0.5);
    expect(shape.fill).to.equal('var(--goal)');
  });

  it('mixes points, lists and text that differs only in its numbers', async () => {
    const { canvas, step } = await setUp(
      '<nc-polygon points="0 0 10 0 0 10"></nc-polygon><nc-path d="M0 0L10 -4" shadow="0 0 0 #0005"></nc-path><nc-rect></nc-rect>',
    );
    const plain = { at: { x: 0, y: 10 }, color: 'black' };
    tween($('nc-polygon'), { points: [{ x: 2, y: 2 }, [20, 0], [0, 30]] }, LINEAR);
    tween($('nc-path'), { d: 'M2 2L20 4', shadow: '0 4 8 #0005' }, LINEAR);
    tween($('nc-rect'), { cornerRadius: '2 4' }, LINEAR);
    tween(plain, { at: { x: 8, y: 0 }, color: 'white' }, { ...LINEAR, clock: canvas.clock });
    step(0.5);
    expect($('nc-polygon').points).to.eql([1, 1, 15, 0, 0, 20]);
    expect([$('nc-path').d, $('nc-path').shadow, $('nc-rect').cornerRadius]).to.eql([
      'M1 1L15 0',
      '0 2 4 #0005',
      [1, 2],
    ]);
    expect(plain).to.eql({ at: { x: 4, y: 5 }, color: '#808080' });
  });

  it('keeps an overshoot from making a size negative', async () => {
    const { shape, step } = await setUp(
      '<nc-rect width="20" x="20" corner-radius="1 20"></nc-rect>',
    );
    tween(
      shape,
      { width: 0, x: 0, cornerRadius: [0, 0] },
      { duration: 1, easing: 'ease-out-back' },
    );
    step(0.6);
    expect([shape.width, shape.x < 0, shape.cornerRadius]).to.eql([0, true, [0, 0]]);
  });

  it('takes a property over from an older tween, and leaves it the rest', async () => {
    const { shape, step } = await setUp();
    const older = tween(shape, { x: 100, y: 100 }, { ...LINEAR, duration: 2 });
    step(0.5);
    tween(shape, { x: 0 }, { ...LINEAR, duration: 0.5 });
    step(0.25);
    expect([shape.x, shape.y]).to.eql([12.5, 37.5]);
    step(0.5);
    expect([shape.x, shape.y]).to.eql([0, 62.5]);
    tween(shape, { y: 0 }, LINEAR);
    step(0);
    expect(await older).to.equal(false);
  });

  it('runs sequences without losing time, and cancels, pauses and finishes them as one', async () => {
    const { shape, step } = await setUp();
    const start = () =>
      tween(shape, { x: 100 }, { ...LINEAR, from: { x: 0, y: 0 } })
        .next(shape, { y: 100 }, LINEAR)
        .next(shape, { x: 0 }, LINEAR);
    let last = start();
    step(2.25);
    expect([shape.x, shape.y]).to.eql([75, 100]);
    last.cancel();
    step(1);
    expect([shape.x, await last]).to.eql([75, false]);
    last = start();
    step(0.5);
    last.paused = true;
    step(5);
    expect(shape.x).to.equal(50);
    last.finish();
    expect([shape.x, shape.y, await last]).to.eql([0, 100, true]);
  });

  it('is cancelled by target, by clock, and by removal, but not by a move in the DOM', async () => {
    const { canvas, step } = await setUp(RECT.repeat(4));
    const shapes = [...canvas.children];
    const all = shapes.map((shape) => tween(shape, { x: 100 }, LINEAR));
    step(0.25);
    cancelTweens(shapes[0]);
    shapes[1].remove();
    canvas.prepend(shapes[2]);
    step(0.25);
    cancelTweens(canvas.clock);
    step(0.25);
    expect(shapes.map(({ x }) => x)).to.eql([25, 25, 50, 50]);
    expect(await Promise.all(all)).to.eql([false, false, false, false]);
  });

  it('runs by itself on plain objects, and on an element that joins a canvas afterwards', async () => {
    const plain = { level: 0 };
    await tween(plain, { level: 4 }, { duration: 0.03 });
    expect(plain.level).to.equal(4);
    const { canvas, step } = await setUp();
    const late = create('nc-rect');
    tween(late, { x: 100 }, LINEAR);
    canvas.append(late);
    await frames(3);
    step(0.5);
    expect(late.x).to.equal(50);
  });

  it('names what is wrong', async () => {
    const { canvas, shape, step } = await setUp();
    expect(() => tween(shape, { radius: 1 })).to.throw('radius: <nc-rect> has no such property');
    expect(() => tween(shape, { x: 'far' })).to.throw('x of <nc-rect> to "far"; expected a length');
    expect(() => tween(shape, { x: 1 }, { easing: 'fast' })).to.throw('easing is "fast"');
    expect(() => tween(null, {})).to.throw('Cannot tween null');
    tween(shape, { strokeCap: 'round', x: 10 }, { ...LINEAR, onUpdate: () => JSON.parse('') });
    step(1);
    await canvas.updateComplete;
    expect([shape.strokeCap, shape.x]).to.eql(['round', 10]);
    expect(
      takeFaults()
        .map(({ message }) => message)
        .join(),
    ).to.match(/from "butt" to "round", so it jumps.*callback failed/);
  });
});

describe('<nc-tween>', () => {
  it('starts on connect from its `from`, and then starts those inside it', async () => {
    const { canvas, shape, step } = await setUp(`<nc-rect width="20" height="20" fill="red">
      <nc-tween from="opacity: 0" to="x: 100; stroke-width: 3" duration="1" easing="linear">
        <nc-tween to="y: 50" duration="1" easing="linear"></nc-tween></nc-tween></nc-rect>`);
    const ends = record(canvas, 'nc-end');
    expect(colorAt(canvas, 5, 5)).to.equal('00000000');
    step(0.5);
    expect([shape.x, shape.y, shape.opacity, shape.strokeWidth]).to.eql([50, 0, 0.5, 2]);
    step(0.5);
    step(1);
    expect([shape.x, shape.y, shape.opacity, ends.length]).to.eql([100, 50, 1, 2]);
  });

  it('waits for an event, can aim elsewhere, and returns home when restarted on the way', async () => {
    const { step } = await setUp(
      `<nc-rect width="50" height="50"><nc-tween trigger="click" target="#far" from="scale: 3" duration="1" easing="linear"></nc-tween></nc-rect><nc-circle id="far"></nc-circle>`,
    );
    step(0.5);
    expect($('#far').scale).to.equal(1);
    for (let click = 0; click < 2; click++) {
      await mouse.click(20, 20);
      step(0.5);
      expect($('#far').scale).to.equal(2);
    }
    step(0.5);
    expect($('#far').scale).to.equal(1);
  });

  it('follows a new `to`, lays out what it resizes, and stops when removed', async () => {
    const { step } = await setUp(
      `<nc-row><nc-rect width="20" height="9"><nc-tween from="width: 0" to="width: 40" duration="1" easing="linear"></nc-tween></nc-rect><nc-circle radius="5"></nc-circle></nc-row>`,
    );
    const left = () => $('nc-circle').getBoundingClientRect().x;
    step(0.5);
    expect(left()).to.equal(20);
    Object.assign($('nc-tween'), { from: null, to: { width: 120 } });
    step(0.5);
    expect(left()).to.equal(70);
    $('nc-tween').remove();
    await null;
    step(0.5);
    expect(left()).to.equal(70);
  });

  it('reports what it cannot do', async () => {
    await setUp(
      `<nc-rect><nc-tween to="size: 3"></nc-tween><nc-tween to="x"></nc-tween><nc-tween to="x: 1" target="#none"></nc-tween></nc-rect>`,
    );
    expect(
      takeFaults()
        .map(({ message }) => message)
        .sort(),
    ).to.eql([
      '<nc-tween> cannot start: Cannot tween size: <nc-rect> has no such property',
      '<nc-tween> cannot start: nothing matches "#none"',
      '<nc-tween> has to="x"; expected values such as "x: 200; fill: gold"',
    ]);
  });
});

describe('<nc-motion>', () => {
  const at = ({ x, y }) => [x, y].map((value) => Math.round(value * 1e6) / 1e6);

  it('moves its parent about where it is put, and adds to other motions', async () => {
    const { shape, step } =
      await setUp(`<nc-circle x="100" y="100" radius="5"><nc-motion type="orbit" radius="40" duration="4"></nc-motion>
      <nc-motion type="oscillate" property="x" from="-8" to="8" duration="4"></nc-motion><nc-motion type="pulse" from="1" to="3" duration="2"></nc-motion></nc-circle>`);
    step(1);
    expect([...at(shape), shape.scale]).to.eql([108, 140, 3]);
    shape.y = 110;
    step(1);
    expect(at(shape)).to.eql([60, 110]);
  });

  it('makes groups and sequences of those inside it', async () => {
    const { canvas, shape, step } = await setUp(`<nc-rect><nc-motion type="sequence" repeat="1">
      <nc-motion type="follow" points="0 0 100 0"></nc-motion>
      <nc-motion type="group"><nc-motion type="follow" points="100 0 0 0"></nc-motion><nc-motion type="parabolic" peak="-30"></nc-motion></nc-motion></nc-motion></nc-rect>`);
    const ends = record(canvas, 'nc-end');
    expect([0.5, 1, 1, 9].map((dt) => (step(dt), at(shape)))).to.eql([
      [50, 0],
      [50, -30],
      [50, 0],
      [0, 0],
    ]);
    expect(ends).to.have.length(1);
  });

  it('starts on an event, and can be paused and scrubbed', async () => {
    const { canvas, shape, step } = await setUp(
      '<nc-rect width="50" height="50"><nc-motion type="follow" points="0 0 100 0" trigger="click"></nc-motion></nc-rect>',
    );
    step(0.5);
    await mouse.click(9, 9);
    step(0.25);
    expect(shape.x).to.equal(25);
    Object.assign($('nc-motion'), { paused: true, elapsed: 0.75 });
    step(0.1);
    await canvas.updateComplete;
    expect(shape.x).to.equal(75);
  });

  it('is written by toHTML() so that a copy goes on the same way', async () => {
    const { canvas, step } = await setUp(
      '<nc-circle x="100" y="100" radius="9"><nc-motion type="orbit" repeat="infinite" easing="ease-in"></nc-motion></nc-circle>',
    );
    step(0.7);
    const copy = await stillScene(canvas.toHTML().replace(/^<nc-canvas.*?>/, ''));
    for (const each of [canvas, copy]) each.clock.step(0.4);
    await Promise.all([canvas.updateComplete, copy.updateComplete]);
    expectSamePicture(copy, pixelsOf(canvas), EXACT);
  });

  it('reports what it cannot do, and the rest goes on', async () => {
    const { canvas, shape, step } = await setUp(
      `<nc-rect><nc-motion type="bezier" points="1 2"></nc-motion><nc-motion type="pulse" property="girth"></nc-motion><nc-motion type="follow" points="0 0 100 0"></nc-motion></nc-rect>`,
    );
    step(0.5);
    await canvas.updateComplete;
    expect(shape.x).to.equal(50);
    expect(
      takeFaults()
        .map(({ message }) => message)
        .join(),
    ).to.match(/expected four points.*no property girth/);
  });
});

describe('reduced motion', () => {
  it('skips to the end of what ends, unless it is essential', async () => {
    await preferReducedMotion();
    const { canvas, step } = await setUp(
      `${RECT}${RECT}<nc-rect><nc-motion type="follow" points="0 0 100 0"></nc-motion></nc-rect>`,
    );
    const [decorative, essential] = canvas.children;
    tween(decorative, { x: 100 }, LINEAR).next(decorative, { y: 7 });
    tween(essential, { x: 100 }, { ...LINEAR, essential: true });
    step(0.25);
    expect([...canvas.children].map(({ x, y }) => [x, y])).to.eql([
      [100, 7],
      [25, 0],
      [100, 0],
    ]);
  });

  it('rests what has no end, where it would start, and wakes it when the preference goes', async () => {
    await preferReducedMotion();
    const canvas = await scene(
      '<nc-circle radius="9"><nc-motion type="orbit"></nc-motion><nc-tween to="radius: 20" repeat="infinite"></nc-tween></nc-circle>',
    );
    await frames(3);
    const drawn = canvas.stats.frames;
    await frames(3);
    expect([canvas.stats.frames, $('nc-circle').x, $('nc-circle').radius]).to.eql([drawn, 50, 9]);
    const woken = once(canvas, 'nc-frame');
    await preferReducedMotion(false);
    await woken;
    await frames(2);
    expect($('nc-circle').y).not.to.equal(0);
  });
});
