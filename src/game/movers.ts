import type { Point, SceneNode } from '../core/extension.ts';

/** How a body meets floors. */
export interface Stance {
  /** The sign of `y` in the direction of its floor. */
  readonly down: 1 | -1;
  /** The steepest floor, in degrees. */
  readonly maxSlope: number;
  /** It has gravity, so it stands on slopes and follows them. */
  readonly walks: boolean;
  /** What it stands on carries it. */
  readonly rides: boolean;
  /** In this step it passes through one-way platforms. */
  readonly drops: boolean;
}

export const PLAIN_STANCE: Stance = {
  down: 1,
  maxSlope: 50,
  walks: false,
  rides: false,
  drops: false,
};

/** What collisions need of a body. Vectors are in the space of its element's `x` and `y`. */
export interface Mover {
  /** How far it has moved its element in this step, unless something else has moved that since. */
  wayNow(): Point | undefined;
  /** The share of its speed that it would keep in a bounce. */
  bounceNow(): number;
  stanceNow(): Stance;
  /** Surfaces with these normals have stopped it, and its element has been put back. */
  blocked(normals: Point[]): void;
}

/** By the node that they move. */
export const movers = new WeakMap<SceneNode, Mover>();
