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

/** A box; without arguments, the empty one. */
export function box(minX = Infinity, minY = Infinity, maxX = -Infinity, maxY = -Infinity): Box {
  return { minX, minY, maxX, maxY };
}

export const EMPTY_BOX: Readonly<Box> = box();

export function isEmpty(b: Box): boolean {
  return !(b.minX <= b.maxX && b.minY <= b.maxY);
}

export function boxOfRect({ x, y, width, height }: Rect): Box {
  return box(x, y, x + width, y + height);
}

/** The box as a rectangle; an empty box becomes a point at the origin. */
export function rectOfBox(b: Box): Rect {
  if (isEmpty(b)) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: b.minX, y: b.minY, width: b.maxX - b.minX, height: b.maxY - b.minY };
}

export function area(b: Box): number {
  return isEmpty(b) ? 0 : (b.maxX - b.minX) * (b.maxY - b.minY);
}

export function copyBox(out: Box, from: Box): Box {
  out.minX = from.minX;
  out.minY = from.minY;
  out.maxX = from.maxX;
  out.maxY = from.maxY;
  return out;
}

/** Grows `out` to hold `other`. */
export function include(out: Box, other: Box): Box {
  if (other.minX < out.minX) out.minX = other.minX;
  if (other.minY < out.minY) out.minY = other.minY;
  if (other.maxX > out.maxX) out.maxX = other.maxX;
  if (other.maxY > out.maxY) out.maxY = other.maxY;
  return out;
}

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

export function inflate(b: Box, by: number): Box {
  return box(b.minX - by, b.minY - by, b.maxX + by, b.maxY + by);
}

export function intersection(a: Box, b: Box): Box {
  const common = box(
    Math.max(a.minX, b.minX),
    Math.max(a.minY, b.minY),
    Math.min(a.maxX, b.maxX),
    Math.min(a.maxY, b.maxY),
  );
  return isEmpty(common) ? box() : common;
}

export function overlaps(a: Box, b: Box): boolean {
  return a.minX <= b.maxX && a.maxX >= b.minX && a.minY <= b.maxY && a.maxY >= b.minY;
}

export function sameBox(a: Box, b: Box): boolean {
  return a.minX === b.minX && a.minY === b.minY && a.maxX === b.maxX && a.maxY === b.maxY;
}

export function roundOut(b: Box): Box {
  return box(Math.floor(b.minX), Math.floor(b.minY), Math.ceil(b.maxX), Math.ceil(b.maxY));
}

/** The box around a transformed box. `out` may be `b`. */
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
