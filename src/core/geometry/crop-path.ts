import { boundsOfPoints, type Box, inflate, overlaps } from '../math/box.ts';
import { clamp } from '../math/clamp.ts';
import { COORDINATES, type PathOutline } from './outline.ts';
import { PathBuilder } from './path-builder.ts';

// Browsers keep paths in 32-bit floats. These bring far geometry near while it is still in doubles.

/** Up to this many px from the origin, a float is exact to a sixteenth of one. */
export const FAR = 2 ** 19;

/** How far a box reaches from the origin. */
export const extentOf = ({ minX, minY, maxX, maxY }: Box): number =>
  Math.max(-minX, -minY, maxX, maxY);

/** A path that is the same inside an area, and keeps close to it. What lay outside runs along its edge. */
export function cropPath(path: PathOutline, area: Box): PathOutline {
  const cropped = new PathBuilder();
  const roomy = inflate(area, Math.max(area.maxX - area.minX, area.maxY - area.minY));
  const inside = (x: number, y: number): [number, number] => [
    clamp(x, area.minX, area.maxX),
    clamp(y, area.minY, area.maxY),
  ];

  function line([x0, y0, x1, y1]: number[]): void {
    const [dx, dy] = [x1 - x0, y1 - y0];
    const acrossX = [area.minX, area.maxX].map((x) => [
      (x - x0) / dx,
      x,
      y0 + (dy * (x - x0)) / dx,
    ]);
    const acrossY = [area.minY, area.maxY].map((y) => [
      (y - y0) / dy,
      x0 + (dx * (y - y0)) / dy,
      y,
    ]);
    const crossings = [...acrossX, ...acrossY].filter(([t]) => t > 0 && t < 1);
    for (const [, x, y] of crossings.sort(([a], [b]) => a - b)) cropped.lineTo(...inside(x, y));
    cropped.lineTo(...inside(x1, y1));
  }

  function curve(points: number[]): void {
    const hull = boundsOfPoints(points);
    const [x0, y0, x1, y1, x2, y2, x3, y3] = points;
    if (!overlaps(hull, area)) return line([x0, y0, x3, y3]);
    if (extentOf(hull) > extentOf(roomy)) return halve(points).forEach(curve);
    if (cropped.x !== x0 || cropped.y !== y0) cropped.lineTo(x0, y0);
    cropped.cubicTo(x1, y1, x2, y2, x3, y3);
    const [x, y] = inside(x3, y3);
    if (x !== x3 || y !== y3) cropped.lineTo(x, y);
  }

  let start = [0, 0];
  let pen = start;
  let next = 0;
  for (const verb of path.verbs) {
    const own = path.coordinates.slice(next, (next += COORDINATES[verb]));
    if (verb === 'M') cropped.moveTo(...inside(own[0], own[1]));
    else if (verb === 'C') curve([...pen, ...own]);
    else line([...pen, ...(verb === 'Z' ? start : own)]);
    if (verb === 'M') start = own;
    if (verb === 'Z') cropped.close();
    pen = verb === 'Z' ? start : own.slice(-2);
  }
  return cropped.build();
}

/** Filling closes each piece with a straight line, which has to be cropped like any other. */
export function closedPath(path: PathOutline): PathOutline {
  return { ...path, verbs: path.verbs.replace(/(?<=[LC])(?=M|$)/g, 'Z') };
}

/** The two halves of a cubic curve. */
function halve(points: number[]): number[][] {
  const [first, second]: number[][] = [[], []];
  for (let row = points; row.length; row = row.slice(2).map((value, i) => (value + row[i]) / 2)) {
    first.push(row[0], row[1]);
    second.unshift(...row.slice(-2));
  }
  return [first, second];
}
