import {
  attributeMatrix,
  type Dimension,
  DIMENSIONS,
  type Matrix,
  multiply,
  type Point,
  positionAfterMove,
  protocolsOf,
  type Rect,
  rectOfBox,
  type SceneNode,
  stageOfNode,
  transformPoint,
} from '../core/extension.ts';
import { movable } from '../motion/drag/constraints.ts';
import { shownBounds } from './frame.ts';
import { writeProperties } from './history.ts';

/** All that reshaping can change. */
export const RESHAPED = [
  'x',
  'y',
  'rotation',
  'scaleX',
  'scaleY',
  'width',
  'height',
  'radius',
  'radiusX',
  'radiusY',
  'fontSize',
] as const;

type Sizes = Partial<Record<(typeof RESHAPED)[number], number>>;

/** Finer than anyone can see, and short in markup. */
export const tidy = (value: number, digits = 3): number => Number(value.toFixed(digits)) || 0;

/** Settles the scene, and moves a node so that the origin of its own space is at a point of its parent's. */
export function putOriginAt(node: SceneNode, point: Point): void {
  stageOfNode(node)?.update();
  const { e, f } = node.matrix;
  const { x, y } = positionAfterMove(node, node, { x: point.x - e, y: point.y - f });
  writeProperties(node.element, { x: tidy(x), y: tidy(y) });
}

const has = (node: SceneNode, dimension: Dimension): boolean =>
  // A mask would not follow a new size, so a masked shape is scaled.
  !node.definitions && !!protocolsOf(node)[DIMENSIONS]?.includes(dimension);
const isCircle = (node: SceneNode): boolean =>
  node.outline?.type === 'ellipse' && has(node, 'radius');
/** Text has a width to wrap at, and no height to set. */
const wraps = (node: SceneNode): boolean => has(node, 'width') && !has(node, 'height');

const hasWidth = ({ element }: SceneNode): boolean => (element as Sizes).width !== undefined;

/** Whether stretching more one way than the other would distort something that cannot show it. */
export function keepsRatio(nodes: readonly SceneNode[], vertically: boolean): boolean {
  const alone = nodes.length === 1;
  return nodes.some(
    (node) =>
      movable(node).keepRatio ||
      isCircle(node) ||
      (wraps(node) && (vertically || !alone)) ||
      (!alone && node.rotation % 90 !== 0),
  );
}

/** A node as it was when a gesture began, from which each step of the gesture starts afresh. */
export class Reshaping {
  readonly #node: SceneNode;
  readonly #matrix: Matrix;
  readonly #box: Rect;
  readonly #start: Required<Pick<Sizes, 'x' | 'y' | 'rotation' | 'scaleX' | 'scaleY'>>;
  readonly #fontSize: number;

  constructor(node: SceneNode) {
    const { x, y, rotation, scaleX, scaleY } = node;
    this.#node = node;
    this.#matrix = { ...node.matrix };
    this.#box = rectOfBox(shownBounds(node));
    this.#start = { x, y, rotation, scaleX, scaleY };
    this.#fontSize = node.style.fontSize;
  }

  get node(): SceneNode {
    return this.#node;
  }

  /** Where a shift would put it. */
  positionAfter({ x, y }: Point): Point {
    return { x: this.#start.x + x, y: this.#start.y + y };
  }

  /** The least and the greatest factor on a side that its limits allow. Only those in px count. */
  factorsFor(side: 'width' | 'height'): [least: number, most: number] {
    const limits = this.#node.element as Partial<Record<string, unknown>> & HTMLElement;
    const [least, most] =
      side === 'width' ? [limits.minWidth, limits.maxWidth] : [limits.minHeight, limits.maxHeight];
    const { a, b, c, d } = this.#matrix;
    const length = this.#box[side] * (side === 'width' ? Math.hypot(a, b) : Math.hypot(c, d));
    const factor = (limit: unknown, unset: number): number =>
      typeof limit === 'number' && length ? limit / length : unset;
    return [factor(least, 0), factor(most, Infinity)];
  }

  /** Call after `stretch`. `isAlone` says that the axes are its own, and not its parent's. */
  mirror(across: boolean, down: boolean, isAlone: boolean): void {
    const { scaleX, scaleY, rotation } = this.#start;
    const signed = (now: number, start: number, flips: boolean): number =>
      Math.abs(now) * Math.sign(flips ? -start : start);
    this.#set({
      scaleX: signed(this.#node.scaleX, scaleX, across),
      scaleY: signed(this.#node.scaleY, scaleY, down),
      rotation: isAlone || across === down ? rotation : tidy(-rotation),
    });
  }

  shift(by: Point): void {
    this.#moveTo(positionAfterMove(this.#node, this.#start, by));
  }

  turn(degrees: number): void {
    // Inside a `transform` that mirrors, it has to turn the other way.
    const { a, b, c, d } = attributeMatrix(this.#node);
    const turn = a * d < b * c ? -degrees : degrees;
    this.#set({ rotation: tidy((this.#start.rotation + turn) % 360) });
  }

  /** Changes its real size where it has one, so that strokes and corners keep theirs. */
  stretch(change: Matrix, byFont: boolean): void {
    const node = this.#node;
    const [before, after] = [this.#matrix, multiply(change, this.#matrix)];
    const across = Math.hypot(after.a, after.b) / Math.hypot(before.a, before.b);
    const down = Math.hypot(after.c, after.d) / Math.hypot(before.c, before.d);
    const [width, height] = [tidy(this.#box.width * across), tidy(this.#box.height * down)];

    if (isCircle(node)) this.#set({ radius: width / 2 });
    else if (has(node, 'radiusX')) this.#set({ radiusX: width / 2, radiusY: height / 2 });
    else if (node.outline && has(node, 'width') && has(node, 'height'))
      this.#set({ width, height });
    else if (wraps(node) && byFont && Math.abs(down - across) < 1e-9)
      this.#set({ fontSize: tidy(this.#fontSize * down, 2), ...(hasWidth(node) && { width }) });
    else if (wraps(node) && Math.abs(down - 1) < 1e-9)
      this.#set({ width, scaleX: this.#start.scaleX, scaleY: this.#start.scaleY });
    else
      this.#set({
        scaleX: tidy(this.#start.scaleX * across, 6),
        scaleY: tidy(this.#start.scaleY * down, 6),
      });
  }

  /**
   * Once the scene has settled, moves it so that a point of its box, given in shares, is where the
   * change takes that point. That is right for any `origin`, and for text that has wrapped anew.
   */
  pin(change: Matrix, share: Point): void {
    const node = this.#node;
    const pointOf = (transform: Matrix, { x, y, width, height }: Rect): Point =>
      transformPoint(transform, x + share.x * width, y + share.y * height);
    const wanted = pointOf(multiply(change, this.#matrix), this.#box);
    const now = pointOf(node.matrix, rectOfBox(shownBounds(node)));
    this.#moveTo(positionAfterMove(node, node, { x: wanted.x - now.x, y: wanted.y - now.y }));
  }

  #moveTo({ x, y }: Point): void {
    this.#set({ x: tidy(x), y: tidy(y) });
  }

  #set(values: Sizes): void {
    writeProperties(this.#node.element, values);
  }
}
