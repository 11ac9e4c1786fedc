/** x to the right, y down and z towards the viewer, as in CSS. */
export type Vector = readonly number[];

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** `a` and some multiple of `b`. */
export function plus(a: Vector, b: Vector, times = 1): Vector {
  return [a[0] + b[0] * times, a[1] + b[1] * times, a[2] + b[2] * times];
}

export const ZERO: Vector = [0, 0, 0];
export const OUTWARDS: Vector = [0, 0, 1];

export const lengthOf = (v: Vector): number => Math.sqrt(dot(v, v));

/** The same direction at length 1; for no direction, towards the viewer. */
export function unit(v: Vector): Vector {
  const length = lengthOf(v);
  return length ? plus(ZERO, v, 1 / length) : OUTWARDS;
}

/** As long as a polygon's area, and pointing to where its corners are seen to run clockwise. */
export function areaVector(points: readonly Vector[]): Vector {
  let [x, y, z] = ZERO;
  points.forEach((b, i) => {
    const a = points.at(i - 1)!;
    x += (a[1] - b[1]) * (a[2] + b[2]);
    y += (a[2] - b[2]) * (a[0] + b[0]);
    z += (a[0] - b[0]) * (a[1] + b[1]);
  });
  return [x / 2, y / 2, z / 2];
}

export function mean(points: readonly Vector[]): Vector {
  return points.reduce((sum, point) => plus(sum, point, 1 / points.length), ZERO);
}

/** A polygon's centre of mass; without an area, the mean of its corners. */
export function centroidOf(points: readonly Vector[]): Vector {
  const whole = areaVector(points);
  const middle = mean(points);
  return points.reduce((centre, point, i) => {
    const triangle = [middle, points.at(i - 1)!, point];
    const share = dot(areaVector(triangle), whole) / dot(whole, whole) || 0;
    return plus(centre, plus(mean(triangle), middle, -1), share);
  }, middle);
}

/** The points of a flat list of x, y and z, transformed. With a `w` of 0 they are directions. */
export function transformAll(transform: DOMMatrix, list: readonly number[], w = 1): Vector[] {
  const m = transform.toFloat64Array();
  const points = [];
  for (let i = 0; i < list.length; i += 3) {
    const along = (k: number): number =>
      m[k] * list[i] + m[k + 4] * list[i + 1] + m[k + 8] * list[i + 2] + m[k + 12] * w;
    points.push([along(0), along(1), along(2)]);
  }
  return points;
}

/** -1 for a transform that mirrors, which reverses the way that corners run; otherwise 1. */
export function handedness(transform: DOMMatrix): number {
  const axes = transformAll(transform, [1, 0, 0, 0, 1, 0, 0, 0, 1], 0);
  return dot(areaVector(axes), axes[0]) < 0 ? -1 : 1;
}

/**
 * The part of a polygon whose corners' `distances` from a plane are not negative. A fourth number
 * on a corner says whether the edge from it is stroked, which an edge along the cut is not.
 */
export function cutPolygon(points: readonly Vector[], distances: readonly number[]): Vector[] {
  const kept: Vector[] = [];
  points.forEach((a, i) => {
    const next = (i + 1) % points.length;
    const [from, to] = [distances[i], distances[next]];
    if (from >= 0) kept.push(from || to >= 0 ? a : [a[0], a[1], a[2], 0]);
    if (from * to >= 0) return;
    kept.push([...plus(a, plus(points[next], a, -1), from / (from - to)), from < 0 ? a[3] : 0]);
  });
  return kept;
}
