// The marks that the shaders make by themselves. Each function returns whether it could.
import type { Outline, PathOutline, RectOutline } from '../../geometry/outline.ts';
import { type Matrix, matrix, multiply, stretch } from '../../math/matrix.ts';
import type { Stroke } from '../primitives.ts';
import { type Ink, inkOf, type Quads } from './quads.ts';

/** Beyond this many device pixels, floats no longer put an edge where it belongs. */
const LARGEST = 1e5;
/** The joins of a line no wider than this many device pixels cannot be seen. */
const HAIRLINE = 1.5;
/** A longer path is quicker to keep in the atlas. */
const MOST_SEGMENTS = 16;

const segment = matrix();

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
  if (inner < 0 || (!inner && join === 'bevel') || !fits(m, across, down)) return false;
  const reach = width / 2;
  const radius = inner || join === 'round' ? inner + reach : 0;
  const [x, y] = round ? [outline.x, outline.y] : [outline.x + across, outline.y + down];
  quads.box(m, x, y, across + reach, down + reach, radius, radius, inkOf(paint), opacity, width);
  return true;
}

function fits({ a, b, c, d }: Matrix, across: number, down: number): boolean {
  const reach = across * (Math.abs(a) + Math.abs(b)) + down * (Math.abs(c) + Math.abs(d));
  return across > 0 && down > 0 && reach < LARGEST;
}

/** The radius of all four corners, or -1 if they differ. */
function evenRadius({ width, height, radii }: RectOutline): number {
  const first = radii?.[0] ?? 0;
  return radii?.some((radius) => radius !== first) ? -1 : Math.min(first, width / 2, height / 2);
}

/** Triangles and convex quadrilaterals. */
function fillPolygon(
  quads: Quads,
  outline: PathOutline,
  ink: Ink,
  m: Matrix,
  opacity: number,
): boolean {
  const { verbs, coordinates } = outline;
  if (!/^MLLL?Z?$/.test(verbs)) return false;
  const corners: number[] = [];
  for (let i = 0; i < 8; i += 2) {
    const x = coordinates[i % coordinates.length];
    const y = coordinates[(i + 1) % coordinates.length];
    corners.push(m.a * x + m.c * y + m.e, m.b * x + m.d * y + m.f);
  }
  let [least, most] = [0, 0];
  for (let i = 0; i < 8; i += 2) {
    const [j, k] = [(i + 2) % 8, (i + 4) % 8];
    const turn =
      (corners[j] - corners[i]) * (corners[k + 1] - corners[j + 1]) -
      (corners[j + 1] - corners[i + 1]) * (corners[k] - corners[j]);
    least = Math.min(least, turn);
    most = Math.max(most, turn);
    if (!(Math.abs(corners[i]) + Math.abs(corners[i + 1]) < LARGEST)) return false;
  }
  if (least && most) return false;
  if (least)
    [corners[0], corners[1], corners[4], corners[5]] = [
      corners[4],
      corners[5],
      corners[0],
      corners[1],
    ];
  if (least || most) quads.polygon(corners, ink, opacity);
  return true;
}

/** A box for each segment, where the joins are unseen or round and their overlap cannot show. */
function strokeLines(
  quads: Quads,
  { verbs, coordinates, bounds }: PathOutline,
  { width, cap, join }: Stroke,
  ink: Ink,
  m: Matrix,
  opacity: number,
): boolean {
  const span = bounds.maxX - bounds.minX + bounds.maxY - bounds.minY;
  if (verbs.length > MOST_SEGMENTS || !/^ML+Z?$/.test(verbs) || !fits(m, span, span)) return false;
  const closed = verbs.endsWith('Z');
  if (verbs !== 'ML') {
    const round = join === 'round' && (closed || cap === 'round') && ink.alpha * opacity === 1;
    if (!round && width * stretch(m)[1] > HAIRLINE) return false;
    cap = round ? 'round' : 'butt';
  }
  const reach = width / 2;
  const [overhang, radius] = [cap === 'butt' ? 0 : reach, cap === 'round' ? reach : 0];
  const count = coordinates.length;
  for (let i = 0; i < (closed ? count : count - 2); i += 2) {
    const [x, y] = [coordinates[i], coordinates[i + 1]];
    const [dx, dy] = [coordinates[(i + 2) % count] - x, coordinates[(i + 3) % count] - y];
    const length = Math.sqrt(dx * dx + dy * dy);
    if (!length) continue;
    multiply(m, matrix(dx / length, dy / length, -dy / length, dx / length, x, y), segment);
    quads.box(segment, length / 2, 0, length / 2 + overhang, reach, radius, radius, ink, opacity);
  }
  return true;
}
