// The marks that the shaders make by themselves. Each function returns whether it could.
import type { Outline, RectOutline } from '../../geometry/outline.ts';
import type { Matrix } from '../../math/matrix.ts';
import type { Stroke } from '../../primitives/primitives.ts';
import { fillPolygon, strokeLines } from './polygons.ts';
import { fits, type Ink, inkOf, type Quads } from './quads.ts';

export function fillOutline(
  quads: Quads,
  outline: Outline,
  ink: Ink,
  m: Matrix,
  opacity: number,
): boolean {
  if (outline.type === 'path') return fillPolygon(quads, outline, ink, m, opacity);
  const { x, y } = outline;
  if (outline.type === 'ellipse') {
    const { radiusX, radiusY } = outline;
    if (!fits(m, radiusX, radiusY)) return false;
    quads.box(m, x, y, radiusX, radiusY, radiusX, radiusY, ink, opacity);
    return true;
  }
  const halfWidth = outline.width / 2;
  const halfHeight = outline.height / 2;
  const radius = outline.radii ? evenRadius(outline) : 0;
  if (radius < 0 || !fits(m, halfWidth, halfHeight)) return false;
  quads.box(m, x + halfWidth, y + halfHeight, halfWidth, halfHeight, radius, radius, ink, opacity);
  return true;
}

export function strokeOutline(
  quads: Quads,
  outline: Outline,
  stroke: Stroke,
  m: Matrix,
  opacity: number,
): boolean {
  const { paint, width, join, dash } = stroke;
  if (typeof paint !== 'string' || dash.length) return false;
  if (outline.type === 'path') return strokeLines(quads, outline, stroke, inkOf(paint), m, opacity);
  const round = outline.type === 'ellipse';
  const across = round ? outline.radiusX : outline.width / 2;
  const down = round ? outline.radiusY : outline.height / 2;
  const inner = round ? (across === down ? across : -1) : evenRadius(outline);
  const bevelled = join === 'bevel' || stroke.miterLimit! < Math.SQRT2;
  if (inner < 0 || (!inner && bevelled) || !fits(m, across, down)) return false;
  const reach = width / 2;
  const radius = inner || join === 'round' ? inner + reach : 0;
  const [x, y] = round ? [outline.x, outline.y] : [outline.x + across, outline.y + down];
  quads.box(m, x, y, across + reach, down + reach, radius, radius, inkOf(paint), opacity, width);
  return true;
}

/** The radius of all four corners, or -1 if they differ. */
function evenRadius({ width, height, radii }: RectOutline): number {
  const first = radii?.[0] ?? 0;
  return radii?.some((radius) => radius !== first) ? -1 : Math.min(first, width / 2, height / 2);
}
