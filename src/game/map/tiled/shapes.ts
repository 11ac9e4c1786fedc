import {
  ellipseOutline,
  isDegenerate,
  matrix,
  type Matrix,
  type Outline,
  type Point,
  polylineOutline,
  RADIANS_PER_DEGREE,
  rectOutline,
} from '../../../core/extension.ts';
import { type Fields, numberIn } from '../../assets/fields.ts';
import { pointsIn } from '../read-entity.ts';
import { transformOutline } from '../tile.ts';

/** From an object's own space to its layer's, moved by an offset. */
export function objectMatrix(object: Fields, offset: Point = { x: 0, y: 0 }): Matrix {
  const angle = numberIn(object, 'rotation', 0) * RADIANS_PER_DEGREE;
  // Exact at quarter turns, so that those stay upright.
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((n) => (Math.abs(n) < 1e-12 ? 0 : n));
  return matrix(
    cos,
    sin,
    -sin,
    cos,
    offset.x + numberIn(object, 'x', 0),
    offset.y + numberIn(object, 'y', 0),
  );
}

/** None for a point, a tile or a text. */
export function outlineOf(object: Fields, toLayer: Matrix): Outline | undefined {
  if (object.gid || object.text || object.point) return;
  const [width, height] = [numberIn(object, 'width', 0, 0), numberIn(object, 'height', 0, 0)];
  let outline: Outline = rectOutline(
    0,
    0,
    width,
    height,
    object.capsule ? Math.min(width, height) / 2 : 0,
  );
  if (object.ellipse) outline = ellipseOutline(width / 2, height / 2, width / 2, height / 2);
  if (object.polygon) outline = polylineOutline(pointsIn(object, 'polygon'), true);
  if (object.polyline) outline = polylineOutline(pointsIn(object, 'polyline'));
  return isDegenerate(outline) ? undefined : transformOutline(outline, toLayer);
}
