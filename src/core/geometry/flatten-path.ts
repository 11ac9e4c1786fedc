import type { Point } from '../math/matrix.ts';
import { cubicAt } from './bezier.ts';
import type { PathOutline } from './outline.ts';

const SIDES_PER_CURVE = 12;

/** Corners joined by straight lines. */
export interface Chain {
  readonly points: Point[];
  closed: boolean;
}

/**
 * Straightens a path's curves.
 *
 * @example
 * flattenPath(parsePathData('M0 0H10V10Z'))[0].points.length; // 3
 */
export function flattenPath({ verbs, coordinates }: PathOutline): Chain[] {
  const chains: Chain[] = [];
  let chain!: Chain;
  let index = 0;
  const next = (): Point => ({ x: coordinates[index++], y: coordinates[index++] });
  for (const verb of verbs) {
    if (verb === 'M' || chain.closed) {
      chains.push((chain = { points: [verb === 'M' ? next() : chain.points[0]], closed: false }));
    }
    if (verb === 'Z') chain.closed = true;
    if (verb === 'L') chain.points.push(next());
    if (verb !== 'C') continue;
    const controls = [chain.points.at(-1)!, next(), next(), next()];
    for (let i = 1; i <= SIDES_PER_CURVE; i++) {
      chain.points.push(onCurve(controls, i / SIDES_PER_CURVE));
    }
  }
  return chains;
}

function onCurve([p, q, r, s]: Point[], t: number): Point {
  return { x: cubicAt(t, p.x, q.x, r.x, s.x), y: cubicAt(t, p.y, q.y, r.y, s.y) };
}
