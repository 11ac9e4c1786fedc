import type { EllipseOutline, Outline, RectOutline } from '../../geometry/outline.ts';
import type { Point } from '../../math/matrix.ts';

/** An ellipse of this many sides stays within 0.13% of its radius. */
const SIDES = 64;
const SIDES_PER_CURVE = 12;

/** Corners joined by straight lines. */
export interface Chain {
  readonly points: Point[];
  closed: boolean;
}

/** Straightens an outline's curves. */
export function flatten(outline: Outline): Chain[] {
  if (outline.type !== 'path') {
    const points = outline.type === 'rect' ? rectCorners(outline) : arc(outline, 0, SIDES - 1);
    return [{ points, closed: true }];
  }
  const { verbs, coordinates } = outline;
  const chains: Chain[] = [];
  let chain!: Chain;
  let index = 0;
  const next = (): Point => ({ x: coordinates[index++], y: coordinates[index++] });
  for (const verb of verbs) {
    if (verb === 'M' || chain.closed) {
      chains.push((chain = { points: [verb === 'M' ? next() : chain.points[0]], closed: false }));
    }
    if (verb === 'Z') chain.closed = true;
    if (verb === 'L') chain.points.push(next());
    if (verb !== 'C') continue;
    const controls = [chain.points.at(-1)!, next(), next(), next()];
    for (let i = 1; i <= SIDES_PER_CURVE; i++) {
      chain.points.push(onCurve(controls, i / SIDES_PER_CURVE));
    }
  }
  return chains;
}

export function between(from: Point, to: Point, t: number): Point {
  return { x: from.x * (1 - t) + to.x * t, y: from.y * (1 - t) + to.y * t };
}

function onCurve(controls: Point[], t: number): Point {
  const fewer = controls.slice(1).map((to, i) => between(controls[i], to, t));
  return fewer.length ? onCurve(fewer, t) : controls[0];
}

function arc(ellipse: Omit<EllipseOutline, 'type'>, firstSide: number, sides: number): Point[] {
  const { x, y, radiusX, radiusY } = ellipse;
  return Array.from({ length: sides + 1 }, (_, i) => {
    const angle = ((firstSide + i) * 2 * Math.PI) / SIDES;
    return { x: x + radiusX * Math.cos(angle), y: y + radiusY * Math.sin(angle) };
  });
}

function rectCorners({ x, y, width, height, radii }: RectOutline): Point[] {
  const [a = 0, b = a, c = a, d = b] = radii ?? [];
  // As in CSS, radii that do not fit shrink together.
  const fit = Math.min(1, width / Math.max(a + b, c + d), height / Math.max(a + d, b + c));
  return [a, b, c, d].flatMap((wanted, corner) => {
    const radius = wanted * fit;
    const centre = {
      x: corner % 3 ? x + width - radius : x + radius,
      y: corner > 1 ? y + height - radius : y + radius,
    };
    const round = { ...centre, radiusX: radius, radiusY: radius };
    return radius ? arc(round, ((corner + 2) * SIDES) / 4, SIDES / 4) : centre;
  });
}
