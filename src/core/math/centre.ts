import type { Box } from './box.ts';
import type { Point } from './matrix.ts';

/**
 * The point in the middle of a box.
 *
 * @example
 * centerOfBox(box(0, 0, 80, 40)); // { x: 40, y: 20 }
 */
export function centerOfBox({ minX, minY, maxX, maxY }: Box): Point {
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
}
