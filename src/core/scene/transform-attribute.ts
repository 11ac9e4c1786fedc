import { IDENTITY, invert, type Matrix, multiply, type Point } from '../math/matrix.ts';
import { parseTransform } from '../values/transform.ts';
import type { SceneNode } from './node.ts';
import {
  addModifier,
  MODIFIER_ORDER,
  removeModifier,
  type TransformModifier,
} from './transform.ts';

const modifiers = new WeakMap<SceneNode, TransformModifier & { readonly outer: Matrix }>();

/** As in SVG, the list applies in the parent's space, around what `x` and `y` have done. */
export function setTransformList(node: SceneNode, list: string | undefined): void {
  const known = modifiers.get(node);
  if (known) removeModifier(node, known);
  modifiers.delete(node);
  const outer = list && parseTransform(list);
  if (!outer) return;
  modifiers.set(node, {
    outer,
    order: MODIFIER_ORDER.attribute,
    apply: (m) => multiply(outer, m, m),
  });
  addModifier(node, modifiers.get(node)!);
}

/**
 * What a node's `transform` attribute comes to.
 *
 * @example
 * const isTransformed = !sameMatrix(attributeMatrix(node), IDENTITY);
 */
export const attributeMatrix = (node: SceneNode): Matrix => modifiers.get(node)?.outer ?? IDENTITY;

/**
 * The `x` and `y` that would move a node by some distance in its parent's space, from some others.
 *
 * @example
 * Object.assign(node.element, positionAfterMove(node, node, { x: 10, y: 0 }));
 */
export function positionAfterMove(node: SceneNode, from: Point, by: Point): Point {
  const { a, b, c, d } = invert(attributeMatrix(node)) ?? IDENTITY;
  return { x: from.x + a * by.x + c * by.y, y: from.y + b * by.x + d * by.y };
}
