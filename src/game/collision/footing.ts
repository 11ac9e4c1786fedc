import {
  invert,
  type Matrix,
  multiply,
  type Point,
  type SceneNode,
  transformPoint,
} from '../../core/extension.ts';
import type { Stance } from '../movers.ts';
import { along, lengthOf, ZERO } from '../vector.ts';
import type { Piece, Shape } from './collider.ts';
import { deepest } from './separate.ts';
import { SKIN } from './sides.ts';
import { Walker } from './walker.ts';

/** From an obstacle's own space to that of the subject's `x` and `y`, as it is now. */
export type PoseOf = (obstacle: SceneNode) => Matrix;

/** What one subject stood on in the last step, and where the obstacles near it were. */
export class Footing {
  #floor: SceneNode | undefined;
  #poses = new Map<SceneNode, Matrix>();

  /** How far its floor has taken a point since then. */
  carryAt(point: Point, poseOf: PoseOf): Point {
    return this.#floor ? this.#travel(this.#floor, point, poseOf) : ZERO;
  }

  /**
   * Where moving obstacles take a subject that is at `offset`: its floor carries it, as far as walls
   * allow, and what has risen into it lifts it.
   */
  follow(
    subject: Shape,
    obstacles: Piece[],
    offset: Point,
    feet: Point,
    stance: Stance,
    poseOf: PoseOf,
  ): Point {
    const { pieces } = subject;
    const up = { x: 0, y: -stance.down };
    const carry = stance.rides ? this.carryAt(feet, poseOf) : ZERO;
    const floor = obstacles.filter(({ node }) => node === this.#floor);
    // It may have been put somewhere else since it stood there.
    if (lengthOf(carry) && deepest(pieces, floor, along(along(offset, carry), up, -1))) {
      const others = obstacles.filter(({ node }) => node !== this.#floor);
      const walker = new Walker(subject, others, offset, stance);
      walker.go(carry, false);
      offset = walker.offset;
    }
    const start = offset;
    for (const piece of obstacles) {
      const hit = deepest(pieces, [piece], offset, up);
      if (!hit) continue;
      const travel = this.#travel(piece.node, feet, poseOf);
      const wasClear = !deepest(pieces, [piece], along(start, travel));
      if (wasClear && hit.depth <= 2 * lengthOf(travel) + SKIN)
        offset = along(offset, up, hit.depth);
    }
    return offset;
  }

  /** Of several floors it keeps to the one that it had. */
  remember(floors: SceneNode[], obstacles: Piece[], poseOf: PoseOf): void {
    if (!floors.includes(this.#floor!)) this.#floor = floors.at(-1);
    const nodes = new Set(obstacles.map(({ node }) => node));
    this.#poses = new Map(Array.from(nodes, (node) => [node, poseOf(node)]));
  }

  #travel(obstacle: SceneNode, point: Point, poseOf: PoseOf): Point {
    const before = this.#poses.get(obstacle);
    const back = before && invert(before);
    if (!back) return ZERO;
    const to = transformPoint(multiply(poseOf(obstacle), back), point.x, point.y);
    const travel = along(to, point, -1);
    // A camera between the two leaves rounding errors.
    return lengthOf(travel) > 1e-9 ? travel : ZERO;
  }
}
