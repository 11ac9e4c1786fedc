import type { Matrix, Point } from '../math/matrix.ts';
import type { Outline } from './outline.ts';
import { applyPen, type Pen, solidPen } from './stroke.ts';
import { toPath2D } from './trace.ts';

/** The platform's geometry tests hang off a context. Nothing is ever drawn on this one. */
let shared: CanvasRenderingContext2D | undefined;
const geometry = (): CanvasRenderingContext2D =>
  (shared ??= document.createElement('canvas').getContext('2d')!);

export function fillContains(outline: Outline, rule: CanvasFillRule, { x, y }: Point): boolean {
  if (outline.type === 'ellipse') {
    return Math.hypot((x - outline.x) / outline.radiusX, (y - outline.y) / outline.radiusY) <= 1;
  }
  if (outline.type === 'rect' && !outline.radii) {
    const [u, v] = [x - outline.x, y - outline.y];
    return u >= 0 && v >= 0 && u < outline.width && v < outline.height;
  }
  return geometry().isPointInPath(toPath2D(outline), x, y, rule);
}

export function strokeContains(outline: Outline, pen: Pen, point: Point): boolean {
  return penCovers(toPath2D(outline), pen, point);
}

/** Whether `point` lies within `distance` of the outline once that is transformed. */
export function edgeIsNear(
  outline: Outline,
  transform: Matrix,
  distance: number,
  point: Point,
): boolean {
  const path = new Path2D();
  path.addPath(toPath2D(outline), transform);
  return penCovers(path, solidPen(2 * distance), point);
}

function penCovers(path: Path2D, pen: Pen, { x, y }: Point): boolean {
  applyPen(geometry(), pen);
  return geometry().isPointInStroke(path, x, y);
}
