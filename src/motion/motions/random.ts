import {
  amount,
  clamp,
  count,
  hashToUnit,
  type Point,
  positive,
  seconds,
} from '../../core/extension.ts';
import { easing } from '../easing.ts';
import { option } from '../options.ts';
import { centreOf, ENDLESS, type Motion, timed, TURN } from './motion.ts';
import { between, heading } from './paths.ts';
import { radiiOf, type RadiusOptions } from './round.ts';

export interface RandomOptions extends RadiusOptions {
  /** A whole number. The same seed gives the same motion. */
  readonly seed?: number;
}

const CENTRE: Point = { x: 0, y: 0 };

/** Seeded numbers, and the way from the unit disc to the area that the options give. */
function areaOf(
  options: RandomOptions,
  radius: number,
): { seed: number; place(point: Point): Point } {
  const [x, y] = centreOf(options);
  const [radiusX, radiusY] = radiiOf(options, radius);
  return {
    seed: option('seed', count, options.seed, 0),
    place: (point) => ({ x: x + point.x * radiusX, y: y + point.y * radiusY }),
  };
}

/** One of a series of points in the unit disc, which starts at its centre. */
function pointInDisc(seed: number, index: number): Point {
  if (!index) return CENTRE;
  const distance = Math.sqrt(hashToUnit(seed, 2 * index));
  const direction = TURN * hashToUnit(seed, 2 * index + 1);
  return { x: distance * Math.cos(direction), y: distance * Math.sin(direction) };
}

const WAVES = [0.55, 0.3, 0.15];

/** Drifts about a point, on a sum of waves that closes on itself. */
export function float(options: RandomOptions = {}): Motion {
  const { seed, place } = areaOf(options, 10);
  return timed(options, { ...ENDLESS, duration: 6 }, (t) => {
    const sum = { ...CENTRE };
    WAVES.forEach((weight, i) => {
      // Each wave swings across the one before.
      const direction = TURN * (hashToUnit(seed, 0) + i / 4 + hashToUnit(seed, i + 1) / 12);
      const swing = weight * Math.sin((i + 1) * t * TURN);
      sum.x += swing * Math.cos(direction);
      sum.y += swing * Math.sin(direction);
    });
    return place(sum);
  });
}

export interface PatrolOptions extends RandomOptions {
  /** Also gives a `rotation`, which faces the way that it goes. */
  readonly orient?: boolean;
}

/** Walks to one random point after another. Each walk is a run, with a `wait` after it. */
export function patrol(options: PatrolOptions = {}): Motion {
  const { seed, place } = areaOf(options, 50);
  return timed({ ...options, yoyo: false }, { ...ENDLESS, wait: 0.5 }, (t, { run, waiting }) => {
    const [from, to] = [run, run + 1].map((index) => place(pointInDisc(seed, index)));
    return { ...between(from, to, t), ...heading(options, to.x - from.x, to.y - from.y), waiting };
  });
}

export interface ShakeOptions extends RandomOptions {
  /** Jolts a second. */
  readonly frequency?: number;
  /** How it fades over a run: 0 not at all, 1 steadily, more ever sooner. */
  readonly damping?: number;
}

/** Jolts about a point, and ends on it. */
export function shake(options: ShakeOptions = {}): Motion {
  const { seed, place } = areaOf(options, 10);
  const damping = option('damping', amount, options.damping, 1);
  const duration = option('duration', seconds, options.duration, 0.5);
  const jolts = Math.max(
    2,
    Math.round(duration * option('frequency', positive, options.frequency, 30)),
  );
  const smooth = easing('smoothstep');
  return timed(options, { duration }, (t) => {
    const along = clamp(t, 0, 1);
    const jolt = Math.floor(along * jolts);
    const [from, to] = [jolt, jolt + 1].map((index) =>
      pointInDisc(seed, index < jolts ? index : 0),
    );
    return place(
      between(CENTRE, between(from, to, smooth(along * jolts - jolt)), (1 - along) ** damping),
    );
  });
}
