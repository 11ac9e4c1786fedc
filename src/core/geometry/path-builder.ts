import { boundsOfPoints, box, includePoint } from '../math/box.ts';
import { matrix, RADIANS_PER_DEGREE, transformPoint } from '../math/matrix.ts';
import { cubicAt } from './bezier.ts';
import type { PathOutline } from './outline.ts';

/** Cubic curves of this many degrees stay within 0.0005% of a true arc. */
const ARC_STEP = 45;

/**
 * Traces a path outline.
 *
 * @example
 * new PathBuilder().moveTo(0, 0).lineTo(40, 0).lineTo(20, 30).close().build();
 */
export class PathBuilder {
  /** The pen's position. */
  x = 0;
  y = 0;
  #startX = 0;
  #startY = 0;
  #verbs = '';
  readonly #coordinates: number[] = [];
  readonly #bounds = box();

  moveTo(x: number, y: number): this {
    this.#verbs += 'M';
    this.#coordinates.push(x, y);
    this.x = this.#startX = x;
    this.y = this.#startY = y;
    return this;
  }

  /** Draws a line, or starts the path if nothing has. */
  lineTo(x: number, y: number): this {
    if (!this.#verbs) return this.moveTo(x, y);
    this.#coordinates.push(x, y);
    return this.#advance('L', x, y);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    if (!this.#verbs) this.moveTo(x1, y1);
    const include = (t: number): void => {
      if (t > 0 && t < 1)
        includePoint(this.#bounds, cubicAt(t, this.x, x1, x2, x), cubicAt(t, this.y, y1, y2, y));
    };
    forTurningPoints(this.x, x1, x2, x, include);
    forTurningPoints(this.y, y1, y2, y, include);
    this.#coordinates.push(x1, y1, x2, y2, x, y);
    return this.#advance('C', x, y);
  }

  quadraticTo(x1: number, y1: number, x: number, y: number): this {
    const [pullX, pullY] = [2 * x1, 2 * y1];
    const [fromX, fromY] = [(this.x + pullX) / 3, (this.y + pullY) / 3];
    return this.cubicTo(fromX, fromY, (x + pullX) / 3, (y + pullY) / 3, x, y);
  }

  /** Draws `sweep` degrees of an ellipse, clockwise from `start`, joined to the pen by a line. */
  arc(
    centreX: number,
    centreY: number,
    radiusX: number,
    radiusY: number,
    start: number,
    sweep: number,
    rotation = 0,
  ): this {
    const cos = Math.cos(rotation * RADIANS_PER_DEGREE);
    const sin = Math.sin(rotation * RADIANS_PER_DEGREE);
    const m = matrix(radiusX * cos, radiusX * sin, -radiusY * sin, radiusY * cos, centreX, centreY);
    const along = (angle: number, tangent: number): [number, number] => {
      const [u, v] = [Math.cos(angle), Math.sin(angle)];
      const { x, y } = transformPoint(m, u - tangent * v, v + tangent * u);
      return [x, y];
    };
    const turn = Math.max(-360, Math.min(360, sweep));
    const steps = Math.ceil(Math.abs(turn) / ARC_STEP);
    const step = (turn * RADIANS_PER_DEGREE) / steps;
    const handle = (4 / 3) * Math.tan(step / 4);
    let angle = start * RADIANS_PER_DEGREE;
    const [x, y] = along(angle, 0);
    if (!this.#verbs || Math.hypot(x - this.x, y - this.y) > 1e-6) this.lineTo(x, y);
    for (let i = 0; i < steps; i++, angle += step) {
      const end = angle + step;
      this.cubicTo(...along(angle, handle), ...along(end, -handle), ...along(end, 0));
    }
    return this;
  }

  close(): this {
    return this.#verbs ? this.#advance('Z', this.#startX, this.#startY) : this;
  }

  build(): PathOutline {
    const verbs = this.#verbs;
    return { type: 'path', verbs, coordinates: this.#coordinates, bounds: this.#bounds };
  }

  #advance(verb: string, x: number, y: number): this {
    this.#verbs += verb;
    includePoint(includePoint(this.#bounds, this.x, this.y), x, y);
    this.x = x;
    this.y = y;
    return this;
  }
}

/**
 * Straight lines through a flat list of x and y.
 *
 * @example
 * const triangle = polylineOutline([0, -20, 20, 20, -20, 20], true);
 */
export function polylineOutline(points: readonly number[], closed = false): PathOutline {
  const count = points.length >> 1;
  // A script may hand over a typed array.
  const coordinates = Array.from(points);
  coordinates.length = 2 * count;
  const verbs = count ? `M${'L'.repeat(count - 1)}${closed ? 'Z' : ''}` : '';
  // A point with no line from it has no bounds.
  const bounds = verbs.length > 1 ? boundsOfPoints(coordinates) : box();
  return { type: 'path', verbs, coordinates, bounds };
}

/** Where one coordinate of a cubic curve changes direction, also beyond its ends. */
function forTurningPoints(
  p0: number,
  p1: number,
  p2: number,
  p3: number,
  visit: (t: number) => void,
): void {
  const a = p3 - p0 + 3 * (p1 - p2);
  const b = p0 - 2 * p1 + p2;
  const c = p1 - p0;
  // This form of the quadratic formula stays exact as `a` nears zero.
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c));
  visit(q / a);
  visit(c / q);
}
