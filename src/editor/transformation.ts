import {
  box,
  type Box,
  clamp,
  invert,
  isEmpty,
  matrix,
  type Matrix,
  multiply,
  type Point,
  RADIANS_PER_DEGREE,
  type SceneNode,
  type Stage,
  scaleRangeOf,
  transformPoint,
  untransformPoint,
  worldMatrix,
} from '../core/extension.ts';
import { allowedPosition, dragAxes, dragBoundsOf, movable } from '../motion/drag/constraints.ts';
import { type ConstrainCallback, Constraint } from './constraint.ts';
import { follows } from './diagram/body.ts';
import { boundsOfAll, frameOf, type Handle, shownBounds, THINNEST } from './frame.ts';
import { keepsRatio, Reshaping } from './reshape.ts';
import { type Axis, guidesFor, shiftBox, snapOffset } from './snapping.ts';

export interface Modifiers {
  /** Moves along one axis, keeps the ratio, or turns in steps. */
  readonly shiftKey?: boolean;
  /** Resizes about the middle. */
  readonly altKey?: boolean;
}

/** What a transformer lets the user do. */
export interface Rules {
  readonly keepRatio: boolean;
  readonly flip: boolean;
  readonly textResize: 'scale' | 'font';
  readonly rotationSnaps: readonly number[];
  readonly constrain?: ConstrainCallback | undefined;
}

