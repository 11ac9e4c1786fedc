import type { Point, SceneNode } from '../core/extension.ts';

/** What collisions need of a body. Vectors are in the space of its element's `x` and `y`. */
export interface Mover {
  /** How far it has moved its element in this step, unless something else has moved that since. */
  wayNow(): Point | undefined;
  /** The share of its speed that it would keep in a bounce. */
  bounceNow(): number;
  /** Surfaces with these normals have stopped it, and its element has been put back. */
  blocked(normals: Point[]): void;
}

/** By the node that they move. */
export const movers = new WeakMap<SceneNode, Mover>();
