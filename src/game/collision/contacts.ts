import {
  type Box,
  include,
  inflate,
  invert,
  isEmpty,
  liveMatrix,
  matrix,
  type Matrix,
  type Point,
  rectOfBox,
  type SceneNode,
  TRANSFORM,
  transformBox,
  transformPoint,
} from '../../core/extension.ts';
import { nudge } from '../../motion/offsets.ts';
import { movers } from '../movers.ts';
import { along, lengthOf, unit } from '../vector.ts';
import { Collider, isSource } from './collider.ts';
import type { Convex } from './convex.ts';
import { Obstacles } from './obstacles.ts';
import { afterShoves, deepest, NOWHERE } from './separate.ts';
import { passThrough, slide } from './sweep.ts';

/** Two elements that collide. Both vectors are in the space of the subject's `x` and `y`. */
export interface Contact {
  readonly subject: HTMLElement;
  readonly obstacle: HTMLElement;
  /** The move that takes the subject out of the obstacle. A solid obstacle has already made it. */
  readonly separation: Point;
  /** The direction of that move, with a length of 1. */
  readonly normal: Point;
}

/** By subject, and then by obstacle. */
export type Contacts = Map<HTMLElement, Map<HTMLElement, Contact>>;

/** A subject that rests this near to a solid obstacle is still in contact with it. */
const SKIN = 0.01;

const turn = ({ a, b, c, d }: Matrix, { x, y }: Point): Point =>
  transformPoint(matrix(a, b, c, d), x, y);

/** One step's search for contacts, in the space of a node that holds all who take part. */
export class Search {
  readonly contacts: Contacts = new Map();
  readonly #space: SceneNode;
  readonly #colliders: Collider[];
  readonly #indexes = new Map<SceneNode, number>();
  readonly #obstacles: Obstacles;

  constructor(space: SceneNode, obstacles: SceneNode[], subjectCount: number) {
    this.#space = space;
    this.#colliders = obstacles.map((node, index) => {
      this.#indexes.set(node, index);
      return new Collider(node, space);
    });
    this.#obstacles = new Obstacles(this.#colliders, subjectCount);
  }

  /** Finds what a subject overlaps and, if `swept`, what it has passed through in this step. */
  detect(node: SceneNode, swept: boolean): void {
    const subject = this.#colliderOf(node);
    const way = swept ? this.#wayOf(node) : NOWHERE;
    const area = transformBox(matrix(1, 0, 0, 1, -way.x, -way.y), subject.bounds);
    for (const obstacle of this.#near(subject, include(area, subject.bounds))) {
      const separation = passThrough(subject, way, obstacle.piecesIn(area));
      if (separation) this.#add(node, obstacle.node, separation);
    }
  }

  /** Keeps a subject out of the obstacles. `earlier` is what it met in the last step. */
  block(node: SceneNode, earlier?: Map<HTMLElement, Contact>): void {
    const subject = this.#colliderOf(node);
    const way = this.#wayOf(node);
    const { width, height } = rectOfBox(subject.bounds);
    // It goes back along its way, and can then be turned in any direction.
    const area = inflate(subject.bounds, 2 * lengthOf(way) + Math.max(width, height));
    const near = this.#near(subject, area).map((one) => [one.node, one.piecesIn(area)] as const);
    const all: Convex[] = near.flatMap(([, pieces]) => pieces);
    if (!all.length) return;
    const mover = movers.get(node);
    const { offset, shoves } = slide(subject, way, all, mover?.bounceNow() ?? 0);
    const toSpace = liveMatrix(node.parent, this.#space);
    for (const [obstacle, pieces] of near) {
      const own = shoves.filter(({ piece }) => pieces.includes(piece));
      const before = earlier?.get(obstacle.element);
      if (own.length) {
        this.#add(node, obstacle, afterShoves(NOWHERE, own));
      } else if (before) {
        const normal = unit(turn(toSpace, before.normal));
        const resting = deepest(subject.pieces, pieces, along(offset, normal, -SKIN));
        if (resting) this.#add(node, obstacle, NOWHERE, resting);
      }
    }
    if (!shoves.length) return;
    const { x, y } = this.#toParent(node, offset);
    nudge(node.element, () => {
      node.x += x;
      node.y += y;
    });
    node.mark(TRANSFORM);
    // Normals go back through the transpose, or a skew would tilt them off their surfaces.
    const { a, b, c, d } = toSpace;
    mover?.blocked(shoves.map((shove) => unit(turn(matrix(a, c, b, d), shove))));
    const index = this.#indexes.get(node);
    if (index !== undefined) this.#obstacles.replace(index, new Collider(node, this.#space));
  }

  #colliderOf(node: SceneNode): Collider {
    const index = this.#indexes.get(node);
    return index === undefined ? new Collider(node, this.#space) : this.#colliders[index];
  }

  #wayOf(node: SceneNode): Point {
    const way = movers.get(node)?.wayNow();
    return way ? turn(liveMatrix(node.parent, this.#space), way) : NOWHERE;
  }

  /** An element does not collide with what it holds or what holds it, unless that is a map. */
  #near({ node }: Collider, area: Box): Collider[] {
    const isApart = ({ node: other }: Collider): boolean =>
      !holds(node, other) && (!holds(other, node) || isSource(other.element));
    return isEmpty(area) ? [] : this.#obstacles.near(area).filter(isApart);
  }

  #toParent(node: SceneNode, vector: Point): Point {
    const { x, y } = turn(invert(liveMatrix(node.parent, this.#space)) ?? matrix(), vector);
    return { x: x + 0, y: y + 0 };
  }

  #add(node: SceneNode, { element: obstacle }: SceneNode, move: Point, direction = move): void {
    const subject = node.element;
    const separation = this.#toParent(node, move);
    const normal = unit(this.#toParent(node, direction));
    const own = this.contacts.get(subject) ?? new Map<HTMLElement, Contact>();
    this.contacts.set(subject, own.set(obstacle, { subject, obstacle, separation, normal }));
  }
}

function holds(outer: SceneNode, node: SceneNode | null): boolean {
  return !!node && (node === outer || holds(outer, node.parent));
}
