import {
  box,
  type Box,
  includePoint,
  inflate,
  type Matrix,
  type Point,
  scaleRangeOf,
  transformPoint,
} from '../../core/extension.ts';
import { along, dot, unit } from '../vector.ts';

/** A convex polygon, a line of two points, or a circle: one point and a radius. */
export interface Convex {
  readonly points: readonly Point[];
  readonly radius: number;
  readonly bounds: Box;
}

/** A unit direction, and how far to go in it. */
export interface Push extends Point {
  readonly depth: number;
}

/** Shapes that only touch do not collide, and rounding must not make them. */
const TOUCHING = 1e-7;

export function convex(points: readonly Point[], radius = 0): Convex {
  const bounds = box();
  for (const { x, y } of points) includePoint(bounds, x, y);
  return { points, radius, bounds: radius ? inflate(bounds, radius) : bounds };
}

export function shifted({ points, radius }: Convex, by: Point): Convex {
  return convex(
    points.map((point) => along(point, by)),
    radius,
  );
}

/** The same shape in another space, with all else that it has. A circle stays one. */
export function transformed<Of extends Convex>(shape: Of, m: Matrix): Of {
  const points = shape.points.map(({ x, y }) => transformPoint(m, x, y));
  return { ...shape, ...convex(points, shape.radius && shape.radius * scaleRangeOf(m)[0]) };
}

/** How far a shape reaches in a direction. */
export function reach({ points, radius }: Convex, x: number, y: number): number {
  let most = -Infinity;
  for (const point of points) most = Math.max(most, point.x * x + point.y * y);
  return most + radius;
}

/**
 * Calls back with each direction that could part two shapes, and how far `a` would have to go in
 * it. Stops, and returns `false`, once the callback does.
 */
function everyAxis(
  a: Convex,
  b: Convex,
  test: (x: number, y: number, depth: number) => boolean,
): boolean {
  const bothWays = (x: number, y: number): boolean => {
    const length = Math.sqrt(x * x + y * y);
    if (length < TOUCHING) return true;
    x /= length;
    y /= length;
    return (
      test(x, y, reach(b, x, y) + reach(a, -x, -y)) &&
      test(-x, -y, reach(b, -x, -y) + reach(a, x, y))
    );
  };
  const axesOf = ({ points }: Convex, other: Convex): boolean =>
    points.length > 1
      ? points.every((to, i) => bothWays(to.y - points.at(i - 1)!.y, points.at(i - 1)!.x - to.x))
      : other.points.every(({ x, y }) => bothWays(points[0].x - x, points[0].y - y));
  // The last is for circles with one centre, which have no axis of their own.
  return axesOf(a, b) && axesOf(b, a) && bothWays(0, -1);
}

/**
 * The shortest way for `a` out of `b`, if they overlap. Given a direction, it is a way out along that.
 */
export function penetration(a: Convex, b: Convex, direction?: Point): Push | undefined {
  const best = { x: 0, y: 0, depth: Infinity };
  const overlap = everyAxis(a, b, (x, y, depth) => {
    const distance = direction ? depth / Math.max(0, x * direction.x + y * direction.y) : depth;
    if (distance < best.depth) {
      best.x = x;
      best.y = y;
      best.depth = distance;
    }
    return depth > TOUCHING;
  });
  return overlap ? best : undefined;
}

/** Where a segment first meets a shape: `depth` is the share of the way, with the normal there. */
export function entry(from: Point, to: Point, shape: Convex): Push | undefined {
  const way = along(to, from, -1);
  const { points, radius } = shape;
  let first: Push = { x: 0, y: 0, depth: 0 };
  if (radius) {
    const offset = along(from, points[0], -1);
    const [toward, outside] = [-dot(offset, way), dot(offset, offset) - radius ** 2];
    if (outside <= 0) return first;
    const depth = outside / (toward + Math.sqrt(toward ** 2 - dot(way, way) * outside));
    return depth >= 0 && depth <= 1 ? { ...unit(along(offset, way, depth)), depth } : undefined;
  }
  let last = 1;
  const meets = everyAxis(convex([from]), shape, (x, y, depth) => {
    const speed = x * way.x + y * way.y;
    if (speed > 0) last = Math.min(last, depth / speed);
    else if (!speed) return depth >= 0;
    else if (depth / speed > first.depth) first = { x: x + 0, y: y + 0, depth: depth / speed };
    return first.depth <= last + TOUCHING;
  });
  return meets ? first : undefined;
}
