import { overlaps, type Point } from '../../core/extension.ts';
import { along, lengthOf, ZERO } from '../vector.ts';
import { type Convex, penetration, type Push, shifted } from './convex.ts';

/** Enough to leave any corner that is not a narrow wedge. */
const ROUNDS = 8;
const DIRECTIONS = 16;
const PRECISION = 1e-5;

/** A push out of one piece. */
export interface Shove<Of extends Convex = Convex> extends Push {
  readonly piece: Of;
}

/** The deepest overlap between two sets of pieces, with the first moved by `offset`. */
export function deepest<Of extends Convex>(
  subject: readonly Convex[],
  obstacles: readonly Of[],
  offset: Point,
  direction?: Point,
): Shove<Of> | undefined {
  let best: Shove<Of> | undefined;
  for (const unmoved of subject) {
    const own = offset === ZERO ? unmoved : shifted(unmoved, offset);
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
export function shoveOut<Of extends Convex>(
  subject: readonly Convex[],
  obstacles: readonly Of[],
  offset: Point,
): Shove<Of>[] | undefined {
  const shoves: Shove<Of>[] = [];
  while (shoves.length <= ROUNDS) {
    const shove = deepest(subject, obstacles, afterShoves(offset, shoves));
    if (!shove) return shoves;
    shoves.push(shove);
  }
}

/**
 * The way out of an overlap along one direction, with the normal of the surface that is left last.
 * If that is longer than `most`, its depth is infinite.
 */
export function backOut<Of extends Convex>(
  subject: readonly Convex[],
  obstacles: readonly Of[],
  offset: Point,
  direction: Point,
  most: number,
): Shove<Of> | undefined {
  const hitAt = (depth: number): Shove<Of> | undefined =>
    deepest(subject, obstacles, along(offset, direction, depth), direction);
  let hit = hitAt(0);
  if (!hit) return;
  let [inside, outside] = [0, Math.min(hit.depth, most)];
  for (let round = 0, next; (next = hitAt(outside)); round++) {
    if (outside === most || round === ROUNDS) return { ...next, depth: Infinity };
    [hit, inside, outside] = [next, outside, Math.min(outside + next.depth, most)];
  }
  // A circle at a corner is out sooner than its tangent says, so the place is found by halving.
  for (
    let depth = outside - PRECISION / 2;
    outside - inside > PRECISION;
    depth = (inside + outside) / 2
  ) {
    const next = hitAt(depth);
    if (next) [hit, inside] = [next, depth];
    else outside = depth;
  }
  return { ...hit, depth: Math.min(inside + hit.depth, outside) };
}

/** Leaves any overlap, by the shortest way that it finds. There are no shoves if there is none. */
export function escape<Of extends Convex>(
  subject: readonly Convex[],
  obstacles: readonly Of[],
  offset: Point = ZERO,
): Shove<Of>[] {
  let best = shoveOut(subject, obstacles, offset);
  // No way out can be shorter than the deepest overlap.
  if (best && best.length < 2) return best;
  let shortest = best ? lengthOf(afterShoves(ZERO, best)) : Infinity;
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
