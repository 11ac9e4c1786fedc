import type { Box } from '../math/box.ts';
import type { Point } from '../math/matrix.ts';
import type { Batch } from './primitives.ts';

/**
 * A primitive that has bounds and draws nothing. It takes the pointer where `contains` says so.
 * @example
 * const grip = invisibleArea(box(-20, -20, 20, 20), ({ x, y }) => Math.hypot(x, y) < 20);
 */
export function invisibleArea(bounds: Box, contains?: (point: Point) => boolean): Batch {
  return { kind: 'batch', bounds, contains, render() {} };
}
