import { type Matrix, type Point, type SceneNode, transformPoint } from '../core/extension.ts';
import { type ConstrainCallback, Constraint } from './constraint.ts';
import type { Handle } from './frame.ts';
import { type Properties, writeProperties } from './history.ts';
import { putOriginAt, tidy } from './reshape.ts';

/** The corners of a line, a polyline or a polygon, in its own space. */
export interface Corners {
  readonly points: readonly Point[];
  readonly closed: boolean;
  /** It always has this many. */
  readonly fixed: boolean;
  /** The properties that give it other corners. */
  propertiesFor(points: readonly Point[]): Properties;
}

export const CORNERED = ['x', 'y', 'x1', 'y1', 'x2', 'y2', 'points'];

/** A side shorter than this many handles has none for adding a corner. */
const SHORTEST_SIDE = 4;

export const middleAfter = (points: readonly Point[], index: number): Point => {
  const [from, to] = [points[index], points[(index + 1) % points.length]];
  return { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
};

export const canAddAfter = ({ points, closed, fixed }: Corners, index: number): boolean =>
  !fixed && (closed || index < points.length - 1);

export const canRemove = ({ points, closed, fixed }: Corners): boolean =>
  !fixed && points.length > (closed ? 3 : 2);

/** One for each corner, and one in the middle of each side, with their places on screen. */
export function cornerHandles(
  corners: Corners,
  toScreen: Matrix,
  size: number,
  current?: number,
): [Handle, Point][] {
  const points = corners.points.map(({ x, y }) => transformPoint(toScreen, x, y));
  return points.flatMap((at, corner): [Handle, Point][] => {
    const middle = middleAfter(points, corner);
    const own: [Handle, Point] = [{ x: 0.5, y: 0.5, corner, isCurrent: corner === current }, at];
    const hasRoom = 2 * Math.hypot(middle.x - at.x, middle.y - at.y) > SHORTEST_SIDE * size;
    return hasRoom && canAddAfter(corners, corner)
      ? [own, [{ x: 0.5, y: 0.5, corner, adds: true }, middle]]
      : [own];
  });
}

/** Returns a function that gives a node other corners, and leaves the rest of it where it is now. */
export function reshaper(
  node: SceneNode,
  corners: Corners,
  constrain: ConstrainCallback | undefined,
): (points: readonly Point[]) => void {
  const { e, f } = node.matrix;
  const constraint = new Constraint([node], constrain, CORNERED);
  return (points) => {
    writeProperties(
      node.element,
      corners.propertiesFor(points.map(({ x, y }) => ({ x: tidy(x), y: tidy(y) }))),
    );
    // An `origin` moves with its box.
    putOriginAt(node, { x: e, y: f });
    constraint.apply();
  };
}
