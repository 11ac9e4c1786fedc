import { rectOfBox, type Size, transformBox } from '../math/box.ts';
import { matrix } from '../math/matrix.ts';
import type { PathOutline } from './outline.ts';
import { PathBuilder } from './path-builder.ts';

/**
 * The x and y of corners spread evenly about the origin, clockwise from straight up.
 *
 * @example
 * const hexagon = polylineOutline(cornersAround(6, () => 40), true);
 */
export function cornersAround(count: number, radiusOf: (index: number) => number): number[] {
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    return [radiusOf(i) * Math.sin(angle), -radiusOf(i) * Math.cos(angle)];
  }).flat();
}

/**
 * What lies between two radii, for `sweep` degrees clockwise from `start`.
 *
 * @example
 * const quarterRing = sectorOutline(40, 30, 0, 90);
 */
export function sectorOutline(
  outer: number,
  inner: number,
  start: number,
  sweep: number,
): PathOutline {
  const path = new PathBuilder();
  if (!sweep || inner >= outer) return path.build();
  path.arc(0, 0, outer, outer, start, sweep);
  if (sweep < 360 && !inner) path.lineTo(0, 0);
  // A whole ring has no sides, so its hole is a loop of its own.
  if (sweep >= 360 && inner)
    path.close().moveTo((path.x * inner) / outer, (path.y * inner) / outer);
  if (inner) path.arc(0, 0, inner, inner, start + sweep, -sweep);
  return path.close().build();
}

/**
 * The outline, stretched to fill a box whose top-left is at the origin.
 *
 * @example
 * stretchOutline(parsePathData('M0 0H1V1Z'), { width: 80, height: 40 }).bounds.maxX; // 80
 */
export function stretchOutline(outline: PathOutline, size: Size): PathOutline {
  const { x, y, width, height } = rectOfBox(outline.bounds);
  const [across, down] = [size.width / width, size.height / height];
  return {
    ...outline,
    coordinates: outline.coordinates.map((n, i) => (i % 2 ? (n - y) * down : (n - x) * across)),
    bounds: transformBox(matrix(across, 0, 0, down, -x * across, -y * down), outline.bounds),
  };
}
