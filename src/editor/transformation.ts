import {
  box,
  type Box,
  geometryBounds,
  invert,
  isEmpty,
  matrix,
  type Matrix,
  multiply,
  type Point,
  RADIANS_PER_DEGREE,
  type SceneNode,
  type Stage,
  stretch,
  transformPoint,
  untransformPoint,
  worldMatrix,
} from '../core/extension.ts';
import { boundsOfAll, frameOf, type Handle, THINNEST } from './frame.ts';
import { keepsRatio, Reshaping } from './reshape.ts';
import { type Axis, guidesFor, shiftBox, snapOffset } from './snapping.ts';

export interface Modifiers {
  /** Moves along one axis, keeps the ratio, or turns in steps. */
  readonly shiftKey?: boolean;
  /** Resizes about the middle. */
  readonly altKey?: boolean;
}

const MIDDLE: Point = { x: 0.5, y: 0.5 };
const ANGLE_STEP = 15;
/** Degrees within which a turn snaps to a multiple of 45. */
const ANGLE_REACH = 2;

const about = (point: Point, { a, b, c, d }: Matrix): Matrix =>
  matrix(a, b, c, d, point.x - a * point.x - c * point.y, point.y - b * point.x - d * point.y);

/** One move, resize or turn of some siblings. Distances are in their parent's space. */
export class Transformation {
  /** Lines that show what it has snapped to. */
  guides: Box[] = [];
  readonly #stage: Stage;
  readonly #nodes: readonly SceneNode[];
  readonly #reshapings: Reshaping[];
  readonly #frame: Matrix;
  readonly #bounds: Box;
  readonly #others: Box[];
  readonly #rotation: number;
  /** Screen pixels in each of its own. */
  readonly #scale: number;

  /** The scene has to be up to date. */
  constructor(stage: Stage, parent: SceneNode, nodes: readonly SceneNode[]) {
    const moving = new Set(nodes);
    this.#stage = stage;
    this.#nodes = nodes;
    this.#reshapings = nodes.map((node) => new Reshaping(node));
    this.#frame = frameOf(nodes) ?? matrix();
    this.#bounds = boundsOfAll(nodes);
    this.#rotation = nodes.length === 1 ? nodes[0].rotation : 0;
    this.#scale = stretch(multiply(stage.viewport.toCss, worldMatrix(parent)))[1];
    this.#others = parent
      .children!.list.filter((node) => node.shown && !node.isPart && !moving.has(node))
      .map((node) => geometryBounds(node, node.matrix))
      .filter((bounds) => !isEmpty(bounds));
  }

  /** `snap` is how far it reaches for something to line up with, in screen px. */
  move(by: Point, snap: number, { shiftKey }: Modifiers = {}): void {
    const major = Math.abs(by.x) > Math.abs(by.y) ? 'x' : 'y';
    const axes: Axis[] = shiftKey ? [major] : ['x', 'y'];
    const offset = this.#snap(this.#bounds, by, axes, snap);
    for (const reshaping of this.#reshapings) reshaping.shift(offset);
  }

  resize(handle: Handle, by: Point, snap: number, { shiftKey, altKey }: Modifiers = {}): void {
    const frame = this.#frame;
    const uniform = shiftKey || keepsRatio(this.#nodes, handle.y !== 0.5);
    const { x, y } = transformPoint(frame, handle.x, handle.y);
    const upright = !frame.b && !frame.c && !uniform;
    const axes = (['x', 'y'] as const).filter((axis) => !upright || handle[axis] !== 0.5);
    const offset = this.#snap(box(x, y, x, y), by, axes, upright ? snap : 0);
    const to = untransformPoint(frame, x + offset.x, y + offset.y);
    const fixed = altKey ? MIDDLE : { x: 1 - handle.x, y: 1 - handle.y };
    const sides = { x: Math.hypot(frame.a, frame.b), y: Math.hypot(frame.c, frame.d) };
    const [across, down] = (['x', 'y'] as const).map((axis) =>
      handle[axis] === 0.5 || sides[axis] < 1000 * THINNEST
        ? undefined
        : Math.max(
            Math.min(1, 1 / sides[axis]),
            (to[axis] - fixed[axis]) / (handle[axis] - fixed[axis]),
          ),
    );
    const both = uniform ? Math.max(across ?? 0, down ?? 0) || 1 : undefined;
    const scaling = about(fixed, matrix(both ?? across ?? 1, 0, 0, both ?? down ?? 1));
    const change = multiply(multiply(frame, scaling), invert(frame) ?? matrix());
    for (const reshaping of this.#reshapings) reshaping.stretch(change);
    // Text that wraps anew grows downwards.
    const pinned = uniform || handle.y !== 0.5 ? fixed : { x: fixed.x, y: 0 };
    this.#pin(change, this.#nodes.length === 1 ? pinned : MIDDLE);
  }

  /** Turns as far as a pointer has gone round the middle. */
  turnBetween(from: Point, to: Point, snap: number, { shiftKey }: Modifiers): void {
    const { x, y } = transformPoint(this.#frame, 0.5, 0.5);
    const swept = Math.atan2(to.y - y, to.x - x) - Math.atan2(from.y - y, from.x - x);
    const angle = this.#rotation + ((swept / RADIANS_PER_DEGREE + 540) % 360) - 180;
    const nearest = (step: number): number => Math.round(angle / step) * step;
    const near = snap && Math.abs(nearest(45) - angle) <= ANGLE_REACH;
    this.turn((shiftKey ? nearest(ANGLE_STEP) : near ? nearest(45) : angle) - this.#rotation);
  }

  turn(degrees: number): void {
    const [cos, sin] = [
      Math.cos(degrees * RADIANS_PER_DEGREE),
      Math.sin(degrees * RADIANS_PER_DEGREE),
    ];
    for (const reshaping of this.#reshapings) reshaping.turn(degrees);
    this.#pin(about(transformPoint(this.#frame, 0.5, 0.5), matrix(cos, sin, -sin, cos)), MIDDLE);
  }

  #pin(change: Matrix, share: Point): void {
    this.#stage.update();
    for (const reshaping of this.#reshapings) reshaping.pin(change, share);
  }

  /** The part of a move that is along some axes, lined up with the other siblings. */
  #snap(bounds: Box, by: Point, axes: readonly Axis[], reach: number): Point {
    const offset = { x: 0, y: 0 };
    for (const axis of axes) {
      offset[axis] =
        by[axis] +
        (reach && snapOffset(shiftBox(bounds, by), this.#others, axis, reach / this.#scale));
    }
    this.guides = reach
      ? axes.flatMap((axis) => guidesFor(shiftBox(bounds, offset), this.#others, axis))
      : [];
    return offset;
  }
}
