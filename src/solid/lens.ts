import { type Box, inflate, matrix, type Matrix, type Point } from '../core/extension.ts';
import { transformAll, type Vector } from './vector.ts';

/** How a 3D scene becomes a picture. @internal */
export interface Lens {
  /** From the scene to a space whose origin is looked at, from along z. */
  readonly view: DOMMatrix;
  /** From the origin to the eye; `Infinity` for an orthographic picture. */
  readonly distance: number;
  /** The greatest z that is drawn. */
  readonly nearest: number;
  readonly zoom: number;
  /** Where the origin is in the picture. */
  readonly centre: Point;
  /** The picture's edges, if it has any. */
  readonly frame?: Box;
}

/** How much larger things look at this z than at the origin. */
export const closeness = ({ distance }: Lens, z: number): number => 1 / (1 - z / distance);

/** A point's x and y in the picture, and a depth under which flat things stay flat. */
export function toPicture(lens: Lens, point: Vector): Vector {
  const { centre, zoom } = lens;
  const k = closeness(lens, point[2]);
  return [centre.x + point[0] * k * zoom, centre.y + point[1] * k * zoom, point[2] * k, point[3]];
}

/** Shrinks things to nothing, so that they are neither drawn nor picked. */
export const VANISH: Readonly<Matrix> = matrix(0, 0, 0, 0);

/**
 * The affine transform that takes the corners of a box at z = 0 closest to where the lens shows
 * them, by least squares. It is exact unless there is perspective.
 */
export function bestFit(lens: Lens, toView: DOMMatrix, around: Box): Matrix {
  // A line has no area to tell the transform by.
  const { minX, minY, maxX, maxY } = inflate(around, 0.5);
  const corners = transformAll(toView, [
    minX,
    minY,
    0,
    maxX,
    minY,
    0,
    minX,
    maxY,
    0,
    maxX,
    maxY,
    0,
  ]);
  if (!corners.every((corner) => corner[2] <= lens.nearest)) return VANISH;
  const [p, q, r, s] = corners.map((corner) => toPicture(lens, corner));
  const [[a, c, e], [b, d, f]] = [0, 1].map((k) => {
    const across = (q[k] + s[k] - p[k] - r[k]) / (2 * (maxX - minX));
    const down = (r[k] + s[k] - p[k] - q[k]) / (2 * (maxY - minY));
    const middle = (p[k] + q[k] + r[k] + s[k]) / 4;
    return [across, down, middle - (across * (minX + maxX) + down * (minY + maxY)) / 2];
  });
  return matrix(a, b, c, d, e, f);
}
