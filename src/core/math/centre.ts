import type { Box } from './box.ts';
import type { Point } from './matrix.ts';

export function centreOfBox({ minX, minY, maxX, maxY }: Box): Point {
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
}
