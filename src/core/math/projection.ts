import type { Point } from './matrix.ts';

/**
 * The transform that sends the unit square onto a quadrilateral, as CSS perspective can. The
 * corners run clockwise from the one that (0, 0) goes to.
 */
export function projectionOnto([p0, p1, p2, p3]: readonly Point[]): DOMMatrix {
  const [bendX, bendY] = [p0.x - p1.x + p2.x - p3.x, p0.y - p1.y + p2.y - p3.y];
  const [rightX, rightY] = [p1.x - p2.x, p1.y - p2.y];
  const [bottomX, bottomY] = [p3.x - p2.x, p3.y - p2.y];
  const determinant = rightX * bottomY - bottomX * rightY;
  const g = (bendX * bottomY - bottomX * bendY) / determinant || 0;
  const h = (rightX * bendY - bendX * rightY) / determinant || 0;
  // prettier-ignore
  return new DOMMatrix([
    p1.x * (1 + g) - p0.x, p1.y * (1 + g) - p0.y, 0, g,
    p3.x * (1 + h) - p0.x, p3.y * (1 + h) - p0.y, 0, h,
    0, 0, 1, 0,
    p0.x, p0.y, 0, 1,
  ]);
}

/** Rounds away the error of going through the unit square, so that whole pixels stay whole. */
const snap = (value: number): number => Math.round(value * 1024) / 1024;

export function project(projection: DOMMatrix, point: Point): Point {
  const { x, y, w } = projection.transformPoint(point);
  return { x: snap(x / w), y: snap(y / w) };
}
