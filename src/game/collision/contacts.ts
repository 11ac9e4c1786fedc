import {
  type Box,
  IDENTITY,
  include,
  inflate,
  invert,
  isEmpty,
  liveMatrix,
  matrix,
  type Matrix,
  multiply,
  nodeOf,
  type Point,
  rectOfBox,
  type SceneNode,
  scaleRangeOf,
  TRANSFORM,
  transformBox,
  transformPoint,
} from '../../core/extension.ts';
import { nudge } from '../../motion/offsets.ts';
import { movers, PLAIN_STANCE } from '../movers.ts';
import { along, lengthOf, unit, ZERO } from '../vector.ts';
import { type Outcome, slideStep, walkStep } from './block.ts';
import { Collider, isSource, type Piece, type Shape } from './collider.ts';
import { transformed } from './convex.ts';
import type { Footing } from './footing.ts';
import { Obstacles } from './obstacles.ts';
import { afterShoves } from './separate.ts';
import { type ContactSide, NORMALS, sideOf } from './sides.ts';
import { passThrough } from './sweep.ts';

/** Two elements that collide. Both vectors are in the space of the subject's `x` and `y`. */
export interface Contact {
  readonly subject: HTMLElement;
  readonly obstacle: HTMLElement;
  /** The move that takes the subject out of the obstacle. A solid obstacle has already made it. */
  readonly separation: Point;
  /** The direction of that move, with a length of 1. */
  readonly normal: Point;
  /** The side of the subject that touches. */
  readonly side: ContactSide;
}

