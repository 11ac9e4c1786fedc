import { curveFrom } from '../geometry/bezier.ts';
import { ellipseOutline, type PathOutline } from '../geometry/outline.ts';
import { polylineOutline } from '../geometry/path-builder.ts';
import { solidPen } from '../geometry/stroke.ts';
import type { Point } from '../math/matrix.ts';
import { pathPrimitive, type PathPrimitive } from './primitives.ts';

export const MARKERS = ['none', 'arrow', 'triangle', 'dot', 'diamond', 'bar'] as const;

/** What is drawn at one end of an open path. */
export type Marker = (typeof MARKERS)[number];

/** The corners of each, as shares of its size: back from the tip, and aside. */
const CORNERS = {
  arrow: [0.8, 0.5, 0, 0, 0.8, -0.5],
  triangle: [1, 0.5, 0, 0, 1, -0.5],
  diamond: [0.7, 0.45, 0, 0, 0.7, -0.45, 1.4, 0],
  bar: [0, 0.5, 0, -0.5],
};
const DOT_RADIUS = 0.4;
/** How much of the line a solid marker takes the place of. They overlap a little, to leave no seam. */
const INSETS = { triangle: 0.95, diamond: 1.1, dot: 0.35 };

/**
 * A path and its markers, which take its stroke's paint and grow with its width. A closed end has none.
 *
 * @example
 * const line = pathPrimitive(polylineOutline([0, 0, 80, 0]), null, { ...solidPen(2), paint: 'red' });
 * withMarkers(line, 'none', 'arrow').length; // 2
 */
export function withMarkers(path: PathPrimitive, start: Marker, end: Marker): PathPrimitive[] {
  const { outline, stroke, fill } = path;
  const paint = stroke?.paint ?? fill;
  if (outline.type !== 'path' || !paint) return [path];
  const { verbs, coordinates, bounds } = outline;
  const width = stroke?.width ?? 1;
  const span = Math.hypot(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY);
  const size = Math.min(5 + 3 * width, span / 2);
  const points = Array.from({ length: coordinates.length / 2 }, (_, i) => ({
    x: coordinates[2 * i],
    y: coordinates[2 * i + 1],
  }));
  const markers: PathPrimitive[] = [];

  /** `steps` and `points` both run inwards from the marker's end. */
  const mark = (marker: Marker, steps: string): void => {
    if (marker === 'none' || steps.includes('Z')) return;
    const stroked = marker === 'arrow' || marker === 'bar';
    const inset = stroked ? (marker === 'arrow' ? width : 0) : INSETS[marker] * size;
    const tip = points[0];
    // On a curve it follows the chord that it covers, so that the line meets its middle.
    const base = shorten([...points], steps, Math.max(inset, size / 2));
    const length = distance(tip, base);
    if (!length) return;
    shorten(points, steps, inset);
    if (marker === 'dot') {
      markers.push(pathPrimitive(ellipseOutline(tip.x, tip.y, DOT_RADIUS * size), paint));
      return;
    }
    const [cos, sin] = [(base.x - tip.x) / length, (base.y - tip.y) / length];
    const corners = CORNERS[marker].map((_, i, shares) => {
      // The stroke around an arrow's tip ends where the path does.
      const back = shares[i - (i % 2)] * size + (stroked ? inset / 2 : 0);
      const aside = shares[i - (i % 2) + 1] * size;
      return i % 2 ? tip.y + back * sin + aside * cos : tip.x + back * cos - aside * sin;
    });
    const pen = stroked ? { ...solidPen(width), paint } : null;
    markers.push(pathPrimitive(polylineOutline(corners, !stroked), pen ? null : paint, pen));
  };

  const subpaths = verbs.split('M');
  mark(start, subpaths[1] ?? '');
  points.reverse();
  mark(end, [...subpaths.at(-1)!].reverse().join(''));
  if (!markers.length) return [path];
  const shortened: PathOutline = {
    ...outline,
    coordinates: points.reverse().flatMap(({ x, y }) => [x, y]),
  };
  const inside = fill ? [{ ...path, stroke: null }] : [];
  return [...inside, { ...path, outline: shortened, fill: null }, ...markers];
}

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Moves a path's start to where it first gets a distance away, and returns that place. */
function shorten(points: Point[], steps: string, by: number): Point {
  const [tip] = points;
  let first = 0;
  for (const verb of steps) {
    const step = points.slice(first, first + (verb === 'C' ? 4 : 2));
    const isPast = (t: number): boolean => distance(curveFrom(step, t)[0], tip) >= by;
    // A curve can come back to where it began.
    let t = [0, 0.25, 0.5, 0.75, 1].find(isPast);
    if (t !== undefined) {
      for (let half = t / 2; half > 1e-7; half /= 2) if (isPast(t - half)) t -= half;
      points.splice(first, step.length, ...curveFrom(step, t));
      break;
    }
    first += step.length - 1;
  }
  return points.fill(points[first], 0, first)[0];
}
