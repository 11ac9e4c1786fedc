import {
  flag,
  type Point,
  points,
  positive,
  RADIANS_PER_DEGREE,
  restrict,
  seconds,
  type ValueType,
} from '../../core/extension.ts';
import { option } from '../options.ts';
import type { Timing } from '../timeline.ts';
import { type Motion, type Pose, timed } from './motion.ts';

export interface PathOptions extends Timing {
  /** As text, a flat list, or a list of pairs or of points. */
  readonly points: string | readonly (number | readonly number[] | Point)[];
  /** Also gives a `rotation`, which faces the way that it goes. */
  readonly orient?: boolean;
}

export function heading({ orient }: { orient?: boolean }, dx: number, dy: number): Pose {
  return orient ? { rotation: Math.atan2(dy, dx) / RADIANS_PER_DEGREE } : {};
}

const fourPoints = restrict(points, 'four points', ({ length }) => length === 8);
const somePoints = restrict(points, 'two or more points', ({ length }) => length >= 4);

function pointsOf(options: PathOptions, type: ValueType<readonly number[]>): Point[] {
  const list = option('points', type, options.points ?? '', []);
  return Array.from({ length: list.length / 2 }, (_, i) => ({
    x: list[2 * i],
    y: list[2 * i + 1],
  }));
}

export const between = (a: Point, b: Point, t: number): Point => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

/** Along a cubic Bézier curve. */
export function bezier(options: PathOptions): Motion {
  const controls = pointsOf(options, fourPoints);
  const reduce = (list: Point[], t: number): Point[] =>
    list.slice(1).map((point, i) => between(list[i], point, t));
  const tangent = (t: number): Point[] => reduce(reduce(controls, t), t);
  return timed(options, {}, (t) => {
    // A control point on an end leaves the curve with no direction just there.
    const [a, b] = tangent(t === 1 ? 1 - 1e-6 : t || 1e-6);
    return { ...reduce(tangent(t), t)[0], ...heading(options, b.x - a.x, b.y - a.y) };
  });
}

export interface FollowOptions extends PathOptions {
  /** It returns to the first point, and goes round without end. */
  readonly closed?: boolean;
  /** In px a second. A `duration` replaces it. */
  readonly speed?: number;
}

/** Moves at a steady speed, and with a `rest` waits at each point on the way. */
function travel(options: FollowOptions, rest?: number): Motion {
  const stops = pointsOf(options, somePoints);
  const closed = option('closed', flag, options.closed, false);
  const speed = option('speed', positive, options.speed, 100);
  if (closed) stops.push(stops[0]);
  let total = 0;
  const legs = stops.slice(1).map((to, i) => {
    const from = stops[i];
    const start = total + (i && (rest ?? 0));
    total = start + Math.hypot(to.x - from.x, to.y - from.y) / speed;
    return { from, to, start, end: total };
  });
  return timed(
    options,
    { duration: total, repeat: closed ? Infinity : undefined },
    (t, { waiting }) => {
      const time = t * total;
      const { from, to, start, end } = legs.findLast((leg) => leg.start <= time) ?? legs[0];
      const along = end > start ? Math.min(1, (time - start) / (end - start)) : 1;
      const pose = {
        ...between(from, to, along),
        ...heading(options, to.x - from.x, to.y - from.y),
      };
      return rest === undefined
        ? pose
        : { ...pose, waiting: waiting || (time > end && end < total) };
    },
  );
}

/** Along straight lines, at a steady speed. */
export function follow(options: FollowOptions): Motion {
  return travel(options);
}

/** From point to point, with a `wait` at each. */
export function waypoint(options: FollowOptions): Motion {
  const wait = option('wait', seconds, options.wait, 0.5);
  return travel({ ...options, wait }, wait);
}
