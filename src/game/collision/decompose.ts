import { isDegenerate, type Outline, type Point } from '../../core/extension.ts';
import { flatten } from './flatten.ts';
import { limits } from './limits.ts';

interface Edge {
  readonly top: Point;
  readonly bottom: Point;
  readonly winding: number;
}

/** The part of a shape between two edges, from one height to another. */
interface Trapezoid {
  readonly left: Edge;
  readonly right: Edge;
  readonly top: number;
  bottom: number;
}

/**
 * Cuts an outline into convex polygons. Unless it is `filled`, its open parts stay lines, and come
 * as pairs of points.
 */
export function decompose(outline: Outline, rule: CanvasFillRule, filled: boolean): Point[][] {
  const rings: Point[][] = [];
  const lines: Point[][] = [];
  for (const { points, closed } of isDegenerate(outline) ? [] : flatten(outline)) {
    const ring = points.filter((point, i) => apart(point, points.at(i - 1)!));
    if (ring.length > 2 && (closed || filled)) rings.push(ring);
    else points.slice(1).forEach((to, i) => apart(points[i], to) && lines.push([points[i], to]));
  }
  return lines.concat(rings.length === 1 && isConvex(rings[0]) ? rings : trapezoids(rings, rule));
}

const apart = (a: Point, b: Point): boolean => Math.hypot(a.x - b.x, a.y - b.y) > 1e-9;

/** A convex ring turns once in all, however its turns are signed. */
function isConvex(ring: Point[]): boolean {
  let turned = 0;
  ring.forEach((c, i) => {
    const [a, b] = [ring.at(i - 2)!, ring.at(i - 1)!];
    const [ux, uy, vx, vy] = [b.x - a.x, b.y - a.y, c.x - b.x, c.y - b.y];
    turned += Math.abs(Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy));
  });
  return turned < 2 * Math.PI + 1e-6;
}

function xAt({ top, bottom }: Edge, y: number): number {
  return top.x + ((bottom.x - top.x) * (y - top.y)) / (bottom.y - top.y);
}

/** Slicing at every corner and crossing copes with holes and knots, as cutting off ears does not. */
function trapezoids(rings: Point[][], rule: CanvasFillRule): Point[][] {
  const edges = rings.flatMap((ring) =>
    ring.flatMap((to, i): Edge | [] => {
      const from = ring.at(i - 1)!;
      const winding = Math.sign(to.y - from.y);
      return winding
        ? { top: winding > 0 ? from : to, bottom: winding > 0 ? to : from, winding }
        : [];
    }),
  );
  const found: Trapezoid[] = [];
  let above = new Map<Edge, Trapezoid>();
  const heights = sliceHeights(edges);
  heights.slice(1).forEach((bottom, slice) => {
    const top = heights[slice];
    const middle = (top + bottom) / 2;
    const crossed = edges
      .filter((edge) => edge.top.y < middle && middle < edge.bottom.y)
      .sort((a, b) => xAt(a, middle) - xAt(b, middle));
    const here = new Map<Edge, Trapezoid>();
    let winding = 0;
    let left: Edge | undefined;
    for (const right of crossed) {
      left ??= right;
      winding += right.winding;
      if (rule === 'evenodd' ? winding % 2 : winding) continue;
      let piece = above.get(left);
      if (piece?.right === right) piece.bottom = bottom;
      else found.push((piece = { left, right, top, bottom }));
      here.set(left, piece);
      left = undefined;
    }
    above = here;
  });
  return found.map(({ left, right, top, bottom }) =>
    [left, right, right, left].map((edge, corner) => {
      const y = corner < 2 ? top : bottom;
      return { x: xAt(edge, y), y };
    }),
  );
}

function sliceHeights(edges: Edge[]): Float64Array {
  const heights = new Set<number>();
  edges.forEach((a, i) => {
    if (Math.max(edges.length, heights.size) > limits.corners) {
      throw new Error(`its outline has more than ${limits.corners} corners and crossings`);
    }
    heights.add(a.top.y).add(a.bottom.y);
    for (const b of edges.slice(0, i)) {
      const top = Math.max(a.top.y, b.top.y);
      const bottom = Math.min(a.bottom.y, b.bottom.y);
      if (top >= bottom) continue;
      const [first, last] = [xAt(a, top) - xAt(b, top), xAt(a, bottom) - xAt(b, bottom)];
      if (first * last < -1e-9) heights.add(top + ((bottom - top) * first) / (first - last));
    }
  });
  return Float64Array.from(heights).sort();
}
