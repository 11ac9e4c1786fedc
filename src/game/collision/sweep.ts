import type { Point } from '../../core/extension.ts';
import { along, dot, lengthOf, ZERO } from '../vector.ts';
import type { Shape } from './collider.ts';
import type { Convex } from './convex.ts';
import { limits } from './limits.ts';
import { afterShoves, deepest, escape, type Shove, shoveOut } from './separate.ts';

/** Under half of a shape gets past a wall in one stride, so the short way out is always back. */
const STRIDES_PER_THICKNESS = 3;

function stridesFor(subject: Shape, way: Point): number {
  const strides = Math.ceil((lengthOf(way) * STRIDES_PER_THICKNESS) / subject.thickness);
  return Math.min(strides || 0, limits.strides);
}

/** What is left of a motion once it has met a surface. */
export function deflect(motion: Point, normal: Point, bounce: number): Point {
  return along(motion, normal, -Math.min(0, dot(motion, normal)) * (1 + bounce));
}

/**
 * For a subject that has just come a `way`: the move that takes it out of some pieces, or back to
 * before them if it has passed right through.
 */
export function passThrough(subject: Shape, way: Point, pieces: Convex[]): Point | undefined {
  const shoves = escape(subject.pieces, pieces);
  if (shoves.length) return afterShoves(ZERO, shoves);
  const strides = stridesFor(subject, way);
  let clear = false;
  for (let left = strides; left > 0; left--) {
    const offset = along(ZERO, way, -left / strides);
    const shove = deepest(subject.pieces, pieces, offset);
    // What it started in and is leaving has been reported already.
    if (shove && clear) return afterShoves(offset, [shove]);
    clear ||= !shove;
  }
}

/** Takes a subject a `way` from `start`, sliding on what it meets. `offset` is where it ends up. */
export function slide<Of extends Convex>(
  subject: Shape,
  start: Point,
  way: Point,
  obstacles: Of[],
  bounce: number,
): { offset: Point; shoves: Shove<Of>[] } {
  const { pieces } = subject;
  const strides = stridesFor(subject, way);
  const shoves = escape(pieces, obstacles, start);
  let offset = afterShoves(start, shoves);
  let stride = along(ZERO, way, 1 / strides);
  for (let i = 0; i < strides; i++) {
    const next = along(offset, stride);
    const more = shoveOut(pieces, obstacles, next);
    if (!more) {
      // It is wedged, so it stays where it last fitted.
      const { piece } = deepest(pieces, obstacles, next)!;
      const depth = lengthOf(stride);
      shoves.push({ ...along(ZERO, stride, -1 / depth), depth, piece });
      break;
    }
    for (const shove of more) stride = deflect(stride, shove, bounce);
    offset = afterShoves(next, more);
    shoves.push(...more);
  }
  return { offset, shoves };
}
