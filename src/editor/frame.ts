import {
  box,
  type Box,
  cutBounds,
  geometryBounds,
  include,
  isEmpty,
  masksOf,
  matrix,
  type Matrix,
  multiply,
  type Point,
  rectOfBox,
  type SceneNode,
  transformBox,
  transformPoint,
} from '../core/extension.ts';

/** A point of a frame, in shares of its sides. The one that turns it stands off its top. */
export interface Handle extends Point {
  readonly turns?: boolean;
  /** In place of that, the index of a shape's corner that it moves, or `adds` another after. */
  readonly corner?: number;
  readonly adds?: boolean;
  readonly isCurrent?: boolean;
}

/** Which handles a frame has, and their look. */
export interface HandleOptions {
  /** Points of the compass. */
  readonly resizing: readonly string[];
  readonly turns: boolean;
  /** Their side, and that of their corners, in screen px. */
  readonly size: number;
  readonly radius: number;
}

/** In the order of `RESIZING`. */
export const COMPASS = ['nw', 'ne', 'se', 'sw', 'n', 'e', 's', 'w'];

/** Pixels between the frame and the handle that turns it. */
const STALK = 24;
/** A side shorter than this many handles has none, which would crowd out the corners. */
const SHORTEST_SIDE = 3;
/** Stands for the thickness of a straight line, so that its frame can be inverted. */
export const THINNEST = 1e-6;

// prettier-ignore
const RESIZING: Handle[] = [[0, 0], [1, 0], [1, 1], [0, 1], [0.5, 0], [1, 0.5], [0.5, 1], [0, 0.5]].map(([x, y]) => ({ x, y }));
const TURNING: Handle = { x: 0.5, y: 0, turns: true };

/** As `geometryBounds`, less what masks, or a group's clip, cut off. */
export function shownBounds(node: SceneNode, transform: Matrix = matrix()): Box {
  const isCut = masksOf(node).length || (node.clipping && !node.outline);
  if (!isCut) return geometryBounds(node, transform);
  const shown = cutBounds(node, geometryBounds(node));
  return isEmpty(shown) ? box() : transformBox(transform, shown);
}

/** Around siblings, in their parent's space. */
export function boundsOfAll(nodes: readonly SceneNode[]): Box {
  return nodes.reduce((all, node) => include(all, shownBounds(node, node.matrix)), box());
}

/** From the unit square to the parent's space. One node has a frame that turns with it. */
export function frameOf(nodes: readonly SceneNode[]): Matrix | undefined {
  const only = nodes.length === 1 ? nodes[0] : undefined;
  const bounds = only ? shownBounds(only) : boundsOfAll(nodes);
  if (isEmpty(bounds)) return;
  const { x, y, width, height } = rectOfBox(bounds);
  const frame = matrix(width || THINNEST, 0, 0, height || THINNEST, x, y);
  return only ? multiply(only.matrix, frame) : frame;
}

/** The handles that a frame shows, each with its place on screen. */
export function handlesOf(
  onScreen: Matrix,
  { resizing, turns, size }: HandleOptions,
): [Handle, Point][] {
  const [width, height] = [Math.hypot(onScreen.a, onScreen.b), Math.hypot(onScreen.c, onScreen.d)];
  const least = resizing.some((name) => name.length > 1) ? SHORTEST_SIDE * size : -1;
  const shows = ({ x, y }: Handle, i: number): boolean =>
    resizing.includes(COMPASS[i]) && (x !== 0.5 || width > least) && (y !== 0.5 || height > least);
  return [...RESIZING.filter(shows), ...(turns ? [TURNING] : [])].map((handle) => [
    handle,
    transformPoint(onScreen, handle.x, handle.turns ? -STALK / height : handle.y),
  ]);
}

const CURSORS = ['ew', 'nwse', 'ns', 'nesw'];

export function cursorOf({ a, b, c, d }: Matrix, { x, y, turns, corner, adds }: Handle): string {
  if (turns) return 'grab';
  if (corner !== undefined) return adds ? 'copy' : 'move';
  const [across, down] = [(x - 0.5) / Math.hypot(a, b), (y - 0.5) / Math.hypot(c, d)];
  const eighths = Math.round(
    Math.atan2(b * across + d * down, a * across + c * down) / (Math.PI / 4),
  );
  return `${CURSORS[(eighths + 8) % 4]}-resize`;
}
