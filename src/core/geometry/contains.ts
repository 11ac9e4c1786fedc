import { box, type Box, inflate, transformBox } from '../math/box.ts';
import { invert, matrix, type Matrix, multiply, type Point, scaleRangeOf } from '../math/matrix.ts';
import { closedPath, cropPath, extentOf, FAR } from './crop-path.ts';
import { cullPath, isLongPath } from './cull-path.ts';
import { type Outline, outlineBounds } from './outline.ts';
import { applyPen, type Pen, scalePen, solidPen, strokeReach } from './stroke.ts';
import { transformOutline } from './to-path.ts';
import { toPath2D } from './trace.ts';

/** The platform's geometry tests hang off a context. Nothing is ever drawn on this one. */
let shared: CanvasRenderingContext2D | undefined;
const geometry = (): CanvasRenderingContext2D =>
  (shared ??= document.createElement('canvas').getContext('2d')!);

const ORIGIN = { x: 0, y: 0 };
const around = ({ x, y }: Point, reach: number): Box => inflate(box(x, y, x, y), reach);
const isFar = (outline: Outline, scale: number): boolean =>
  extentOf(outlineBounds(outline)) * scale > FAR;
const about = ({ x, y }: Point, scale: number): Matrix =>
  matrix(scale, 0, 0, scale, -x * scale, -y * scale);

/**
 * Whether a point is inside an outline. `scale` is how many times larger that is shown, which says how
 * exact the answer must be.
 *
 * @example
 * fillContains(ellipseOutline(0, 0, 10), 'nonzero', { x: 8, y: 8 }); // false
 */
export function fillContains(
  outline: Outline,
  rule: CanvasFillRule,
  point: Point,
  scale = 1,
): boolean {
  const { x, y } = point;
  if (outline.type === 'ellipse') {
    return Math.hypot((x - outline.x) / outline.radiusX, (y - outline.y) / outline.radiusY) <= 1;
  }
  if (outline.type === 'rect' && !outline.radii) {
    const [u, v] = [x - outline.x, y - outline.y];
    return u >= 0 && v >= 0 && u < outline.width && v < outline.height;
  }
  if (isLongPath(outline)) outline = cullPath(outline, [around(point, 1 / scale)]);
  if (!isFar(outline, scale)) return geometry().isPointInPath(toPath2D(outline), x, y, rule);
  const near = closedPath(transformOutline(outline, about(point, scale)));
  return geometry().isPointInPath(toPath2D(cropPath(near, around(ORIGIN, 16))), 0, 0, rule);
}

/**
 * Whether a point is on the stroke of an outline.
 *
 * @example
 * strokeContains(rectOutline(0, 0, 20, 20), solidPen(4), { x: 21, y: 10 }); // true
 */
export function strokeContains(outline: Outline, pen: Pen, point: Point): boolean {
  const solid = !pen.dash.length;
  if (solid && isLongPath(outline))
    outline = cullPath(outline, [around(point, strokeReach(pen, outline))]);
  const scale = 1 / pen.width;
  if (!isFar(outline, scale)) return penCovers(toPath2D(outline), pen, point);
  const near = transformOutline(outline, about(point, scale));
  // Cropping would shift the dashes.
  const path = solid ? cropPath(near, around(ORIGIN, 16)) : near;
  return penCovers(toPath2D(path), scalePen(pen, scale), ORIGIN);
}

/**
 * Whether `point` lies within `distance` of the outline once that is transformed.
 *
 * @example
 * edgeIsNear(rectOutline(0, 0, 20, 20), IDENTITY, 4, { x: 23, y: 10 }); // true
 */
export function edgeIsNear(
  outline: Outline,
  transform: Matrix,
  distance: number,
  point: Point,
): boolean {
  const pen = solidPen(2 * distance);
  const toLocal = isLongPath(outline) && invert(transform);
  if (toLocal && isLongPath(outline))
    outline = cullPath(outline, [transformBox(toLocal, around(point, distance))]);
  if (isFar(outline, scaleRangeOf(transform)[1])) {
    const near = transformOutline(outline, multiply(about(point, 1), transform));
    return strokeContains(near, pen, ORIGIN);
  }
  const path = new Path2D();
  path.addPath(toPath2D(outline), transform);
  return penCovers(path, pen, point);
}

function penCovers(path: Path2D, pen: Pen, { x, y }: Point): boolean {
  applyPen(geometry(), pen);
  return geometry().isPointInStroke(path, x, y);
}
