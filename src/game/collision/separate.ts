import { overlaps, type Point } from '../../core/extension.ts';
import { along, lengthOf } from '../vector.ts';
import { type Convex, penetration, type Push, shifted } from './convex.ts';

/** Enough to leave any corner that is not a narrow wedge. */
const ROUNDS = 8;
const DIRECTIONS = 16;

export const NOWHERE: Readonly<Point> = { x: 0, y: 0 };

/** A push out of one piece. */
export interface Shove extends Push {
  readonly piece: Convex;
}

/** The deepest overlap between two sets of pieces, with the first moved by `offset`. */
export function deepest(
  subject: readonly Convex[],
  obstacles: readonly Convex[],
  offset: Point,
  direction?: Point,
): Shove | undefined {
  let best: Shove | undefined;
  for (const unmoved of subject) {
    const own = offset === NOWHERE ? unmoved : shifted(unmoved, offset);
    for (const piece of obstacles) {
      const push = overlaps(own.bounds, piece.bounds) && penetration(own, piece, direction);
      if (push && push.depth > (best?.depth ?? 0)) best = { ...push, piece };
    }
  }
  return best;
}

export function afterShoves(offset: Point, shoves: readonly Push[]): Point {
  return shoves.reduce((at, shove) => along(at, shove, shove.depth), offset);
}

/**
 * Leaves a shallow overlap, deepest piece first, which is why the seams between tiles catch
 * nothing. Gives `undefined` where that finds no way out.
 */
export function shoveOut(
  subject: readonly Convex[],
  obstacles: readonly Convex[],
  offset: Point,
): Shove[] | undefined {
  const shoves: Shove[] = [];
  while (shoves.length <= ROUNDS) {
    const shove = deepest(subject, obstacles, afterShoves(offset, shoves));
    if (!shove) return shoves;
    shoves.push(shove);
  }
}

/** Leaves any overlap, by the shortest way that it finds. There are no shoves if there is none. */
export function escape(
  subject: readonly Convex[],
  obstacles: readonly Convex[],
  offset: Point = NOWHERE,
): Shove[] {
  let best = shoveOut(subject, obstacles, offset);
  // No way out can be shorter than the deepest overlap.
  if (best && best.length < 2) return best;
  let shortest = best ? lengthOf(afterShoves(NOWHERE, best)) : Infinity;
  const first = deepest(subject, obstacles, offset)!;
  for (let i = 0; i <= DIRECTIONS; i++) {
    const angle = (i * 2 * Math.PI) / DIRECTIONS;
    const direction: Point = i ? { x: Math.cos(angle), y: Math.sin(angle) } : first;
    // Along a line, each pair of pieces is left only once.
    for (
      let depth = 0, left = subject.length * obstacles.length;
      depth < shortest && left-- >= 0;
    ) {
      const shove = deepest(subject, obstacles, along(offset, direction, depth), direction);
      if (shove) depth += shove.depth;
      else best = [{ ...first, ...direction, depth: (shortest = depth) }];
    }
  }
  return best ?? [];
}
