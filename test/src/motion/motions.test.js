import { expect } from '@open-wc/testing';
import { motions } from 'nc-elements';
import { seeded } from '../../support/scene.js';

const { abs, cos, sin, exp, hypot, PI } = Math;
const times = (end, count = 200) =>
  Array.from({ length: count }, (_, i) => (end * (i + 0.37)) / count);

function expectPose(state, expected, tolerance = 1e-6) {
  for (const key in expected) expect(state[key], key).to.be.closeTo(expected[key], tolerance);
}

function expectForm(motion, end, form) {
  for (const t of times(end)) expectPose(motion(t), form(t));
}

describe('motions', () => {
  const names = Object.keys(motions).filter((name) => !/group|sequence/.test(name));

  it('are pure: any order of times gives the same states, all of one shape', () => {
    expect(names).to.have.length(15);
    const random = seeded(4);
    for (const name of names) {
      const make = () => motions[name]({ points: '0 0 10 40 50 40 60 0', seed: 3 });
      const [inOrder, shuffled] = [make(), make()];
      for (const t of times(9, 40)) {
        shuffled(random() * 9);
        const state = inOrder(t);
        const { progress, run, done, waiting, ...pose } = state;
        expect(shuffled(t), name).to.eql(state);
        expect(Number.isInteger(run), name).to.equal(true);
        expect(waiting !== undefined, name).to.equal(/patrol|waypoint/.test(name));
        expect(progress, name).to.be.within(0, 1);
        expect(done, name).to.equal(t >= inOrder.duration);
        expect(Object.keys(pose).join(), name).to.match(/^(x,y|rotation|value)$/);
        expect(Object.values(pose).every(Number.isFinite), name).to.equal(true);
      }
    }
  });

  it('orbit, spiral, oscillate, pulse, pendulum and swing follow their closed forms', () => {
    expectForm(
      motions.orbit({ x: 5, y: 7, radiusX: 30, radiusY: 10, startAngle: 90, duration: 4 }),
      9,
      (t) => ({ x: 5 - 30 * sin((PI * t) / 2), y: 7 + 10 * cos((PI * t) / 2) }),
    );
    expectForm(motions.orbit({ counterclockwise: true, duration: 1 }), 2, (t) => ({
      y: -50 * sin(2 * PI * t),
    }));
    expectForm(motions.spiral({ from: 10, to: 40, turns: 2, duration: 3 }), 3, (t) => ({
      x: (10 + 10 * t) * cos((4 * PI * t) / 3),
      y: (10 + 10 * t) * sin((4 * PI * t) / 3),
    }));
    expectForm(motions.oscillate({ from: 2, to: 8, duration: 2 }), 5, (t) => ({
      value: 5 + 3 * sin(PI * t),
    }));
    expectForm(motions.pulse({ from: 1, to: 3, duration: 2 }), 5, (t) => ({
      value: 3 - 2 * abs((t % 2) - 1),
    }));
    expectForm(motions.pendulum({ amplitude: 40, damping: 0.5 }), 7, (t) => ({
      rotation: 40 * exp(-t / 2) * cos(PI * t),
    }));
    expectForm(motions.swing({ amplitude: '.125turn' }), 7, (t) => ({
      rotation: 45 * sin(PI * t),
    }));
  });

  it('parabolic turns exactly at its peak', () => {
    expectForm(motions.parabolic({ from: 0, peak: 9, to: 8, duration: 4 }), 4, (t) => ({
      value: 9 - (t - 3) ** 2,
    }));
    expectForm(motions.parabolic({ from: 4, peak: 0, to: 0, duration: 2 }), 2, (t) => ({
      value: (t - 2) ** 2,
    }));
    expectPose(motions.parabolic({ from: 0, peak: 3, to: 10 })(0.5), { value: 3 });
  });

  it('bezier and follow lie on the browser’s own paths', () => {
    const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
    path.setAttribute('d', 'M0 0 30 40 30 90 -20 90Z');
    const follow = motions.follow({
      points: [[0, 0], [30, 40], { x: 30, y: 90 }, [-20, 90]],
      closed: true,
      speed: 50,
    });
    for (const t of times(12)) {
      const { x, y } = path.getPointAtLength((50 * t) % path.getTotalLength());
      expectPose(follow(t), { x, y }, 1e-3);
    }
    expectForm(motions.bezier({ points: '0 0 10 90 50 -30 60 0' }), 1, (t) => ({
      x: 30 * t * (1 - t) ** 2 + 150 * t * t * (1 - t) + 60 * t ** 3,
      y: 270 * t * (1 - t) ** 2 - 90 * t * t * (1 - t),
    }));
  });

  it('faces the way that it goes', () => {
    for (const name of ['bezier', 'follow', 'orbit', 'spiral', 'patrol']) {
      const motion = motions[name]({
        points: '0 0 0 0 50 -30 60 20',
        radiusX: 80,
        orient: true,
        duration: 1,
      });
      for (const t of [0, 0.13, 0.52, 0.9]) {
        const [a, b] = [motion(t), motion(t + 1e-6)];
        expectPose(a, { rotation: (Math.atan2(b.y - a.y, b.x - a.x) * 180) / PI }, 0.01);
      }
    }
  });

  it('tells which run it is in, and when it waits', () => {
    const read = (motion, moments) =>
      moments.map(motion).map(({ run, waiting }) => `${run} ${waiting}`);
    expect(read(motions.patrol({ repeat: 1 }), [0.5, 1.2, 1.7, 9])).to.eql([
      '0 false',
      '0 true',
      '1 false',
      '1 false',
    ]);
    const tour = motions.waypoint({ points: '0 0 100 0 100 100', wait: 1, repeat: 1 });
    expect(read(tour, [0.5, 1.5, 2.5, 3.5, 4.5, 9])).to.eql([
      '0 false',
      '0 true',
      '0 false',
      '0 true',
      '1 false',
      '1 false',
    ]);
  });

  it('waypoint rests at each point', () => {
    const motion = motions.waypoint({ points: '0 0 100 0 100 50', speed: 100, wait: 2 });
    expect(motion.duration).to.equal(3.5);
    expectForm(motion, 5, (t) => ({
      x: Math.min(100, 100 * t),
      y: Math.max(0, Math.min(50, 100 * (t - 3))),
    }));
  });

  for (const [regime, damping] of Object.entries({ under: 3, critically: 20, over: 45, un: 0 })) {
    it(`spring agrees with a simulation when ${regime}damped`, () => {
      const spring = motions.spring({
        from: 10,
        to: 60,
        stiffness: 50,
        mass: 2,
        damping,
        velocity: -80,
      });
      let [x, v] = [10, -80];
      const dt = 1e-5;
      for (let step = 1; step <= 4e5; step++) {
        v += ((-50 * (x - 60) - damping * v) / 2) * dt;
        x += v * dt;
        if (step % 1e4 === 0) expectPose(spring(step * dt), { value: x }, 0.02);
      }
      if (!damping) return expect(spring.duration).to.equal(Infinity);
      expect(spring(spring.duration)).to.eql({ value: 60, progress: 1, run: 0, done: true });
      expectPose(spring(spring.duration - 1e-6), { value: 60 }, 0.006);
    });
  }

  it('bounce agrees with a ball under gravity', () => {
    // It falls 80 px in 1 s, and leaves the ground at half the speed each time.
    const bounce = motions.bounce({ y: 5, height: 80, bounces: 2, rebound: 0.25, duration: 2.5 });
    let [y, v] = [-80, 0];
    for (let step = 1; step < 25e4; step++) {
      y += (v += 160e-5) * 1e-5;
      if (y > 0) [y, v] = [0, -v / 2];
      if (step % 5e3 === 0) expectPose(bounce(step * 1e-5), { y: y + 5 }, 0.02);
    }
    expectPose(bounce(9), { y: 5 });
  });

  for (const name of ['float', 'patrol', 'shake']) {
    it(`${name} starts at its centre, stays in its radius without jumps, and follows its seed`, () => {
      const [motion, other] = [1, 2].map((seed) =>
        motions[name]({ x: 100, y: 50, radius: 20, seed }),
      );
      const distance = (a, b = { x: 100, y: 50 }) => hypot(a.x - b.x, a.y - b.y);
      const all = times(Math.min(13, motion.duration), 4000).map(motion);
      expect(distance(motion(0))).to.equal(0);
      expect(Math.max(...all.map((state) => distance(state)))).to.be.within(8, 20);
      expect(Math.max(...all.slice(1).map((state, i) => distance(state, all[i])))).to.be.below(0.5);
      expect(distance(motion(0.3), other(0.3))).to.be.above(0.1);
      if (name === 'shake') expect(distance(motion(motion.duration))).to.equal(0);
    });
  }

  it('takes a delay, repeats, yoyo, waits and an easing as the browser does', () => {
    const timing = { duration: 2, delay: 0.5, easing: 'ease-in' };
    const motion = motions.follow({ points: '0 0 1 0', ...timing, repeat: 2, yoyo: true });
    const effect = new KeyframeEffect(null, null, {
      ...timing,
      iterations: 3,
      direction: 'alternate',
      fill: 'both',
    });
    const animation = new Animation(effect);
    for (const t of times(8)) {
      animation.currentTime = t;
      expectPose(motion(t), { x: effect.getComputedTiming().progress }, 2e-3);
    }
    expect(motion.duration).to.equal(6.5);
    const waiting = motions.follow({ points: '0 0 1 0', duration: 1, wait: 2, yoyo: true });
    expect([0.5, 1, 2.9, 3.25, 4].map((t) => waiting(t).x)).to.eql([0.5, 1, 1, 0.75, 0]);
  });

  it('adds up in a group, and takes turns in a sequence', () => {
    const [walk, rock] = [motions.follow({ points: '0 0 100 0' }), motions.swing({ repeat: 0 })];
    const group = motions.group(walk, motions.orbit({ radius: 10, duration: 1, repeat: 3 }), rock);
    expectPose(group(0.5), { x: 40, y: 0, rotation: 30, progress: 0.125 });
    expect([group.duration, group(3.9).done, group(4).done]).to.eql([4, false, true]);
    const sequence = motions.sequence(walk, rock, motions.follow({ points: '100 0 100 100' }));
    expect(sequence(0.5)).to.eql({ x: 50, y: 0, progress: 0.125, run: 0, done: false });
    expectPose(sequence(1.5), { x: 100, rotation: 30 });
    expectPose(sequence(9), { x: 100, y: 100, progress: 1 });
    expect(motions.sequence(walk, motions.orbit())(1.5)).to.include({
      progress: 0.25,
      done: false,
    });
  });

  it('refuses a wrong option by name', () => {
    expect(() => motions.orbit({ radius: -1 })).to.throw('radius is "-1"; expected a length');
    expect(() => motions.bezier({ points: [1, 2] })).to.throw(
      'points is "1,2"; expected four points',
    );
    expect(() => motions.follow({})).to.throw('expected two or more points');
    expect(() => motions.pulse({ duration: NaN })).to.throw('duration is "NaN"');
    expect(() => motions.bounce({ bounces: 1e9 })).to.throw('up to 1000');
  });
});
