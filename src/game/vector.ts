import type { Point } from '../core/extension.ts';

export const ZERO: Readonly<Point> = { x: 0, y: 0 };

export function along(from: Point, direction: Point, times = 1): Point {
  return { x: from.x + direction.x * times, y: from.y + direction.y * times };
}

export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;

export const lengthOf = (vector: Point): number => Math.sqrt(dot(vector, vector));

export function unit(vector: Point): Point {
  const length = lengthOf(vector);
  return { x: vector.x / length || 0, y: vector.y / length || 0 };
}

export function between(from: Point, to: Point, t: number): Point {
  return { x: from.x * (1 - t) + to.x * t, y: from.y * (1 - t) + to.y * t };
}
