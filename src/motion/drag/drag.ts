import {
  fire,
  type Grab,
  type Point,
  positionAfterMove,
  type SceneNode,
  sceneSpaceOf,
  type Stage,
  transformPoint,
  untransformPoint,
  worldMatrix,
} from '../../core/extension.ts';
import { clockOf, type FrameClock, type Ticker } from '../clock.ts';
import { nudge } from '../offsets.ts';
import { allowedPosition, movable, type Movable } from './constraints.ts';
import { dropTargetAt, visit } from './drop.ts';

/** The `detail` of the drag and drop events. */
export interface DragDetail {
  /** What is dragged. */
  readonly element: HTMLElement;
  /** Where the drag has put it. With friction, it is still on its way there. */
  readonly x: number;
  readonly y: number;
  /** How far that is from where it started, in its parent's space. */
  readonly dx: number;
  readonly dy: number;
  /** The pointer, or for keys the element's centre. */
  readonly sceneX: number;
  readonly sceneY: number;
  /** The drop target that it is over. */
  readonly dropTarget: HTMLElement | null;
  /** The drag was broken off, and the element is back where it started. */
  readonly cancelled: boolean;
}

/** What makes an edit of a drag, as a transformer does for its children. */
export interface DragOwner {
  /** The element has been moved, and may be put somewhere else. */
  moved(): void;
  ended(): void;
}

/** Pixels from its goal at which an element with friction has arrived. */
const NEAR_ENOUGH = 0.05;

/** The latest drag of each node. One with friction goes on gliding after its end. */
const latest = new WeakMap<SceneNode, Drag>();

export function isDragged(node: SceneNode): boolean {
  return !!latest.get(node)?.held;
}

/** One drag of one element. It keeps the point that was grabbed under the pointer. */
export class Drag implements Grab, Ticker {
  readonly node: SceneNode;
  readonly element: Movable;
  /** A pointer or a key has it. */
  held = true;
  readonly #stage: Stage;
  readonly #clock: FrameClock;
  readonly #owner: DragOwner | undefined;
  /** In the element's own space, so that it holds however its ancestors change meanwhile. */
  readonly #grabbed: Point;
  readonly #origin: Point;
  #goal: Point;
  #pointer: Point;
  #over: SceneNode | undefined;

  constructor(stage: Stage, node: SceneNode, point: Point, owner?: DragOwner) {
    this.node = node;
    this.element = movable(node);
    this.#stage = stage;
    this.#clock = clockOf(stage);
    this.#owner = owner;
    this.#pointer = point;
    this.#grabbed = untransformPoint(worldMatrix(node), point.x, point.y);
    this.#origin = this.#goal = { x: node.x, y: node.y };
    const earlier = latest.get(node);
    if (earlier) earlier.#clock.delete(earlier);
    latest.set(node, this);
  }

  get goal(): Point {
    return this.#goal;
  }

  start(): boolean {
    if (!fire(this.element, 'nc-dragstart', this.#detail(), true)) return false;
    this.node.setState('dragging', true);
    return true;
  }

  move(point: Point): void {
    const { node } = this;
    this.#stage.update();
    const wanted = untransformPoint(worldMatrix(node.parent), point.x, point.y);
    const now = transformPoint(node.matrix, this.#grabbed.x, this.#grabbed.y);
    const by = { x: wanted.x - now.x, y: wanted.y - now.y };
    this.moveTo(positionAfterMove(node, node, by), () => point);
  }

  /** `pointer` is asked for once the element has moved. */
  moveTo(position: Point, pointer: () => Point): void {
    if (!this.node.scene || !Number.isFinite(position.x + position.y)) return;
    this.#aimAt(allowedPosition(this.node, position));
    this.#pointer = pointer();
    const before = this.#over;
    this.#over = dropTargetAt(this.#stage, this.node, this.#pointer);
    if (before !== this.#over) {
      visit(before, 'nc-dragleave', this.#detail());
      visit(this.#over, 'nc-dragenter', this.#detail());
    }
    fire(this.element, 'nc-drag', this.#detail());
  }

  end(cancelled: boolean): void {
    const { element } = this;
    const over = this.#over;
    this.node.setState('dragging', false);
    if (cancelled) {
      this.#over = undefined;
      this.#goal = this.#origin;
      this.#put(this.#origin);
    }
    const detail = this.#detail(cancelled);
    const { x, y, isConnected } = element;
    visit(over, cancelled ? 'nc-dragleave' : 'nc-drop', detail);
    fire(element, 'nc-dragend', detail);
    // From a removed element, the event does not reach those who listen on the canvas.
    if (!isConnected) fire(this.#stage.element, 'nc-dragend', detail);
    // A listener that has put it somewhere has the last word, so it glides no further.
    if (element.x !== x || element.y !== y) this.#clock.delete(this);
    this.#owner?.ended();
  }

  release(): void {
    this.held = false;
  }

  advance(dt: number): void {
    const { x, y } = this.#goal;
    const { element } = this;
    const left = Math.min(element.dragFriction, 0.99) ** (dt * 60);
    const [dx, dy] = [(element.x - x) * left, (element.y - y) * left];
    const arrived = Math.hypot(dx, dy) < NEAR_ENOUGH || !element.isConnected;
    this.#put(arrived ? this.#goal : { x: x + dx, y: y + dy });
    if (arrived) this.#clock.delete(this);
  }

  #aimAt(goal: Point): void {
    const { element } = this;
    this.#goal = goal;
    // An edit is recorded as its drag ends, so that one cannot glide on.
    if (element.dragFriction && !this.#owner) return this.#clock.add(this);
    this.#put(goal);
    if (!this.#owner) return;
    this.#owner.moved();
    this.#goal = { x: element.x, y: element.y };
  }

  #put({ x, y }: Point): void {
    nudge(this.element, () => Object.assign(this.element, { x, y }));
  }

  #detail(cancelled = false): DragDetail {
    const { x, y } = this.#goal;
    const scene = untransformPoint(
      worldMatrix(sceneSpaceOf(this.node) ?? null),
      this.#pointer.x,
      this.#pointer.y,
    );
    return {
      element: this.element,
      x,
      y,
      dx: x - this.#origin.x,
      dy: y - this.#origin.y,
      sceneX: scene.x,
      sceneY: scene.y,
      dropTarget: this.#over?.element ?? null,
      cancelled,
    };
  }
}
