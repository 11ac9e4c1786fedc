import type { Matrix } from './matrix.ts';

/** An axis-aligned box. It is empty when `minX` exceeds `maxX`; a line or a point is not empty. */
export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Size {
  x: number;
  y: number;
}

/**
 * A box; without arguments, the empty one.
 *
 * @example
 * box(0, 0, 80, 40); // { minX: 0, minY: 0, maxX: 80, maxY: 40 }
 */
export function box(minX = Infinity, minY = Infinity, maxX = -Infinity, maxY = -Infinity): Box {
  return { minX, minY, maxX, maxY };
}

export const EMPTY_BOX: Readonly<Box> = box();

/**
 * Whether a box holds nothing, not even a point.
 *
 * @example
 * isEmpty(box(5, 5, 5, 5)); // false
 */
export function isEmpty(b: Box): boolean {
  return !(b.minX <= b.maxX && b.minY <= b.maxY);
}

/**
 * The rectangle as a box.
 *
 * @example
 * boxOfRect({ x: 10, y: 10, width: 80, height: 40 }).maxX; // 90
 */
export function boxOfRect({ x, y, width, height }: Rect): Box {
  return box(x, y, x + width, y + height);
}

/**
 * The box as a rectangle; an empty box becomes a point at the origin.
 *
 * @example
 * rectOfBox(box(10, 10, 90, 50)); // { x: 10, y: 10, width: 80, height: 40 }
 */
export function rectOfBox(b: Box): Rect {
  if (isEmpty(b)) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: b.minX, y: b.minY, width: b.maxX - b.minX, height: b.maxY - b.minY };
}

/**
 * A box's area; 0 for an empty one.
 *
 * @example
 * area(box(0, 0, 4, 3)); // 12
 */
export function area(b: Box): number {
  return isEmpty(b) ? 0 : (b.maxX - b.minX) * (b.maxY - b.minY);
}

function copyBox(out: Box, from: Box): Box {
  out.minX = from.minX;
  out.minY = from.minY;
  out.maxX = from.maxX;
  out.maxY = from.maxY;
  return out;
}

/**
 * Grows `out` to hold `other`.
 *
 * @example
 * include(box(0, 0, 5, 5), box(8, 8, 9, 9)).maxX; // 9
 */
export function include(out: Box, other: Box): Box {
  if (other.minX < out.minX) out.minX = other.minX;
  if (other.minY < out.minY) out.minY = other.minY;
  if (other.maxX > out.maxX) out.maxX = other.maxX;
  if (other.maxY > out.maxY) out.maxY = other.maxY;
  return out;
}

/**
 * Grows `out` to hold a point.
 *
 * @example
 * includePoint(box(0, 0, 5, 5), 9, 2).maxX; // 9
 */
export function includePoint(out: Box, x: number, y: number): Box {
  return include(out, box(x, y, x, y));
}

/** The box around part of a flat list of x and y. */
export function boundsOfPoints(points: readonly number[], start = 0, end = points.length): Box {
  const bounds = box();
  for (let i = start; i + 1 < end; i += 2) {
    includePoint(bounds, points[i], points[i + 1]);
  }
  return bounds;
}

/**
 * A box that is larger by some px on every side.
 *
 * @example
 * inflate(box(0, 0, 5, 5), 2).minX; // -2
 */
export function inflate(b: Box, by: number): Box {
  return box(b.minX - by, b.minY - by, b.maxX + by, b.maxY + by);
}

/**
 * What two boxes share, which may be empty.
 *
 * @example
 * area(intersection(box(0, 0, 5, 5), box(3, 3, 9, 9))); // 4
 */
export function intersection(a: Box, b: Box): Box {
  const common = box(
    Math.max(a.minX, b.minX),
    Math.max(a.minY, b.minY),
    Math.min(a.maxX, b.maxX),
    Math.min(a.maxY, b.maxY),
  );
  return isEmpty(common) ? box() : common;
}

/**
 * Whether two boxes share a point. Touching counts.
 *
 * @example
 * overlaps(box(0, 0, 5, 5), box(5, 0, 9, 5)); // true
 */
export function overlaps(a: Box, b: Box): boolean {
  return a.minX <= b.maxX && a.maxX >= b.minX && a.minY <= b.maxY && a.maxY >= b.minY;
}

/**
 * Whether two boxes have the same edges.
 *
 * @example
 * sameBox(box(), EMPTY_BOX); // true
 */
export function sameBox(a: Box, b: Box): boolean {
  return a.minX === b.minX && a.minY === b.minY && a.maxX === b.maxX && a.maxY === b.maxY;
}

/**
 * The least box of whole numbers around a box.
 *
 * @example
 * roundOut(box(0.5, 0.5, 4.2, 4.2)); // { minX: 0, minY: 0, maxX: 5, maxY: 5 }
 */
export function roundOut(b: Box): Box {
  return box(Math.floor(b.minX), Math.floor(b.minY), Math.ceil(b.maxX), Math.ceil(b.maxY));
}

/**
 * The box around a transformed box. `out` may be `b`.
 *
 * @example
 * transformBox(matrix(2, 0, 0, 2), box(0, 0, 5, 5)).maxX; // 10
 */
export function transformBox(m: Matrix, b: Box, out: Box = box()): Box {
  if (isEmpty(b)) return copyBox(out, EMPTY_BOX);
  const x = (b.minX + b.maxX) / 2;
  const y = (b.minY + b.maxY) / 2;
  const halfWidth = b.maxX - x;
  const halfHeight = b.maxY - y;
  const centreX = m.a * x + m.c * y + m.e;
  const centreY = m.b * x + m.d * y + m.f;
  const reachX = Math.abs(m.a) * halfWidth + Math.abs(m.c) * halfHeight;
  const reachY = Math.abs(m.b) * halfWidth + Math.abs(m.d) * halfHeight;
  out.minX = centreX - reachX;
  out.minY = centreY - reachY;
  out.maxX = centreX + reachX;
  out.maxY = centreY + reachY;
  return out;
}
