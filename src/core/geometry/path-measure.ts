import type { Point } from '../math/matrix.ts';
import { curveUpTo } from './bezier.ts';
import type { Outline, PathOutline } from './outline.ts';
import { PathBuilder } from './path-builder.ts';
import { toPathOutline } from './to-path.ts';

/** This many chords keep the length of a quarter circle within 0.01%. */
const CHORDS = 40;

interface Step {
  readonly verb: string;
  /** The control points, from where the pen is. */
  readonly points: Point[];
  /** How far along the path it starts, and then where each of its chords ends. */
  readonly distances: number[];
}

/**
 * Finds places on an outline by the distance along it. The gaps between subpaths do not count.
 *
 * @example
 * const track = new PathMeasure(parsePathData('M0 0Q50 80 100 0'));
 * const { x, y } = track.pointAt(track.length / 2);
 */
export class PathMeasure {
  /** In px. */
  readonly length: number = 0;
  readonly #steps: Step[] = [];

  /** Vue wraps objects with no tag in a proxy, through which private fields cannot be read. @internal */
  get [Symbol.toStringTag](): string {
    return 'PathMeasure';
  }

  constructor(outline: Outline) {
    const { verbs, coordinates } = toPathOutline(outline);
    let next = 0;
    const take = (): Point => ({ x: coordinates[next++], y: coordinates[next++] });
    let start!: Point;
    let pen!: Point;
    for (const verb of verbs) {
      if (verb === 'M') pen = start = take();
      const points = verb === 'M' ? [pen] : [pen, verb === 'Z' ? start : take()];
      if (verb === 'C') points.push(take(), take());
      const distances = [this.length];
      const chords = verb === 'C' ? CHORDS : 1;
      for (let i = 1; i <= chords; i++) {
        const end = curveUpTo(points, i / chords).at(-1)!;
        distances.push((this.length += Math.hypot(end.x - pen.x, end.y - pen.y)));
        pen = end;
      }
      this.#steps.push({ verb, points, distances });
    }
  }

  /** The point at a distance, which is kept to the path's ends. */
  pointAt(distance: number): Point {
    const step = this.#steps.findLast(({ distances }) => distances[0] <= Math.max(0, distance));
    return step ? reached(step, distance).at(-1)! : { x: 0, y: 0 };
  }

  /** The outline as far as a distance. */
  upTo(distance: number): PathOutline {
    const path = new PathBuilder();
    for (const step of this.#steps) {
      if (step.distances[0] >= distance) break;
      const [a, b, c, d] = reached(step, distance);
      if (!b) path.moveTo(a.x, a.y);
      else if (d) path.cubicTo(b.x, b.y, c.x, c.y, d.x, d.y);
      else if (step.verb === 'Z' && step.distances[1] <= distance) path.close();
      else path.lineTo(b.x, b.y);
    }
    return path.build();
  }
}

/** As much of a step as lies before a distance along the path. */
function reached({ points, distances }: Step, distance: number): Point[] {
  const end = distances.findIndex((other) => other > distance);
  if (end < 1) return end ? points : curveUpTo(points, 0);
  const within = (distance - distances[end - 1]) / (distances[end] - distances[end - 1]);
  return curveUpTo(points, (end - 1 + within) / (distances.length - 1));
}
