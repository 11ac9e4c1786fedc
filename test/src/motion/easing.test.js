import { expect } from '@open-wc/testing';
import { easing, easingNames } from 'nc-elements';
import { skipInWebKit } from '../../support/input.js';

const { cos, sin, sqrt, PI } = Math;
const TIMES = Array.from({ length: 49 }, (_, i) => (i + 1) / 50 - 0.003);

function expectCurve(name, expected, tolerance = 1e-9) {
  for (const t of TIMES)
    expect(easing(name)(t), `${name} at ${t}`).to.be.closeTo(expected(t), tolerance);
}

function bounceOut(t) {
  if (t < 4 / 11) return (121 * t * t) / 16;
  if (t < 8 / 11) return (121 / 16) * (t - 6 / 11) ** 2 + 3 / 4;
  if (t < 10 / 11) return (121 / 16) * (t - 9 / 11) ** 2 + 15 / 16;
  return (121 / 16) * (t - 21 / 22) ** 2 + 63 / 64;
}

describe('easings', () => {
  it('has three forms of ten families, and each runs from 0 to exactly 1', () => {
    expect(easingNames.filter((name) => /^ease-(in|out|in-out)-\w{4,}$/.test(name))).to.have.length(
      30,
    );
    for (const name of easingNames) {
      expect([easing(name)(0), easing(name)(1)], name).to.eql([+(name === 'step-start'), 1]);
    }
  });

  it('follows the closed forms', () => {
    ['quad', 'cubic', 'quart', 'quint'].forEach((family, i) => {
      expectCurve(`ease-in-${family}`, (t) => t ** (i + 2));
      expectCurve(`ease-out-${family}`, (t) => 1 - (1 - t) ** (i + 2));
      expectCurve(`ease-in-out-${family}`, (t) =>
        t < 0.5 ? 2 ** (i + 1) * t ** (i + 2) : 1 - (2 - 2 * t) ** (i + 2) / 2,
      );
    });
    expectCurve('smoothstep', (t) => 3 * t ** 2 - 2 * t ** 3);
    expectCurve('smootherstep', (t) => 6 * t ** 5 - 15 * t ** 4 + 10 * t ** 3);
    expectCurve('ease-out-sine', (t) => sin((t * PI) / 2));
    expectCurve('ease-in-out-sine', (t) => (1 - cos(PI * t)) / 2);
    expectCurve('ease-out-expo', (t) => 1 - 2 ** (-10 * t));
    expectCurve('ease-out-circ', (t) => sqrt(1 - (t - 1) ** 2));
    expectCurve(
      'ease-out-elastic',
      (t) => 1 + 2 ** (-10 * t) * sin(((10 * t - 0.75) * 2 * PI) / 3),
    );
    expectCurve('ease-out-back', (t) => 1 + 2.70158 * (t - 1) ** 3 + 1.70158 * (t - 1) ** 2);
    expectCurve('ease-out-bounce', bounceOut);
    expectCurve('ease-in-bounce', (t) => 1 - bounceOut(1 - t));
  });

  it('takes parameters, and names in camel case', () => {
    expectCurve('ease-in-back(0)', (t) => t ** 3);
    expectCurve(
      'ease-out-elastic(2, 0.5)',
      (t) => 1 + 2 * 2 ** (-10 * t) * sin(4 * PI * t - PI / 6),
    );
    expectCurve('easeInOutQuad', easing(' EASE-IN-OUT-QUAD '));
  });

  for (const name of [
    'linear',
    'ease',
    'ease-in',
    'ease-out',
    'ease-in-out',
    'step-start',
    'step-end',
    'cubic-bezier(0.3, -0.8, 0.7, 1.9)',
    'cubic-bezier(1, 0, 0, 1)',
    'cubic-bezier(0, 1, 0, 1)',
    'steps(4)',
    'steps(3, start)',
    'steps(5, jump-both)',
    'steps(5, jump-none)',
  ]) {
    it(`gives the browser's own ${name}`, () => {
      const effect = new KeyframeEffect(null, null, { duration: 1000, easing: name });
      const animation = new Animation(effect);
      const browsers = (t) => (
        (animation.currentTime = t * 1000),
        effect.getComputedTiming().progress
      );
      expectCurve(name, browsers, 1e-4);
    });
  }

  it('refuses what is no easing, by name', () => {
    for (const name of [
      '',
      'fast',
      'constructor',
      'ease-in-constructor',
      'steps(0)',
      'steps(1, jump-none)',
      'steps(2, up)',
      'cubic-bezier(2, 0, 0, 1)',
      'cubic-bezier(0, 0)',
      'ease-in-quad(3)',
    ]) {
      expect(() => easing(name)).to.throw(`"${name}" is not an easing`);
    }
  });
});

describe('linear()', () => {
  for (const name of [
    'linear(0, 0.25, 1)',
    'linear(0, 0.25 75%, 1)',
    'linear(0, 0.5 25% 75%, 1)',
    'linear(0.2 20%, 30% 1.2, 0.4 10%, 0.7, 0.9, 1 80%)',
    'linear(0, 0.006, 0.025 2.8%, 0.539 18.9%, 1.163 42.7%, 0.982, 1)',
    'linear(0 50%, 1 50%)',
  ]) {
    it(`follows the browser for ${name}`, () => {
      if (name.includes('30% 1.2')) skipInWebKit('it takes no percentage before its number');
      const animation = new Animation(new KeyframeEffect(null, [], { duration: 1, easing: name }));
      expectCurve(
        name,
        (t) => {
          animation.currentTime = t;
          return animation.effect.getComputedTiming().progress;
        },
        1e-4,
      );
    });
  }

  it('refuses what CSS does', () => {
    for (const name of [
      'linear()',
      'linear(1)',
      'linear(0, 50%)',
      'linear(0 1, 1)',
      'linear(0, a)',
    ]) {
      expect(() => easing(name), name).to.throw('is not an easing');
    }
  });
});