const MIDDLE: Point = { x: 0.5, y: 0.5 };
const ANGLE_STEP = 15;
/** Degrees within which a turn snaps to one of its angles. */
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
  readonly #rules: Rules;
  readonly #constraint: Constraint;
  /** Screen pixels in each of its own. */
  readonly #scale: number;

  /** The scene has to be up to date. */
  constructor(stage: Stage, parent: SceneNode, nodes: readonly SceneNode[], rules: Rules) {
    const moving = new Set(nodes);
    this.#stage = stage;
    this.#nodes = nodes;
    this.#rules = rules;
    this.#constraint = new Constraint(nodes, rules.constrain);
    this.#reshapings = nodes.map((node) => new Reshaping(node));
    this.#frame = frameOf(nodes) ?? matrix();
    this.#bounds = boundsOfAll(nodes);
    this.#rotation = nodes.length === 1 ? nodes[0].rotation : 0;
    this.#scale = scaleRangeOf(multiply(stage.viewport.toCss, worldMatrix(parent)))[1];
    this.#others = parent
      .children!.list.filter(
        (node) => node.shown && !node.isPart && !moving.has(node) && !follows(node),
      )
      .map((node) => shownBounds(node, node.matrix))
      .filter((bounds) => !isEmpty(bounds));
  }

  /** `snap` is how far it reaches for something to line up with, in screen px. */
  move(by: Point, snap: number, { shiftKey }: Modifiers = {}): void {
    const major = Math.abs(by.x) > Math.abs(by.y) ? 'x' : 'y';
    const axes: Axis[] = shiftKey ? [major] : ['x', 'y'];
    const snapped = this.#snap(this.#bounds, by, axes, snap);
    const offset = this.#reshapings.reduce((all, one) => this.#allowed(one, all), snapped);
    if (Math.hypot(offset.x - snapped.x, offset.y - snapped.y) > 1e-6) this.guides = [];
    for (const reshaping of this.#reshapings) reshaping.shift(offset);
    this.#constraint.apply();
  }

  /** Moves each by a distance of its own. */
  moveEach(offsets: readonly Point[]): void {
    this.#reshapings.forEach((one, i) => one.shift(this.#allowed(one, offsets[i])));
    this.#constraint.apply();
  }

  resize(handle: Handle, by: Point, snap: number, { shiftKey, altKey }: Modifiers = {}): void {
    const frame = this.#frame;
    const { keepRatio, flip, textResize } = this.#rules;
    const uniform = shiftKey || keepRatio || keepsRatio(this.#nodes, handle.y !== 0.5);
    const { x, y } = transformPoint(frame, handle.x, handle.y);
    const upright = !frame.b && !frame.c && !uniform;
    const axes = (['x', 'y'] as const).filter((axis) => !upright || handle[axis] !== 0.5);
    const offset = this.#snap(box(x, y, x, y), by, axes, upright ? snap : 0);
    const held = this.#confined({ x: x + offset.x, y: y + offset.y }, upright);
    const to = untransformPoint(frame, held.x, held.y);
    const fixed = altKey ? MIDDLE : { x: 1 - handle.x, y: 1 - handle.y };
    const sides = { x: Math.hypot(frame.a, frame.b), y: Math.hypot(frame.c, frame.d) };
    const [across, down] = (['x', 'y'] as const).map((axis) =>
      handle[axis] === 0.5 || sides[axis] < 1000 * THINNEST
        ? undefined
        : (to[axis] - fixed[axis]) / (handle[axis] - fixed[axis]),
    );
    const [flipsAcross, flipsDown] = [across, down].map((factor = 1) => flip && factor < 0);
    // No side goes under 1 px.
    const sizeOf = (factor: number | undefined, side: number): number | undefined =>
      factor === undefined
        ? factor
        : Math.max(Math.min(1, 1 / side), flip ? Math.abs(factor) : factor);
    const [wide, tall] = [sizeOf(across, sides.x), sizeOf(down, sides.y)];
    const both = uniform
      ? this.#limited(Math.max(wide ?? 0, tall ?? 0) || 1, 'width', 'height')
      : undefined;
    const [a, d] = [
      both ?? (wide ? this.#limited(wide, 'width') : 1),
      both ?? (tall ? this.#limited(tall, 'height') : 1),
    ];
    const scaling = about(fixed, matrix(flipsAcross ? -a : a, 0, 0, flipsDown ? -d : d));
    const change = multiply(multiply(frame, scaling), invert(frame) ?? matrix());
    for (const reshaping of this.#reshapings) {
      reshaping.stretch(change, textResize === 'font');
      if (flip) reshaping.mirror(flipsAcross, flipsDown, this.#nodes.length === 1);
    }
    // Text that wraps anew grows downwards.
    const pinned = uniform || handle.y !== 0.5 ? fixed : { x: fixed.x, y: 0 };
    this.#pin(change, this.#nodes.length === 1 ? pinned : MIDDLE);
  }

  /** Turns as far as a pointer has gone round the middle. */
  turnBetween(from: Point, to: Point, snap: number, { shiftKey }: Modifiers): void {
    const { x, y } = transformPoint(this.#frame, 0.5, 0.5);
    const swept = Math.atan2(to.y - y, to.x - x) - Math.atan2(from.y - y, from.x - x);
    const angle = this.#rotation + ((swept / RADIANS_PER_DEGREE + 540) % 360) - 180;
    const near = this.#rules.rotationSnaps
      .map((stop) => stop + 360 * Math.round((angle - stop) / 360))
      .find((stop) => snap && Math.abs(stop - angle) <= ANGLE_REACH);
    this.turn(
      (shiftKey ? Math.round(angle / ANGLE_STEP) * ANGLE_STEP : (near ?? angle)) - this.#rotation,
    );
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
    this.#constraint.apply((node) => {
      this.#stage.update();
      this.#reshapings[this.#nodes.indexOf(node)].pin(change, share);
    });
  }

  /** The part of a move that an element's `drag`, `drag-bounds` and `drag-snap` allow. */
  #allowed(reshaping: Reshaping, offset: Point): Point {
    const { node } = reshaping;
    const { drag, dragBounds, dragSnap } = movable(node);
    if (!drag && !dragBounds && !dragSnap) return offset;
    this.#stage.update();
    const wanted = reshaping.positionAfter(offset);
    const { x, y } = allowedPosition(node, wanted, dragAxes(node) || 'xy');
    return { x: offset.x + x - wanted.x, y: offset.y + y - wanted.y };
  }

  /** Keeps a handle within the `drag-bounds` of all, and on their grid. */
  #confined(point: Point, isUpright: boolean): Point {
    return this.#nodes.reduce(({ x, y }, node) => {
      const grid = isUpright && movable(node).dragSnap;
      const bounds = dragBoundsOf(node);
      const along = (at: number, min?: number, max?: number): number =>
        clamp(grid ? Math.round(at / grid) * grid : at, min, max);
      return { x: along(x, bounds?.minX, bounds?.maxX), y: along(y, bounds?.minY, bounds?.maxY) };
    }, point);
  }

  /** The nearest factor that keeps some sides of all within their least and greatest sizes. */
  #limited(factor: number, ...sides: ('width' | 'height')[]): number {
    const ranges = this.#reshapings.flatMap((one) => sides.map((side) => one.factorsFor(side)));
    return ranges.reduce((value, [least, most]) => clamp(value, least, most), factor);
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
