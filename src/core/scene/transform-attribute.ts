import { multiply } from '../math/matrix.ts';
import { parseTransform } from '../values/transform.ts';
import type { SceneNode } from './node.ts';
import {
  addModifier,
  MODIFIER_ORDER,
  removeModifier,
  type TransformModifier,
} from './transform.ts';

const modifiers = new WeakMap<SceneNode, TransformModifier>();

/** As in SVG, the list applies in the parent's space, around what `x` and `y` have done. */
export function setTransformList(node: SceneNode, list: string | undefined): void {
  const known = modifiers.get(node);
  if (known) removeModifier(node, known);
  const outer = list && parseTransform(list);
  if (!outer) return;
  modifiers.set(node, { order: MODIFIER_ORDER.attribute, apply: (m) => multiply(outer, m, m) });
  addModifier(node, modifiers.get(node)!);
}
