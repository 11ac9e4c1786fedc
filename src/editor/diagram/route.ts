import {
  PathBuilder,
  type PathOutline,
  type Point,
  polylineOutline,
} from '../../core/extension.ts';
import { type Exit, orthogonalCorners } from './orthogonal.ts';
import { distance, exitPoint, SIDES, step, type Terminal, unit } from './terminal.ts';

export type Routing = 'straight' | 'curved' | 'orthogonal';

/** How hard a curve is pulled out of an end that faces away from the other, in px. */
const BACKWARD_PULL = 70;

/** The path from one terminal to another. */
export function route(from: Terminal, to: Terminal, routing: Routing, radius = 0): PathOutline {
  if (routing === 'straight') {
    const [start, end] = [straightEnd(from, to), straightEnd(to, from)];
    return polylineOutline([start.x, start.y, end.x, end.y]);
  }
  const upright = routing === 'orthogonal';
  const [start, end] = [exitOf(from, to, upright), exitOf(to, from, upright)];
  if (upright) return rounded(orthogonalCorners(start, end), radius);
  const [a, b] = [handleOf(start, end), handleOf(end, start)];
  return new PathBuilder()
    .moveTo(start.point.x, start.point.y)
    .cubicTo(a.x, a.y, b.x, b.y, end.point.x, end.point.y)
    .build();
}

function straightEnd(own: Terminal, other: Terminal): Point {
  if (own.direction) return exitPoint(own, own.direction);
  const { x, y } = other.direction ? exitPoint(other, other.direction) : other.centre;
  return exitPoint(own, unit(x - own.centre.x, y - own.centre.y));
}

function exitOf(own: Terminal, other: Terminal, upright: boolean): Exit {
  const way = own.direction ?? facing(own, other);
  const direction = upright ? nearestAxis(way) : way;
  return { point: exitPoint(own, way), direction, box: own.box };
}

/** Towards the other, along the axis on which there is more room between them. */
function facing({ box: a, centre }: Terminal, { box: b, centre: goal }: Terminal): Point {
  const across = Math.max(b.minX - a.maxX, a.minX - b.maxX);
  const down = Math.max(b.minY - a.maxY, a.minY - b.maxY);
  if (across >= down) return goal.x < centre.x ? SIDES.left : SIDES.right;
  return goal.y < centre.y ? SIDES.top : SIDES.bottom;
}

function nearestAxis({ x, y }: Point): Point {
  return Math.abs(x) >= Math.abs(y) ? { x: Math.sign(x), y: 0 } : { x: 0, y: Math.sign(y) };
}

function handleOf({ point, direction }: Exit, other: Exit): Point {
  const ahead = (other.point.x - point.x) * direction.x + (other.point.y - point.y) * direction.y;
  const least = Math.min(BACKWARD_PULL, distance(point, other.point) / 3 + Math.max(0, -ahead));
  return step(point, direction, Math.max(ahead / 2, least));
}

function rounded(corners: Point[], radius: number): PathOutline {
  const path = new PathBuilder();
  corners.forEach((corner, i) => {
    const neighbours = [corners[i - 1], corners[i + 1]];
    if (!radius || !neighbours.every(Boolean)) return void path.lineTo(corner.x, corner.y);
    const reach = Math.min(radius, ...neighbours.map((other) => distance(corner, other) / 2));
    const [start, end] = neighbours.map(({ x, y }) =>
      step(corner, unit(x - corner.x, y - corner.y), reach),
    );
    path.lineTo(start.x, start.y).quadraticTo(corner.x, corner.y, end.x, end.y);
  });
  return path.build();
}
