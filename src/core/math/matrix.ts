export interface Point {
  x: number;
  y: number;
}

/** A 2D affine transform, with the fields of `DOMMatrix`. */
export interface Matrix {
  a: number;
  b: number;
  c: number;
  d: number;
  e: number;
  f: number;
}

export const RADIANS_PER_DEGREE = Math.PI / 180;

/**
 * A matrix; without arguments, the identity.
 *
 * @example
 * const moved = matrix(1, 0, 0, 1, 10, 20);
 */
export function matrix(a = 1, b = 0, c = 0, d = 1, e = 0, f = 0): Matrix {
  return { a, b, c, d, e, f };
}

export const IDENTITY: Readonly<Matrix> = matrix();

/**
 * The transform that applies `inner` and then `outer`. `out` may be either of them.
 *
 * @example
 * multiply(matrix(2, 0, 0, 2), matrix(1, 0, 0, 1, 10, 0)).e; // 20
 */
export function multiply(outer: Matrix, inner: Matrix, out: Matrix = matrix()): Matrix {
  const { a, b, c, d, e, f } = outer;
  const { a: ia, b: ib, c: ic, d: id, e: ie, f: iF } = inner;
  out.a = a * ia + c * ib;
  out.b = b * ia + d * ib;
  out.c = a * ic + c * id;
  out.d = b * ic + d * id;
  out.e = a * ie + c * iF + e;
  out.f = b * ie + d * iF + f;
  return out;
}

/**
 * The inverse, or `null` where the transform flattens the plane.
 *
 * @example
 * invert(matrix(2, 0, 0, 2)).a; // 0.5
 */
export function invert({ a, b, c, d, e, f }: Matrix): Matrix | null {
  const k = 1 / (a * d - b * c);
  if (!Number.isFinite(k)) return null;
  return matrix(d * k, -b * k, -c * k, a * k, (c * f - d * e) * k, (b * e - a * f) * k);
}

/**
 * The point that `m` sends `x`, `y` to.
 *
 * @example
 * transformPoint(matrix(2, 0, 0, 2), 3, 4); // { x: 6, y: 8 }
 */
export function transformPoint(m: Matrix, x: number, y: number): Point {
  return { x: m.a * x + m.c * y + m.e, y: m.b * x + m.d * y + m.f };
}

/**
 * The point that `m` sends to `x`, `y`; `NaN` where there is none.
 *
 * @example
 * untransformPoint(matrix(2, 0, 0, 2), 6, 8); // { x: 3, y: 4 }
 */
export function untransformPoint(m: Matrix, x: number, y: number): Point {
  const inverse = invert(m);
  return inverse ? transformPoint(inverse, x, y) : { x: NaN, y: NaN };
}

/**
 * The least and the greatest factor by which the transform stretches any direction.
 *
 * @example
 * scaleRangeOf(matrix(2, 0, 0, 3)); // [2, 3]
 */
export function scaleRangeOf({ a, b, c, d }: Matrix): [least: number, greatest: number] {
  const p = Math.hypot(a + d, b - c) / 2;
  const q = Math.hypot(a - d, b + c) / 2;
  return [Math.abs(p - q), p + q];
}

/**
 * Whether two matrices have the same numbers.
 *
 * @example
 * sameMatrix(matrix(), IDENTITY); // true
 */
export function sameMatrix(m: Matrix, n: Matrix): boolean {
  return m.a === n.a && m.b === n.b && m.c === n.c && m.d === n.d && m.e === n.e && m.f === n.f;
}
