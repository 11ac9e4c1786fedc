import { expect } from '@open-wc/testing';
import { strip } from '../../../support/art.js';
import { devtools } from '../../../support/input.js';
import {
  colorAt,
  countDifferences,
  countPainted,
  EXACT,
  expectSamePicture,
  pixelsOf,
  quartersUrl,
} from '../../../support/pixels.js';
import { $, frames, mount, onCleanup, record, takeFaults } from '../../../support/scene.js';
import { expectPoint, run, still } from './support.js';

const emitter = (attributes) =>
  still(`<nc-particles x="100" y="100" ${attributes}></nc-particles>`);

/** What a renderer is given for each particle. */
function drawn(canvas) {
  const marks = [];
  canvas.renderer = {
    draw: ({ fill }, { a, b, e, f }, opacity) =>
      marks.push({
        x: e - 100,
        y: f - 100,
        scale: Math.hypot(a, b),
        turn: (Math.atan2(b, a) * 180) / Math.PI,
        opacity,
        fill,
      }),
  };
  canvas.flush();
  return marks;
}

function picture(canvas) {
  canvas.flush();
  return pixelsOf(canvas);
}

describe('<nc-particles>', () => {
  it('throws, turns, shrinks and fades a particle by the closed forms', async () => {
    const canvas = await emitter(
      'count="1" life="2" direction="0" speed="20" gravity="20" particle-scale="2" end-scale="0" fade-share="1" orient',
    );
    $('nc-particles').burst(5, -5);
    run(canvas, 1);
    const [mark] = drawn(canvas);
    expectPoint(mark, [25, 5]);
    expect([mark.scale, mark.turn, mark.opacity].map((n) => +n.toFixed(6))).to.eql([1, 45, 0.5]);
  });

  it('damps as a step-by-step integration does', async () => {
    const canvas = await emitter(
      'count="1" life="2" direction="-90" speed="90" gravity="50" wind="30" damping="2"',
    );
    $('nc-particles').burst();
    run(canvas, 1);
    let [x, y, vx, vy] = [0, 0, 0, -90];
    for (let i = 0, dt = 1e-5; i < 1e5; i++) {
      x += (vx += (30 - 2 * vx) * dt) * dt;
      y += (vy += (50 - 2 * vy) * dt) * dt;
    }
    expectPoint(drawn(canvas)[0], [x, y], 0.01);
  });

  it('spreads each range over its whole span, with no element for a particle', async () => {
    const canvas = await emitter(
      'count="2 4" life="2" direction="30 60" speed="40 80" particle-scale=".5 2" palette="red rgb(0 0 255)"',
    );
    const particles = $('nc-particles');
    const counts = Array.from(
      { length: 300 },
      () => -particles.alive + (particles.burst(), particles.alive),
    );
    run(canvas, 1);
    const marks = drawn(canvas);
    const span = (values, digits = 0) =>
      [Math.min(...values), Math.max(...values)].map((n) => +n.toFixed(digits));
    expect(span(counts)).to.eql([2, 4]);
    expect(span(marks.map(({ x, y }) => Math.hypot(x, y)))).to.eql([40, 80]);
    expect(span(marks.map(({ x, y }) => (Math.atan2(y, x) * 180) / Math.PI))).to.eql([30, 60]);
    expect(
      span(
        marks.map(({ scale }) => scale),
        1,
      ),
    ).to.eql([0.5, 2]);
    expect([new Set(marks.map(({ fill }) => fill)).size, particles.children.length]).to.eql([2, 0]);
  });

  it('streams the same picture at any frame rate, and another for another seed', async () => {
    const pictures = [];
    for (const [seed, dt] of [
      [1, 1 / 64],
      [1, 1 / 8],
      [2, 1 / 8],
    ]) {
      const canvas = await emitter(`rate="64" life=".5 1" gravity="60" seed="${seed}"`);
      run(canvas, 2, dt);
      pictures.push(picture(canvas));
    }
    expectSamePicture(pictures[1], pictures[0], { level: 8, pixels: 0 });
    expect(countDifferences(pictures[2], pictures[0])).to.be.above(500);
  });

  it('reloads a stream from toHTML, and redraws in part as it would in full', async () => {
    const canvas = await emitter(
      'rate="32" life=".5 1" speed="10 30" shape="rect" spin="-200 200" end-scale="2" spread-x="20"',
    );
    for (let i = 0; i < 12; i++) {
      canvas.clock.step(1 / 8);
      const partial = picture(canvas);
      canvas.invalidate();
      expect(countDifferences(picture(canvas), partial)).to.equal(0);
    }
    const copy = await still(canvas.toHTML().replace(/<\/?nc-canvas.*?>/g, ''));
    expectSamePicture(copy, pixelsOf(canvas), EXACT);
  });

  it('ends once, and then lets the canvas rest', async () => {
    const canvas = await emitter('rate="10"');
    const ends = record(canvas, 'nc-end');
    run(canvas, 2.05, 0.05);
    expect($('nc-particles').alive).to.equal(10);
    $('nc-particles').rate = 0;
    run(canvas, 2);
    canvas.clock.paused = false;
    await frames(3);
    const before = canvas.stats.frames;
    await frames(3);
    expect([ends.length, canvas.stats.frames, countPainted(pixelsOf(canvas))]).to.eql([
      1,
      before,
      0,
    ]);
  });

  it('draws an image about each particle, and takes no pointer', async () => {
    const canvas = await emitter(`src="${quartersUrl()}"`);
    $('nc-particles').burst(0, 0, 1);
    canvas.flush();
    expect([colorAt(canvas, 85, 95), colorAt(canvas, 115, 105), canvas.hitTest(99, 99)]).to.eql([
      'ff0000',
      'ffff00',
      null,
    ]);
  });

  it('holds a stream still under reduced motion, but not a burst', async () => {
    const emulate = (value) =>
      devtools('Emulation.setEmulatedMedia', {
        features: [{ name: 'prefers-reduced-motion', value }],
      });
    await emulate('reduce');
    onCleanup(() => emulate(''));
    const canvas = await emitter('rate="10" elapsed="5"');
    run(canvas, 1);
    expect($('nc-particles').elapsed).to.be.below(5.1);
    $('nc-particles').burst();
    run(canvas, 0.5);
    expect($('nc-particles').elapsed).to.be.above(5.49);
  });

  it('names a bad range, and caps an absurd rate', async () => {
    const canvas = await mount(
      '<nc-canvas><nc-particles y="-1e5" life="1 2 3" rate="1e15" elapsed="1e9"></nc-particles></nc-canvas>',
    );
    expect($('nc-particles').alive).to.be.within(1, 50_000);
    await canvas.updateComplete;
    expect(takeFaults().map(({ message }) => message)).to.eql([
      '<nc-particles> has life="1 2 3"; expected one or two values, each a time such as 2, 2s or 300ms',
      '<nc-particles> has 50000 particles; more are dropped',
    ]);
  });

  it('tints an image by its palette', async () => {
    const src = strip(['#ff8000']).toDataURL();
    const canvas = await emitter(
      `src="${src}" speed="0" palette="var(--tint)" style="--tint: #0f0"`,
    );
    $('nc-particles').burst(0, 0, 1);
    await canvas.updateComplete;
    expect(colorAt(canvas, 100, 100)).to.equal('008000');
    $('nc-particles').palette = null;
    await canvas.updateComplete;
    expect(colorAt(canvas, 100, 100)).to.equal('ff8000');
  });
});
