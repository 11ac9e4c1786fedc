// Paths of straight lines that the shaders draw by themselves. Each function returns whether it could.
import type { PathOutline } from '../../geometry/outline.ts';
import { matrix, type Matrix, multiply, scaleRangeOf } from '../../math/matrix.ts';
import type { Stroke } from '../../primitives/primitives.ts';
import { fits, type Ink, type Quads } from './quads.ts';

/** A longer path is quicker to keep in the atlas. */
const MAX_VERBS = 64;
/** The joins of a line no wider than this many device pixels cannot be seen. */
const HAIRLINE = 1.5;
/** A turn this slight is the noise of arithmetic. */
const STRAIGHT = 1e-6;

const segment = matrix();

function isSimple({ verbs, bounds }: PathOutline, m: Matrix, pattern: RegExp): boolean {
  const span = bounds.maxX - bounds.minX + bounds.maxY - bounds.minY;
  return verbs.length <= MAX_VERBS && pattern.test(verbs) && fits(m, span, span);
}

/** Convex polygons, in slices of four corners. */
export function fillPolygon(
  quads: Quads,
  outline: PathOutline,
  ink: Ink,
  m: Matrix,
  opacity: number,
): boolean {
  if (!isSimple(outline, m, /^MLL+Z?$/)) return false;
  const { coordinates } = outline;
  const corners = convexCorners(coordinates);
  if (!corners) return false;
  if (m.a * m.d < m.b * m.c) corners.reverse();
  const points: number[] = [];
  for (const at of corners) {
    const x = coordinates[at];
    const y = coordinates[at + 1];
    points.push(m.a * x + m.c * y + m.e, m.b * x + m.d * y + m.f);
  }
  for (let low = 0, high = corners.length - 1; high - low > 1; low++, high--) {
    quads.slice(points, low, high, ink, opacity);
  }
  return true;
}

/** The indices at which a polygon turns, in clockwise order; `undefined` unless it is convex. */
function convexCorners(points: readonly number[]): number[] | undefined {
  const corners: number[] = [];
  const { length } = points;
  let [winding, reversals, dx, dy, heading] = [0, 0, 0, 0, 0];
  // Twice round, so that repeated points hide no corner.
  for (let i = 0; i < 2 * length; i += 2) {
    const x = points[(i + 2) % length] - points[i % length];
    const y = points[(i + 3) % length] - points[(i + 1) % length];
    if (!x && !y) continue;
    const turn = dx * y - dy * x;
    if (Math.abs(turn) > STRAIGHT) {
      if (turn * winding < 0) return;
      winding = turn;
      if (i >= length) corners.push(i - length);
    } else if (dx * x + dy * y < 0) return;
    if (x * heading < 0) reversals++;
    heading = x || heading;
    dx = x;
    dy = y;
  }
  // A star also turns one way only, but goes round more than once.
  if (reversals <= 4 && corners.length > 2) return winding > 0 ? corners : corners.reverse();
}

/** A box for each segment, where the joins are unseen or round and their overlap cannot show. */
export function strokeLines(
  quads: Quads,
  outline: PathOutline,
  { width, cap, join }: Stroke,
  ink: Ink,
  m: Matrix,
  opacity: number,
): boolean {
  if (!isSimple(outline, m, /^(?:ML+Z?)+$/)) return false;
  const { verbs, coordinates } = outline;
  if (verbs !== 'ML') {
    const open = /LM|L$/.test(verbs);
    const round = join === 'round' && (!open || cap === 'round') && ink.alpha * opacity === 1;
    if (!round && width * scaleRangeOf(m)[1] > HAIRLINE) return false;
    cap = round ? 'round' : 'butt';
  }
  const reach = width / 2;
  const overhang = cap === 'butt' ? 0 : reach;
  const radius = cap === 'round' ? reach : 0;
  let [start, from, next] = [0, 0, 0];
  for (const verb of verbs) {
    if (verb === 'M') start = from = next;
    const to = verb === 'Z' ? start : next;
    if (verb !== 'Z') next += 2;
    const x = coordinates[from];
    const y = coordinates[from + 1];
    const dx = coordinates[to] - x;
    const dy = coordinates[to + 1] - y;
    const length = Math.sqrt(dx * dx + dy * dy);
    from = to;
    if (!length) continue;
    multiply(m, matrix(dx / length, dy / length, -dy / length, dx / length, x, y), segment);
    quads.box(segment, length / 2, 0, length / 2 + overhang, reach, radius, radius, ink, opacity);
  }
  return true;
}
