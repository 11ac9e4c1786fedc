import { type Matrix, matrix, multiply } from '../math/matrix.ts';
import { TRANSFORM } from './dirty.ts';
import type { SceneNode } from './node.ts';
import { updateMatrix } from './transform.ts';

/** As `worldMatrix`, for use before the scene has settled: moves since then count too. */
export function liveMatrix(node: SceneNode | null, ancestor?: SceneNode | null): Matrix {
  const world = matrix();
  for (; node && node !== ancestor; node = node.parent) {
    if (node.dirty & TRANSFORM) updateMatrix(node);
    multiply(node.matrix, world, world);
  }
  return world;
}
