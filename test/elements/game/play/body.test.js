import { expect } from '@open-wc/testing';
import { $, frames, mount, once, record, scene, takeFaults } from '../../../support/scene.js';
import { expectPoint, run, still } from './support.js';

const ball = (body, attributes = '') =>
  still(`<nc-circle radius="5" ${attributes}><nc-body ${body}></nc-body></nc-circle>`);
const velocity = () => ({ x: $('nc-body').velocityX, y: $('nc-body').velocityY });

describe('<nc-body>', () => {
  for (const dt of [1 / 144, 1 / 30, 0.1]) {
    it(`follows the closed form of a throw, in steps of ${dt.toFixed(3)} s`, async () => {
      run(await ball('velocity-x="30" velocity-y="-80" acceleration-y="100"'), 2, dt);
      expectPoint($('nc-circle'), [60, -160 + 200]);
      expectPoint(velocity(), [30, 120]);
    });
  }

  it('adds its steps to those of a motion, and so does a wall', async () => {
    const canvas =
      await still(`<nc-collisions subjects="nc-circle" obstacles="nc-rect" solid></nc-collisions>
      <nc-circle radius="5"><nc-body velocity-x="10" velocity-y="50"></nc-body>
      <nc-motion type="follow" points="0 0 100 0"></nc-motion></nc-circle>
      <nc-rect x="-99" y="25" width="999" height="20"></nc-rect>`);
    run(canvas, 1);
    expect($('nc-circle').x).to.be.closeTo(110, 0.5);
    expect($('nc-circle').y).to.be.closeTo(20, 0.5);
  });

  it('keeps to its limits of speed', async () => {
    const canvas = await ball(
      'acceleration-x="-500" acceleration-y="500" min-velocity-x="-30" max-velocity-y="40"',
    );
    run(canvas, 1);
    expectPoint(velocity(), [-30, 40]);
    $('nc-body').maxSpeed = 10;
    $('nc-body').accelerationX = $('nc-body').accelerationY = 0;
    canvas.clock.step();
    expectPoint(velocity(), [-6, 8]);
  });

  it('stops or bounces at its parent’s limits', async () => {
    const canvas = await ball('velocity-x="100" velocity-y="-100"', 'max-x="30" min-y="-500"');
    run(canvas, 1);
    expectPoint($('nc-circle'), [30, -100]);
    Object.assign($('nc-body'), { bounce: 0.5, velocityX: 40 });
    canvas.clock.step();
    expectPoint(velocity(), [-20, -100]);
  });

  it('slows by friction, and then lets the canvas rest', async () => {
    const canvas = await ball('velocity-x="60" friction="120"');
    run(canvas, 1);
    expectPoint($('nc-circle'), [60 ** 2 / 240, 0]);
    canvas.clock.paused = false;
    await frames(3);
    const before = canvas.stats.frames;
    await frames(3);
    expect(canvas.stats.frames).to.equal(before);
  });

  it('moves at an angle, and keeps its acceleration when stopped', async () => {
    const canvas = await ball('');
    $('nc-body').move(270, 10);
    expect(velocity()).to.eql({ x: 0, y: -10 });
    $('nc-body').accelerationX = 2;
    $('nc-body').stop();
    run(canvas, 1);
    expectPoint($('nc-circle'), [1, 0]);
  });

  it('lands on a target, and takes the next from the listener of its arrival', async () => {
    const canvas = await ball('acceleration-y="99"');
    const body = $('nc-body');
    const arrivals = record(canvas, 'nc-arrive', () => [
      $('nc-circle').x,
      $('nc-circle').y,
      +canvas.clock.time.toFixed(6),
    ]);
    body.addEventListener('nc-arrive', () => body.moveTo(0, 40, 30), { once: true });
    const first = body.moveTo(30, 40, 50);
    run(canvas, 2);
    expect([await first, arrivals]).to.eql([
      true,
      [
        [30, 40, 1],
        [0, 40, 2],
      ],
    ]);
  });

  it('does not arrive behind a wall', async () => {
    const canvas =
      await still(`<nc-collisions subjects="nc-circle" obstacles="nc-line" solid></nc-collisions>
      <nc-circle radius="5"><nc-body></nc-body></nc-circle><nc-line x="20" y1="-50" y2="50"></nc-line>`);
    const arrivals = record(canvas, 'nc-arrive');
    $('nc-body').moveTo(30, 0, 9000);
    run(canvas, 0.1);
    expectPoint($('nc-circle'), [15, 0]);
    expect(arrivals).to.eql([]);
  });

  it('settles a moveTo that is replaced, stopped, refused or removed', async () => {
    const canvas = await ball('');
    const body = $('nc-body');
    const calls = [body.moveTo(9, 9, 1), body.moveTo(9, 9, 1)];
    body.stop();
    calls.push(body.moveTo(9, 9, 0), body.moveTo(9, 9, 1));
    await canvas.updateComplete;
    $('nc-circle').remove();
    expect(await Promise.all(calls)).to.eql([false, false, false, false]);
    expect(takeFaults()[0].message).to.equal('<nc-body> has speed="0"; expected a number above 0');
  });

  it('runs on frames, and is written with its live velocity', async () => {
    const canvas = await scene('<nc-circle radius="5"><nc-body></nc-body></nc-circle>');
    $('nc-body').moveTo(20, 0, 900);
    await once(canvas, 'nc-arrive');
    $('nc-body').move(90, 7);
    expect((await mount(canvas.toHTML())).querySelector('nc-body').velocityY).to.equal(7);
  });

  it('says so when it has nothing to move', async () => {
    run(await still('<nc-body velocity-x="5"></nc-body>'), 0.1);
    expect(takeFaults()[0].message).to.equal('<nc-body> has no element around it to move');
  });
});
