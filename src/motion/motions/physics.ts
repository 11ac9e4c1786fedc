import { amount, count, length, number, positive, restrict, share } from '../../core/extension.ts';
import { limits } from '../limits.ts';
import { option } from '../options.ts';
import { type Centred, centreOf, type Motion, timed } from './motion.ts';
import { rangeOf, type RangeOptions } from './values.ts';

export const bounceCount = restrict(
  count,
  `a whole number up to ${limits.bounces}`,
  (n) => n <= limits.bounces,
);

export interface SpringOptions extends RangeOptions {
  readonly stiffness?: number;
  readonly damping?: number;
  readonly mass?: number;
  /** At the start, in the value's units a second. */
  readonly velocity?: number;
}

/** A spring is at rest once it stays within this share of its first stretch. */
const AT_REST = 1e-4;

/** A mass on a damped spring. It lasts until it is at rest; a `duration` speeds it up or down. */
export function spring(options: SpringOptions = {}): Motion {
  const [from, to] = rangeOf(options, 0, 100);
  const mass = option('mass', positive, options.mass, 1);
  const natural = Math.sqrt(option('stiffness', positive, options.stiffness, 170) / mass);
  const decay = option('damping', amount, options.damping, 12) / (2 * mass);
  const stretch = from - to;
  const push = option('velocity', number, options.velocity, 0) + decay * stretch;
  const rate = Math.sqrt(Math.abs(natural ** 2 - decay ** 2));
  const overdamped = decay > natural;

  const offsetAt = (t: number): number => {
    if (!overdamped) {
      const swung = rate ? Math.sin(rate * t) / rate : t;
      return Math.exp(-decay * t) * (stretch * Math.cos(rate * t) + push * swung);
    }
    // As two decays, since cosh and sinh would overflow.
    const [slow, fast] = [Math.exp((rate - decay) * t), Math.exp((-rate - decay) * t)];
    return (stretch * (slow + fast) + (push * (slow - fast)) / rate) / 2;
  };

  const reachAt = (t: number): number => Math.abs(stretch) + Math.abs(push) * Math.min(t, 1 / rate);
  const slowest = overdamped ? decay - rate : decay;
  const scale = Math.abs(stretch) || reachAt(1 / natural) || 1;
  let settled = 1 / slowest;
  for (let round = 0; round < 8; round++) {
    settled = Math.max(0, Math.log(reachAt(settled) / (AT_REST * scale)) / slowest);
  }
  // Without damping it swings for ever, one period after another.
  const endless = !slowest;
  const duration = endless ? (2 * Math.PI) / natural : settled;
  return timed(options, { duration, repeat: endless ? Infinity : undefined }, (t) => ({
    value: to + (t === 1 && !endless ? 0 : offsetAt(t * duration)),
  }));
}

export interface BounceOptions extends Centred {
  /** How far above `y` it is dropped, in px. */
  readonly height?: number;
  readonly bounces?: number;
  /** The share of its height that each bounce keeps. */
  readonly rebound?: number;
}

/** A ball that is dropped, under steady gravity. */
export function bounce(options: BounceOptions = {}): Motion {
  const [x, y] = centreOf(options);
  const height = option('height', length, options.height, 100);
  const bounces = option('bounces', bounceCount, options.bounces, 3);
  const slowing = Math.sqrt(option('rebound', share, options.rebound, 0.6));
  // In units of the first fall, each flight is a parabola whose half-width is the root of its height.
  const halfWidths = Array.from({ length: bounces + 1 }, (_, i) => slowing ** i);
  const total = halfWidths.reduce((sum, half) => sum + 2 * half, -1);
  return timed(options, { duration: 2 }, (t) => {
    let fromTop = t * total;
    let flight = 0;
    while (flight < bounces && fromTop > halfWidths[flight]) {
      fromTop -= halfWidths[flight] + halfWidths[++flight];
    }
    return { x, y: y - height * Math.max(0, halfWidths[flight] ** 2 - fromTop ** 2) };
  });
}
