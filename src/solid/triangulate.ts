import { areaVector, dot, type Vector } from './vector.ts';

/** With more corners than this, cutting a polygon up for each frame would take too long. */
const MAX_CORNERS = 200;

/** Whether a corner turns the other way from the polygon as a whole. */
export function isConcave(points: readonly Vector[], normal: Vector): boolean {
  return points.some(
    (p, i) => dot(areaVector([points.at(i - 2)!, points.at(i - 1)!, p]), normal) < -1e-6,
  );
}

/**
 * Cuts a flat polygon into triangles, ear by ear, or returns nothing if it cannot. As in
 * `cutPolygon`, the new edges are marked as not stroked.
 */
export function triangulate(points: readonly Vector[], normal: Vector): Vector[][] | undefined {
  if (points.length > MAX_CORNERS) return;
  const turn = (...corners: Vector[]): number => dot(areaVector(corners), normal);
  const bare = ([x, y, z]: Vector): Vector => [x, y, z, 0];
  const rest = [...points];
  const triangles: Vector[][] = [];
  for (let i = 0, misses = 0; rest.length > 3; i = (i + 1) % rest.length) {
    const [before, after] = [(i || rest.length) - 1, (i + 1) % rest.length];
    const ear = [rest[before], rest[i], rest[after]];
    const [a, b, c] = ear;
    const isInside = (p: Vector): boolean =>
      !ear.includes(p) && turn(a, b, p) > -1e-6 && turn(b, c, p) > -1e-6 && turn(c, a, p) > -1e-6;
    if (turn(a, b, c) < -1e-6 || rest.some(isInside)) {
      if (++misses > rest.length) return;
      continue;
    }
    triangles.push([a, b, bare(c)]);
    rest[before] = bare(a);
    rest.splice(i, 1);
    misses = 0;
  }
  // What is left runs backwards if the polygon crosses itself.
  return turn(...rest) < -1e-6 ? undefined : [...triangles, rest];
}
