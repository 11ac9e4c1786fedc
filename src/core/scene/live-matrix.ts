import { matrix, type Matrix, multiply } from '../math/matrix.ts';
import { TRANSFORM } from './dirty.ts';
import type { SceneNode } from './node.ts';
import { composeMatrix } from './transform.ts';

const scratch = matrix();

/**
 * As `worldMatrix`, for use before the scene has settled: moves since then count too.
 *
 * @example
 * const { e: x, f: y } = liveMatrix(node);
 */
export function liveMatrix(node: SceneNode | null, ancestor?: SceneNode | null): Matrix {
  const world = matrix();
  for (; node && node !== ancestor; node = node.parent) {
    multiply(node.dirty & TRANSFORM ? composeMatrix(node, scratch) : node.matrix, world, world);
  }
  return world;
}
