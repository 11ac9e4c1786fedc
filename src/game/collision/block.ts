import type { Point, SceneNode } from '../../core/extension.ts';
import type { Stance } from '../movers.ts';
import { along, dot } from '../vector.ts';
import type { Piece, Shape } from './collider.ts';
import { reach } from './convex.ts';
import { deepest, type Shove } from './separate.ts';
import { NORMALS, SKIN } from './sides.ts';
import { slide } from './sweep.ts';
import { type Touch, Walker } from './walker.ts';

/** One subject's step among solid obstacles. All of it is in one space. */
export interface Step {
  readonly subject: Shape;
  readonly obstacles: Piece[];
  /** Where it sets out, from where its pieces are. */
  readonly start: Point;
  readonly way: Point;
  readonly stance: Stance;
}

export interface Outcome {
  /** Where it ends up, from where its pieces are. */
  readonly offset: Point;
  /** Without a side, that follows from the normal. */
  readonly touches: (Shove<Piece> & Partial<Touch>)[];
  /** The normals of the surfaces that have stopped it. */
  readonly stops: Point[];
}

/** A subject with gravity, which stands on slopes and follows them. */
export function walkStep({ subject, obstacles, start, way, stance }: Step): Outcome {
  const walker = new Walker(subject, obstacles, start, stance);
  walker.walk(way);
  const { offset, touches } = walker;
  return {
    offset,
    touches,
    stops: touches.flatMap(({ side, stops }) => (stops ? NORMALS[side] : [])),
  };
}

/** Any other subject, which slides or bounces. It rests on what it touched `earlier`, if that is still there. */
export function slideStep(
  step: Step,
  bounce: number,
  earlier: { obstacle: SceneNode; normal: Point }[],
): Outcome {
  const { subject, start, way } = step;
  const obstacles = step.obstacles.filter((piece) => !piece.oneWay || comesDownOn(piece, step));
  const { offset, shoves } = slide(subject, start, way, obstacles, bounce);
  const resting = earlier.flatMap(({ obstacle, normal }) => {
    const own = obstacles.filter((piece) => piece.obstacle === obstacle);
    const hit = deepest(subject.pieces, own, along(offset, normal, -SKIN));
    return hit ? { ...hit, depth: 0 } : [];
  });
  return { offset, touches: [...shoves, ...resting], stops: shoves };
}

function comesDownOn(platform: Piece, { subject, start, way, stance: { down } }: Step): boolean {
  const lowest = Math.max(...subject.pieces.map((piece) => reach(piece, 0, down)));
  const gap = -reach(platform, 0, -down) - lowest - start.y * down;
  return gap > -SKIN && dot(way, { x: 0, y: down }) >= 0;
}
