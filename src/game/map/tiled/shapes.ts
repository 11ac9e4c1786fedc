import {
  ellipseOutline,
  isDegenerate,
  matrix,
  type Matrix,
  multiply,
  type Outline,
  polylineOutline,
  RADIANS_PER_DEGREE,
  rectOutline,
  transformPoint,
} from '../../../core/extension.ts';
import { type Fields, numberIn, pointsIn } from '../../assets/fields.ts';
import { placeOutline } from '../tile.ts';

/** A cosine and a sine. They are exact at quarter turns, so that those stay upright. */
export function turn(degrees: number): number[] {
  const angle = degrees * RADIANS_PER_DEGREE;
  return [Math.cos(angle), Math.sin(angle)].map((n) => (Math.abs(n) < 1e-12 ? 0 : n));
}

/** An object's place and rotation. `space` leads from the numbers in the file to the picture. */
export function objectMatrix(object: Fields, space: Matrix): Matrix {
  const [cos, sin] = turn(numberIn(object, 'rotation', 0));
  const { x, y } = transformPoint(space, numberIn(object, 'x', 0), numberIn(object, 'y', 0));
  return matrix(cos, sin, -sin, cos, x, y);
}

/** None for a point, a tile or a text. A shape is slanted as `space` is, and then turned. */
export function outlineOf(object: Fields, placed: Matrix, space: Matrix): Outline | undefined {
  if (object.gid || object.text || object.point) return;
  // A negative size runs back from the object's place.
  const sizes = [numberIn(object, 'width', 0), numberIn(object, 'height', 0)];
  const [x, y] = sizes.map((size) => Math.min(0, size));
  const [width, height] = sizes.map(Math.abs);
  const radius = object.capsule ? Math.min(width, height) / 2 : 0;
  let outline: Outline = rectOutline(x, y, width, height, radius);
  if (object.ellipse)
    outline = ellipseOutline(x + width / 2, y + height / 2, width / 2, height / 2);
  if (object.polygon) outline = polylineOutline(pointsIn(object, 'polygon'), true);
  if (object.polyline) outline = polylineOutline(pointsIn(object, 'polyline'));
  if (isDegenerate(outline)) return;
  return placeOutline(outline, multiply(placed, { ...space, e: 0, f: 0 }));
}
