import {
  type Box,
  centerOfBox,
  flattenPath,
  type Matrix,
  type Outline,
  outlineBounds,
  type Point,
  toPathOutline,
  transformBox,
  transformPoint,
} from '../../core/extension.ts';

export const SIDES = {
  top: { x: 0, y: -1 },
  right: { x: 1, y: 0 },
  bottom: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
};

export type Side = keyof typeof SIDES;

/** What a connector ends on, in the connector's space. */
export interface Terminal {
  readonly centre: Point;
  /** What a route keeps out of. For a port, that takes in its node. */
  readonly box: Box;
  /** The corners of each piece of its outline. */
  readonly edges: readonly (readonly Point[])[];
  /** The way that a route has to leave, as a unit vector. */
  readonly direction?: Point;
}

export function unit(x: number, y: number): Point {
  const length = Math.hypot(x, y);
  return length ? { x: x / length, y: y / length } : SIDES.right;
}

export function terminalOf(outline: Outline, m: Matrix, side?: Side): Terminal {
  const box = transformBox(m, outlineBounds(outline));
  const edges = flattenPath(toPathOutline(outline)).map(({ points, closed }) =>
    (closed ? [...points, points[0]] : points).map(({ x, y }) => transformPoint(m, x, y)),
  );
  const way = side && SIDES[side];
  const direction = way && unit(m.a * way.x + m.c * way.y, m.b * way.x + m.d * way.y);
  return { centre: centerOfBox(box), box, edges, direction };
}

/** An end that is on nothing, as while the user holds it. */
export function looseTerminal({ x, y }: Point): Terminal {
  return { centre: { x, y }, box: { minX: x, minY: y, maxX: x, maxY: y }, edges: [] };
}

/** Where a line through a point last crosses the outline. If it misses, that is the point. */
export function exitPoint({ edges, centre }: Terminal, direction: Point, from = centre): Point {
  const aside = ({ x, y }: Point): number =>
    (x - from.x) * direction.y - (y - from.y) * direction.x;
  const along = ({ x, y }: Point): number =>
    (x - from.x) * direction.x + (y - from.y) * direction.y;
  let furthest = -Infinity;
  for (const points of edges) {
    for (let i = 1; i < points.length; i++) {
      const [a, b] = [aside(points[i - 1]), aside(points[i])];
      if (a * b > 0) continue;
      const [start, end] = [along(points[i - 1]), along(points[i])];
      const crossing = a === b ? Math.max(start, end) : start + ((end - start) * a) / (a - b);
      furthest = Math.max(furthest, crossing);
    }
  }
  return furthest === -Infinity ? from : step(from, direction, furthest);
}

export function step({ x, y }: Point, direction: Point, length: number): Point {
  return { x: x + direction.x * length, y: y + direction.y * length };
}

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
