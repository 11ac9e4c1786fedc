import { type Box, inflate, type Point } from '../../core/extension.ts';
import { distance, step } from './terminal.ts';

/** Where a route leaves a box, and along which axis. */
export interface Exit {
  readonly point: Point;
  readonly direction: Point;
  readonly box: Box;
}

/** The px that a route keeps from the boxes at its ends, where there is room. */
const CLEARANCE = 24;
/** In px of length. */
const COSTS = { bend: 30, crossing: 1e6, reversal: 1e7 };
const EPSILON = 1e-6;

/** The corners of a short, upright route with few bends, which keeps out of both boxes if it can. */
export function orthogonalCorners(from: Exit, to: Exit): Point[] {
  const [a, b] = [from.box, to.box];
  const gap = Math.max(b.minX - a.maxX, a.minX - b.maxX, b.minY - a.maxY, a.minY - b.maxY);
  const clearance = gap > 0 ? Math.min(CLEARANCE, gap / 2) : CLEARANCE;
  const [p, q] = [from, to].map(({ point, direction }) => step(point, direction, clearance));
  const xs = channels(p.x, q.x, [a.minX, a.maxX], [b.minX, b.maxX]);
  const ys = channels(p.y, q.y, [a.minY, a.maxY], [b.minY, b.maxY]);
  const boxes = [inflate(a, -EPSILON), inflate(b, -EPSILON)];

  let best: Point[] = [];
  let least = Infinity;
  const consider = (...between: Point[]): void => {
    const inner = [p, ...between, q];
    const corners = withoutStraights([from.point, ...inner, to.point]);
    const cost = costOf(corners) + COSTS.crossing * crossings(inner, boxes);
    if (cost < least - EPSILON) [best, least] = [corners, cost];
  };
  for (const x of xs) consider({ x, y: p.y }, { x, y: q.y });
  for (const y of ys) consider({ x: p.x, y }, { x: q.x, y });
  if (least < COSTS.crossing) return best;
  for (const x of xs) {
    for (const y of ys) {
      consider({ x, y: p.y }, { x, y }, { x: q.x, y });
      consider({ x: p.x, y }, { x, y }, { x, y: q.y });
    }
  }
  return best;
}

/** The places on one axis that a route can run along. Of equally good ones, the first is taken. */
function channels(p: number, q: number, a: number[], b: number[]): number[] {
  const middle = (Math.max(a[0], b[0]) + Math.min(a[1], b[1])) / 2;
  const around = [a, b].flatMap(([min, max]) => [min - CLEARANCE, max + CLEARANCE]);
  return [(p + q) / 2, middle, p, q, ...around];
}

/** Positive if a route goes on at `b`, 0 if it turns, and negative if it goes back. */
function onwards(a: Point, b: Point, c: Point): number {
  const product = (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y);
  return Math.round(product / (distance(a, b) * distance(b, c)));
}

function withoutStraights(points: Point[]): Point[] {
  const kept = [points[0]];
  for (const point of points) {
    const last = kept.at(-1)!;
    if (distance(last, point) < EPSILON) continue;
    if (kept.length > 1 && onwards(kept.at(-2)!, last, point) > 0) kept.pop();
    kept.push(point);
  }
  return kept;
}

function costOf(corners: Point[]): number {
  let cost = 0;
  for (let i = 1; i < corners.length; i++) {
    cost += distance(corners[i - 1], corners[i]);
    if (i < 2) continue;
    cost += onwards(corners[i - 2], corners[i - 1], corners[i]) ? COSTS.reversal : COSTS.bend;
  }
  return cost;
}

function crossings(points: Point[], boxes: Box[]): number {
  let count = 0;
  for (let i = 1; i < points.length; i++) {
    const [a, b] = [points[i - 1], points[i]];
    for (const { minX, minY, maxX, maxY } of boxes) {
      const across = Math.max(a.x, b.x) > minX && Math.min(a.x, b.x) < maxX;
      if (across && Math.max(a.y, b.y) > minY && Math.min(a.y, b.y) < maxY) count++;
    }
  }
  return count;
}
