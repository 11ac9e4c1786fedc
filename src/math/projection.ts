import type { Point } from './matrix.ts';

/** Maps the unit square onto any quadrilateral, as CSS transforms with perspective can. */
export class Projection {
  readonly #forward: number[];

  /** The corners run clockwise from the one that (0, 0) maps to. */
  constructor([p0, p1, p2, p3]: readonly Point[]) {
    const bendX = p0.x - p1.x + p2.x - p3.x;
    const bendY = p0.y - p1.y + p2.y - p3.y;
    const [rightX, rightY] = [p1.x - p2.x, p1.y - p2.y];
    const [bottomX, bottomY] = [p3.x - p2.x, p3.y - p2.y];
    const determinant = rightX * bottomY - bottomX * rightY;
    const g = (bendX * bottomY - bottomX * bendY) / determinant || 0;
    const h = (rightX * bendY - bendX * rightY) / determinant || 0;
    // prettier-ignore
    this.#forward = [
      p1.x * (1 + g) - p0.x, p3.x * (1 + h) - p0.x, p0.x,
      p1.y * (1 + g) - p0.y, p3.y * (1 + h) - p0.y, p0.y,
      g, h, 1,
    ];
  }

  project(x: number, y: number): Point {
    return apply(this.#forward, x, y);
  }

  unproject(x: number, y: number): Point {
    const [a, b, c, d, e, f, g, h] = this.#forward;
    // The adjugate serves as the inverse, since a projection ignores a common factor.
    // prettier-ignore
    return apply([
      e - f * h, c * h - b, b * f - c * e,
      f * g - d, a - c * g, c * d - a * f,
      d * h - e * g, b * g - a * h, a * e - b * d,
    ], x, y);
  }
}

function apply([a, b, c, d, e, f, g, h, i]: number[], x: number, y: number): Point {
  const w = g * x + h * y + i;
  return { x: (a * x + b * y + c) / w, y: (d * x + e * y + f) / w };
}
