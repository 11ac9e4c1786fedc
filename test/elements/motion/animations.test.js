import { expect } from '@open-wc/testing';
import { tween } from 'nc-elements';
import { mouse } from '../../support/input.js';
import { $, record } from '../../support/scene.js';
import { stillScene } from '../../support/time.js';

const WALK = '<nc-motion type="follow" points="0 0 100 0"></nc-motion>';
const SLIDE = '<nc-tween to="x: 100" duration="1" easing="linear"></nc-tween>';

/** `step` moves the clock on, and gives the shape's `x`. */
async function setUp(content, attributes = '') {
  const canvas = await stillScene(
    `<nc-rect width="50" height="50" ${attributes}>${content}</nc-rect>`,
  );
  const shape = canvas.firstChild;
  const step = (seconds) => (canvas.clock.step(seconds), Math.round(shape.x * 1e6) / 1e6);
  return { canvas, shape, step, animation: shape.firstChild };
}

describe('an easing that is a function', () => {
  for (const markup of [SLIDE, '<nc-motion type="follow" points="0 0 100 0"></nc-motion>']) {
    it(`replaces another in mid-run, and leaves an ended ${/nc-\w+/.exec(markup)} alone`, async () => {
      const { step, animation } = await setUp(markup);
      const render = (power) => (animation.easing = (t) => t ** power);
      const places = [1, 1, 2, 1].map((power) => (render(power), step(0.25)));
      expect(places).to.eql([25, 50, 56.25, 100]);
      render(1);
      expect([animation.ended, step(0.25), animation.ended]).to.eql([true, 100, true]);
    });
  }
});

describe('<nc-tween> given records', () => {
  it('goes on when they are equal, and starts again when they are not', async () => {
    const { step, animation } = await setUp(SLIDE);
    const render = (x) =>
      Object.assign(animation, {
        from: { x: 0, strokeDash: [1, 1] },
        to: { x, strokeDash: [2, 2] },
      });
    expect([100, 100, 100, 200].map((x) => (render(x), step(0.25)))).to.eql([25, 50, 75, 50]);
  });
});

describe('the place that a motion counts from', () => {
  it('is what x is set to meanwhile', async () => {
    const { shape, step } = await setUp(WALK + WALK);
    expect(step(0.25)).to.equal(50);
    shape.x = 1000;
    expect([step(0.25), step(0.5)]).to.eql([1100, 1200]);
  });

  it('is what a tween moves, whichever is ticked first', async () => {
    for (const content of [WALK + SLIDE, SLIDE + WALK]) {
      const { step } = await setUp(content);
      expect([step(0.25), step(0.25), step(0.5)]).to.eql([50, 100, 200]);
    }
  });

  it('is where a later tween starts, and comes back to', async () => {
    const { shape, step } = await setUp(WALK, 'x="10"');
    step(0.25);
    tween(shape, { x: 50 }, { duration: 0.2, easing: 'linear' });
    expect([step(0.1), step(0.15)]).to.eql([65, 100]);
    tween(shape, {}, { from: { x: 0 }, duration: 0.1 });
    expect(step(0.5)).to.equal(150);
  });

  it('takes in a motion that has ended, until that starts again', async () => {
    const { shape, step, animation } = await setUp(WALK);
    step(1);
    animation.restart();
    expect([step(0.5), step(0.5)]).to.eql([50, 100]);
    tween(shape, { x: 20 }, { duration: 1, easing: 'linear' });
    expect([step(0.5), step(0.5)]).to.eql([60, 20]);
    animation.restart();
    expect(step(0.5)).to.equal(70);
  });

  it('moves only as far as update() and a drag move the element', async () => {
    const { canvas, shape, step } = await setUp(WALK, 'drag');
    shape.update = () => (shape.x += 1);
    expect([step(0.1), step(0.1), step(0.1)]).to.eql([11, 22, 33]);
    shape.update = null;
    await canvas.updateComplete;
    await mouse.move(50, 20);
    await mouse.down();
    await mouse.move(70, 20);
    await mouse.up();
    expect(step(0.1)).to.equal(63);
  });

  it('is not thrown ahead when a camera is zoomed', async () => {
    const canvas = await stillScene(`<nc-camera>${WALK}</nc-camera>`);
    canvas.clock.step(0.25);
    $('nc-camera').zoomBy(2, { x: 120, y: 100 });
    canvas.clock.step(0.25);
    expect($('nc-camera').x).to.equal(60);
  });
});

for (const [tag, markup] of Object.entries({ 'nc-tween': SLIDE, 'nc-motion': WALK })) {
  describe(`the runs of <${tag}>`, () => {
    it('fire nc-loop as they repeat, and then it has ended', async () => {
      const { canvas, step, animation } = await setUp(markup.replace('>', ' repeat="2">'));
      const events = record(canvas, 'nc-loop nc-end', ({ type }) => type);
      const seen = [0.5, 1, 0.25, 1, 1].map((dt) => (step(dt), events.splice(0).join()));
      expect(seen).to.eql(['', 'nc-loop', '', 'nc-loop', 'nc-end']);
      expect(animation.ended).to.equal(true);
      animation.restart();
      expect(animation.ended).to.equal(false);
    });

    it('stop where they are at cancel(), until restart()', async () => {
      const { step, animation } = await setUp(markup);
      step(0.25);
      animation.cancel();
      animation.paused = true;
      animation.paused = false;
      expect([step(1), animation.ended]).to.eql([25, false]);
      animation.restart();
      expect(step(1)).to.equal(100);
    });
  });
}

describe('<nc-interval delay>', () => {
  it('is the time before the first tick, and by default one duration', async () => {
    const counts = [];
    for (const delay of ['', 'delay="0"', 'delay="2.5"']) {
      const { canvas, step } = await setUp(`<nc-interval ${delay}></nc-interval>`);
      const ticks = record(canvas, 'nc-tick');
      counts.push([0, 1, 1, 0.5, 1].map((dt) => (step(dt), ticks.length)).join(''));
    }
    expect(counts).to.eql(['01223', '12334', '00012']);
  });
});