/** By subject, and then by obstacle. A solid obstacle has one for each side that it touches. */
export type Contacts = Map<HTMLElement, Map<HTMLElement, Contact[]>>;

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
    const way = swept ? this.#wayOf(node) : ZERO;
    const area = transformBox(matrix(1, 0, 0, 1, -way.x, -way.y), subject.bounds);
    for (const obstacle of this.#near(subject, include(area, subject.bounds))) {
      const separation = passThrough(subject, way, obstacle.piecesIn(area));
      if (!separation) continue;
      const move = turn(this.#fromSpace(node), separation);
      this.#add(node, obstacle.node, move, unit(move));
    }
  }

  /** Keeps a subject out of the obstacles. `earlier` is what it met in the last step. */
  block(node: SceneNode, earlier: Contact[], footing: Footing): void {
    const collider = this.#colliderOf(node);
    const mover = movers.get(node);
    const stance = mover?.stanceNow() ?? PLAIN_STANCE;
    const ownWay = mover?.wayNow() ?? ZERO;
    const [toSpace, fromSpace] = [liveMatrix(node.parent, this.#space), this.#fromSpace(node)];
    const poseOf = (other: SceneNode): Matrix =>
      multiply(fromSpace, liveMatrix(other, this.#space));
    const { minX, maxX, minY, maxY } = transformBox(fromSpace, collider.bounds);
    const feet = along({ x: (minX + maxX) / 2, y: stance.down > 0 ? maxY : minY }, ownWay, -1);
    const carry = stance.rides ? footing.carryAt(feet, poseOf) : ZERO;

    // It goes back along its way, and can then be turned in any direction.
    const { width, height } = rectOfBox(collider.bounds);
    const travel = lengthOf(turn(toSpace, ownWay)) + lengthOf(turn(toSpace, carry));
    const area = inflate(collider.bounds, 2 * travel + Math.max(width, height));
    const near = this.#near(collider, area);
    if (stance.walks && near.some(({ pending }) => pending)) {
      return this.#move(node, along(ZERO, ownWay, -1), [NORMALS.top, NORMALS.bottom]);
    }
    let obstacles = near.flatMap((one) => one.piecesIn(area));
    if (!obstacles.length) return footing.remember([], [], poseOf);

    // Floors are level in the space of the subject's `x` and `y`, so that is where they are met.
    const hasFloors = stance.walks || stance.rides || obstacles.some(({ oneWay }) => oneWay);
    const [toWork, fromWork] = hasFloors ? [IDENTITY, IDENTITY] : [toSpace, fromSpace];
    const way = turn(toWork, ownWay);
    let subject: Shape = collider;
    let start = along(ZERO, way, -1);
    if (hasFloors) {
      const pieces = collider.pieces.map((piece) => transformed(piece, fromSpace));
      subject = { pieces, thickness: collider.thickness * scaleRangeOf(fromSpace)[0] };
      obstacles = obstacles.map((piece) => transformed(piece, fromSpace));
      start = footing.follow(subject, obstacles, start, feet, stance, poseOf);
      if (stance.drops) obstacles = obstacles.filter(({ oneWay }) => !oneWay);
    }
    const step = { subject, obstacles, start, way, stance };
    const bounce = mover?.bounceNow() ?? 0;
    const rests = earlier.map(({ obstacle, normal }) => ({
      obstacle: nodeOf(obstacle)!,
      normal: unit(turn(toWork, normal)),
    }));
    const outcome = stance.walks && !bounce ? walkStep(step) : slideStep(step, bounce, rests);

    const floors = this.#addTouches(node, near, obstacles, outcome, fromWork);
    footing.remember(floors, hasFloors ? obstacles : [], poseOf);
    if (!outcome.stops.length && lengthOf(outcome.offset) < 1e-9) return;
    // Normals go back through the transpose, or a skew would tilt them off their surfaces.
    const { a, b, c, d } = toWork;
    const stops = outcome.stops.map((normal) => unit(turn(matrix(a, c, b, d), normal)));
    this.#move(node, turn(fromWork, outcome.offset), stops);
  }

  /** Makes a contact of the touches of each obstacle on each side. Returns the floors among them. */
  #addTouches(
    node: SceneNode,
    near: Collider[],
    pieces: Piece[],
    { touches }: Outcome,
    fromWork: Matrix,
  ): SceneNode[] {
    const { maxSlope, down } = movers.get(node)?.stanceNow() ?? PLAIN_STANCE;
    const sided = touches.map((touch) => ({
      ...touch,
      side: touch.side ?? sideOf(unit(turn(fromWork, touch)), maxSlope),
    }));
    for (const { node: obstacle, boundless } of near) {
      const own = sided.filter(({ piece }) => piece.obstacle === obstacle);
      if (!own.length) continue;
      // One convex piece touches in one place, even if that moves round a corner during the step.
      const lone = !boundless && pieces.filter((piece) => piece.obstacle === obstacle).length < 2;
      for (const side of lone ? [own.at(-1)!.side] : new Set(own.map((touch) => touch.side))) {
        const group = lone ? own : own.filter((touch) => touch.side === side);
        const move = turn(fromWork, afterShoves(ZERO, group));
        this.#add(
          node,
          obstacle,
          move,
          unit(lengthOf(move) ? move : turn(fromWork, group.at(-1)!)),
          side,
        );
      }
    }
    const floor = down > 0 ? 'bottom' : 'top';
    return sided.flatMap(({ side, piece }) => (side === floor ? piece.node : []));
  }

  #move(node: SceneNode, { x, y }: Point, stops: Point[]): void {
    nudge(node.element, () => {
      node.x += x;
      node.y += y;
    });
    node.mark(TRANSFORM);
    movers.get(node)?.blocked(stops);
    const index = this.#indexes.get(node);
    if (index !== undefined) this.#obstacles.replace(index, new Collider(node, this.#space));
  }

  #colliderOf(node: SceneNode): Collider {
    const index = this.#indexes.get(node);
    return index === undefined ? new Collider(node, this.#space) : this.#colliders[index];
  }

  #wayOf(node: SceneNode): Point {
    const way = movers.get(node)?.wayNow();
    return way ? turn(liveMatrix(node.parent, this.#space), way) : ZERO;
  }

  /** An element does not collide with what it holds or what holds it, unless that is a map. */
  #near({ node }: Collider, area: Box): Collider[] {
    const isApart = ({ node: other }: Collider): boolean =>
      !holds(node, other) && (!holds(other, node) || isSource(other.element));
    return isEmpty(area) ? [] : this.#obstacles.near(area).filter(isApart);
  }

  /** To the space of a node's `x` and `y`. */
  #fromSpace(node: SceneNode): Matrix {
    return invert(liveMatrix(node.parent, this.#space)) ?? matrix();
  }

  #add(
    node: SceneNode,
    { element: obstacle }: SceneNode,
    move: Point,
    normal: Point,
    side?: ContactSide,
  ): void {
    const subject = node.element;
    side ??= sideOf(normal, (movers.get(node)?.stanceNow() ?? PLAIN_STANCE).maxSlope);
    // Adding 0 turns -0 into 0.
    const separation = { x: move.x + 0, y: move.y + 0 };
    const own = this.contacts.get(subject) ?? new Map<HTMLElement, Contact[]>();
    own.set(obstacle, [
      ...(own.get(obstacle) ?? []),
      { subject, obstacle, separation, normal, side },
    ]);
    this.contacts.set(subject, own);
  }
}

function holds(outer: SceneNode, node: SceneNode | null): boolean {
  return !!node && (node === outer || holds(outer, node.parent));
}
