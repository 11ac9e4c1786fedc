import type { Point } from '../math/matrix.ts';

/** One coordinate of a cubic curve at `t`. */
export function cubicAt(t: number, p0: number, p1: number, p2: number, p3: number): number {
  const s = 1 - t;
  return s * s * (s * p0 + 3 * t * p1) + t * t * (3 * s * p2 + t * p3);
}

/** One of de Casteljau's steps: the point at `t` between each control point and the next. */
export function between(points: readonly Point[], t: number): Point[] {
  return points.slice(1).map(({ x, y }, i) => ({
    x: points[i].x * (1 - t) + x * t,
    y: points[i].y * (1 - t) + y * t,
  }));
}

/** The control points of a curve of any degree, as far as `t`. */
export function curveUpTo(points: Point[], t: number): Point[] {
  return points.length < 2 ? points : [points[0], ...curveUpTo(between(points, t), t)];
}

/** The control points of a curve of any degree, from `t` on. */
export function curveFrom(points: Point[], t: number): Point[] {
  return points.length < 2 ? points : [...curveFrom(between(points, t), t), points.at(-1)!];
}
