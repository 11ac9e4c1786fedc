import { expect } from '@open-wc/testing';
import { NcCircle, register } from 'nc-elements';
import { $, create, frames, once, record, scene, takeFaults } from '../../support/scene.js';
import { stillScene } from '../../support/time.js';

register({
  'test-walker': class extends NcCircle {
    update(dt) {
      this.x += 100 * dt;
    }
  },
});

async function expectRest(canvas) {
  await frames(3);
  const before = canvas.stats.frames;
  await frames(3);
  expect(canvas.stats.frames, 'frames at rest').to.equal(before);
}

describe('the clock', () => {
  it('ticks elements that define update, as a method or a property', async () => {
    const canvas = await stillScene('<test-walker></test-walker><nc-rect></nc-rect>');
    $('nc-rect').update = function (dt) {
      this.y -= dt;
    };
    canvas.clock.step(0.5);
    canvas.clock.step(2);
    expect([$('test-walker').x, $('nc-rect').y, canvas.clock.time]).to.eql([250, -2.5, 2.5]);
    expect(canvas.toHTML()).not.to.contain('update');
  });

  it('runs frames only while something is ticked', async () => {
    const canvas = await scene('<test-walker radius="5"></test-walker><nc-rect></nc-rect>');
    await frames(3);
    expect($('test-walker').x).to.be.above(0);
    $('test-walker').remove();
    await expectRest(canvas);
    await new Promise((resolve) => ($('nc-rect').update = resolve));
    $('nc-rect').update = null;
    await expectRest(canvas);
    let stop;
    await new Promise((resolve) => (stop = canvas.clock.onTick(resolve)));
    stop();
    await expectRest(canvas);
  });

  it('pauses, scales time, and belongs to one canvas', async () => {
    const [canvas, other] = [
      await stillScene('<test-walker></test-walker>'),
      await scene('<test-walker></test-walker>'),
    ];
    await expectRest(canvas);
    expect(canvas.firstChild.x).to.equal(0);
    expect(other.firstChild.x).to.be.above(0);
    Object.assign(canvas.clock, { timeScale: 3, paused: false });
    await once(canvas, 'nc-frame');
    const steps = record(canvas, 'nc-frame', ({ detail }) => detail.dt);
    await frames(4);
    const real = steps.reduce((sum, dt) => sum + dt);
    expect(real).to.be.above(0);
    expect(canvas.firstChild.x).to.be.closeTo(300 * real, 1e-6);
  });

  it('takes one bounded step after two minutes in a hidden tab', async () => {
    const canvas = await scene(
      '<test-walker></test-walker><nc-interval duration="1"></nc-interval>',
    );
    await frames(2);
    await once(canvas, 'nc-frame');
    $('nc-interval').restart();
    const ticks = record(canvas, 'nc-tick');
    const { x } = $('test-walker');
    const later = document.timeline.currentTime + 120_000;
    Object.defineProperty(document.timeline, 'currentTime', { value: later, configurable: true });
    await once(canvas, 'nc-frame');
    delete document.timeline.currentTime;
    expect($('test-walker').x - x).to.be.closeTo(10, 1e-6);
    expect(ticks).to.have.length(0);
  });

  it('keeps the others going when an update throws, and refuses bad times', async () => {
    const canvas = await stillScene('<nc-rect></nc-rect><test-walker></test-walker>');
    $('nc-rect').update = () => JSON.parse('{');
    canvas.clock.step(1);
    canvas.clock.step(1);
    canvas.clock.timeScale = -1;
    await canvas.updateComplete;
    expect([$('test-walker').x, canvas.clock.timeScale]).to.eql([200, 1]);
    expect(takeFaults().map(({ message }) => message.slice(0, 26))).to.eql([
      '<nc-rect> failed in a tick',
      '<nc-canvas> has timeScale ',
    ]);
    expect(() => canvas.clock.step(NaN)).to.throw(RangeError, 'NaN');
  });
});

describe('timers', () => {
  it('nc-delay fires once, can pause, and restarts', async () => {
    const { clock, firstChild: delay } = await stillScene('<nc-delay duration="1s"></nc-delay>');
    const ends = record(delay.parentNode, 'nc-end', () => Math.round(clock.time * 10));
    const run = (steps) => Array.from({ length: steps }, () => clock.step(0.1));
    run(15);
    delay.restart();
    delay.paused = true;
    run(5);
    delay.paused = false;
    run(15);
    expect(ends).to.eql([10, 30]);
  });

  it('nc-interval keeps its rate, and ends after its repeats', async () => {
    const canvas = await stillScene('<nc-interval duration="250ms" repeat="5"></nc-interval>');
    const events = record(
      canvas,
      'nc-tick nc-end',
      ({ detail }) => `${detail?.count ?? 'end'}@${canvas.clock.time}`,
    );
    for (const dt of [0.125, 0.25, 0.125, 0.5, 8]) canvas.clock.step(dt);
    expect(events.join(' ')).to.equal('1@0.375 2@0.5 3@1 4@1 5@9 6@9 end@9');
  });

  it('nc-interval stops when a listener removes it, and bounds what it makes up for', async () => {
    const canvas = await stillScene('<nc-interval duration="0.000001"></nc-interval>');
    const ticks = record(canvas, 'nc-tick');
    canvas.clock.step(60);
    expect(ticks.splice(0)).to.have.length(1000);
    canvas.addEventListener('nc-tick', ({ target }) => target.remove());
    canvas.clock.step(60);
    expect(ticks).to.have.length(1);
  });

  it('run by themselves, take no room in a layout, and let the canvas rest', async () => {
    const canvas = await scene(
      '<nc-row gap="9"><nc-rect width="20" height="5"></nc-rect></nc-row>',
    );
    $('nc-row').append(create('nc-delay', { duration: 0.02 }));
    await once(canvas, 'nc-end');
    expect($('nc-row').getBBox().width).to.equal(20);
    await expectRest(canvas);
  });
});
