import {
  box,
  type Box,
  geometryBounds,
  include,
  isEmpty,
  matrix,
  type Matrix,
  multiply,
  type Point,
  rectOfBox,
  type SceneNode,
  transformPoint,
} from '../core/extension.ts';

/** A point of a frame, in shares of its sides. The one that turns it stands off its top. */
export interface Handle extends Point {
  readonly turns?: boolean;
}

export const HANDLE_SIZE = 8;
/** Pixels between the frame and the handle that turns it. */
const STALK = 24;
/** A side shorter than this on screen has no handle, which would crowd out the corners. */
const SHORTEST_SIDE = 3 * HANDLE_SIZE;
/** Stands for the thickness of a straight line, so that its frame can be inverted. */
export const THINNEST = 1e-6;

// prettier-ignore
const RESIZING: Handle[] = [[0, 0], [1, 0], [1, 1], [0, 1], [0.5, 0], [1, 0.5], [0.5, 1], [0, 0.5]].map(([x, y]) => ({ x, y }));
const TURNING: Handle = { x: 0.5, y: 0, turns: true };

/** Around siblings, in their parent's space. */
export function boundsOfAll(nodes: readonly SceneNode[]): Box {
  return nodes.reduce((all, node) => include(all, geometryBounds(node, node.matrix)), box());
}

/** From the unit square to the parent's space. One node has a frame that turns with it. */
export function frameOf(nodes: readonly SceneNode[]): Matrix | undefined {
  const only = nodes.length === 1 ? nodes[0] : undefined;
  const bounds = only ? geometryBounds(only) : boundsOfAll(nodes);
  if (isEmpty(bounds)) return;
  const { x, y, width, height } = rectOfBox(bounds);
  const frame = matrix(width || THINNEST, 0, 0, height || THINNEST, x, y);
  return only ? multiply(only.matrix, frame) : frame;
}

/** The handles that a frame shows, each with its place on screen. */
export function handlesOf(onScreen: Matrix, resizes: boolean, turns: boolean): [Handle, Point][] {
  const [width, height] = [Math.hypot(onScreen.a, onScreen.b), Math.hypot(onScreen.c, onScreen.d)];
  const fits = ({ x, y }: Handle): boolean =>
    (x !== 0.5 || width > SHORTEST_SIDE) && (y !== 0.5 || height > SHORTEST_SIDE);
  return [...(resizes ? RESIZING.filter(fits) : []), ...(turns ? [TURNING] : [])].map((handle) => [
    handle,
    transformPoint(onScreen, handle.x, handle.turns ? -STALK / height : handle.y),
  ]);
}

const CURSORS = ['ew', 'nwse', 'ns', 'nesw'];

export function cursorOf({ a, b, c, d }: Matrix, { x, y, turns }: Handle): string {
  if (turns) return 'grab';
  const [across, down] = [(x - 0.5) / Math.hypot(a, b), (y - 0.5) / Math.hypot(c, d)];
  const eighths = Math.round(
    Math.atan2(b * across + d * down, a * across + c * down) / (Math.PI / 4),
  );
  return `${CURSORS[(eighths + 8) % 4]}-resize`;
}
