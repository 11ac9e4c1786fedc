import { box, type Box, include } from '../math/box.ts';
import { type Matrix, type Point, transformPoint } from '../math/matrix.ts';
import type { Outline, PathOutline } from './outline.ts';
import { type Pen, strokeReach } from './stroke.ts';
import { toPathOutline } from './to-path.ts';

/** Points on each curve. A quarter circle's extent is then off by under 0.02% of its radius. */
const SAMPLES = 48;

/** A point of a path, and the unit direction in which the path passes it. */
type Heading = Point & { readonly dx: number; readonly dy: number };

interface Subpath {
  readonly start: Point;
  /** The headings along each line or curve that has a length. */
  readonly segments: Heading[][];
  closed: boolean;
}

/**
 * The box of an outline and its stroke under a transform. It follows curves, caps and joins, where
 * the boxes that a frame keeps allow for the worst case.
 */
export function tightBounds(outline: Outline, pen: Pen | null, m: Matrix): Box {
  const bounds = box();
  const half = (pen?.width ?? 0) / 2;
  const add = (x: number, y: number, radius = 0): void => {
    const centre = transformPoint(m, x, y);
    const [across, down] = [radius * Math.hypot(m.a, m.c), radius * Math.hypot(m.b, m.d)];
    include(bounds, box(centre.x - across, centre.y - down, centre.x + across, centre.y + down));
  };
  const addEdges = ({ x, y, dx, dy }: Heading, ahead = 0): void => {
    for (const side of [half, -half]) add(x + dx * ahead - dy * side, y + dy * ahead + dx * side);
  };
  const path = toPathOutline(outline);
  const longestMitre = pen?.join === 'miter' ? strokeReach(pen, path) : 0;
  const addJoin = (from: Heading, to: Heading): void => {
    if (pen?.join === 'round') return add(to.x, to.y, half);
    const [outX, outY] = [from.dx - to.dx, from.dy - to.dy];
    const mitre = (2 * half) / Math.hypot(from.dx + to.dx, from.dy + to.dy);
    const share = mitre / Math.hypot(outX, outY);
    if (mitre <= longestMitre && share < Infinity) add(to.x + outX * share, to.y + outY * share);
  };
  const addCap = (end: Heading, ahead: number): void => {
    if (pen?.cap === 'round') add(end.x, end.y, half);
    else if (pen?.cap === 'square') addEdges(end, ahead);
  };

  for (const { start, segments, closed } of subpathsOf(path)) {
    segments.forEach((headings, i) => {
      for (const heading of headings) addEdges(heading);
      if (i || closed) addJoin(segments.at(i - 1)!.at(-1)!, headings[0]);
    });
    if (closed && segments.length && !pen?.dash.length) continue;
    const dot = { ...start, dx: 1, dy: 0 };
    addCap(segments[0]?.[0] ?? dot, -half);
    addCap(segments.at(-1)?.at(-1) ?? dot, half);
  }
  return bounds;
}

function subpathsOf({ verbs, coordinates }: PathOutline): Subpath[] {
  const subpaths: Subpath[] = [];
  let index = 0;
  const next = (): Point => ({ x: coordinates[index++], y: coordinates[index++] });
  let at = { x: 0, y: 0 };
  for (const verb of verbs) {
    if (verb === 'M') at = next();
    if (verb === 'M' || (subpaths.at(-1)?.closed ?? true))
      subpaths.push({ start: at, segments: [], closed: false });
    if (verb === 'M') continue;
    const subpath = subpaths.at(-1)!;
    const rest = verb === 'C' ? [next(), next(), next()] : [verb === 'Z' ? subpath.start : next()];
    const headings = headingsAlong([at, ...rest]);
    if (headings.length) subpath.segments.push(headings);
    subpath.closed = verb === 'Z';
    at = rest.at(-1)!;
  }
  return subpaths;
}

/** Along a line or a cubic, by de Casteljau's steps. */
function headingsAlong(points: readonly Point[]): Heading[] {
  const steps = points.length > 2 ? SAMPLES : 1;
  const between = (list: readonly Point[], t: number): Point[] =>
    list.slice(1).map(({ x, y }, i) => ({
      x: list[i].x + (x - list[i].x) * t,
      y: list[i].y + (y - list[i].y) * t,
    }));
  const chordAt = (t: number): readonly Point[] =>
    points.length > 2 ? between(between(points, t), t) : points;
  const headings: Heading[] = [];
  for (let step = 0; step <= steps; step++) {
    const t = step / steps;
    let [from, to] = chordAt(t);
    const [point] = between([from, to], t);
    // A curve stands still where a control point lies on its end.
    if (from.x === to.x && from.y === to.y) [from, to] = chordAt(t ? t - 1e-4 : 1e-4);
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    if (length)
      headings.push({ ...point, dx: (to.x - from.x) / length, dy: (to.y - from.y) / length });
  }
  return headings;
}
