import { type Box, rectOfBox } from '../math/box.ts';
import type { Matrix } from '../math/matrix.ts';
import { poseMatrix } from '../math/pose.ts';
import { messageOf } from '../values/messages.ts';
import { resolvePosition } from '../values/position.ts';
import { split } from '../values/syntax.ts';
import { TRANSFORM } from './dirty.ts';
import { geometryBounds } from './measure.ts';
import type { SceneNode } from './node.ts';

/** Changes the matrix that a node's attributes give. */
export interface TransformModifier {
  /** Those of a lower order apply first, so the others work on their result. */
  readonly order: number;
  /** It applies again whenever the node's box changes. @internal */
  readonly dependsOnBox?: boolean;
  /** Changes the matrix in place. It must change nothing else, since measuring calls it too. */
  apply(matrix: Matrix): void;
}

/** The orders of the kit's own modifiers. */
export const MODIFIER_ORDER = {
  /** What an element does to its own matrix, as a camera or a scroller does. */
  own: 100,
  /** Its `transform` attribute. */
  attribute: 150,
  /** Its place in a layout. */
  layout: 200,
  /** The transforms that CSS gives it. */
  css: 250,
  /** Its place in a 3D picture. */
  projection: 300,
} as const;

/**
 * Has a modifier apply to a node. Call `node.mark(TRANSFORM)` whenever its result would change.
 *
 * @example
 * addModifier(node, { order: 150, apply: (matrix) => (matrix.f += lift) });
 */
export function addModifier(node: SceneNode, modifier: TransformModifier): void {
  if (attachModifier(node, modifier)) node.mark(TRANSFORM);
}

/**
 * Undoes `addModifier`.
 *
 * @example
 * removeModifier(node, modifier);
 */
export function removeModifier(node: SceneNode, modifier: TransformModifier): void {
  if (detachModifier(node, modifier)) node.mark(TRANSFORM);
}

/**
 * As `addModifier`, but leaves marking the node to the caller. Returns whether it is new.
 *
 * @example
 * if (attachModifier(node, modifier)) node.mark(TRANSFORM);
 */
export function attachModifier(node: SceneNode, modifier: TransformModifier): boolean {
  const { modifiers = [] } = node;
  if (modifiers.includes(modifier)) return false;
  node.modifiers = [...modifiers, modifier].sort((a, b) => a.order - b.order);
  return true;
}

/**
 * As `removeModifier`, but leaves marking the node to the caller. Returns whether it was there.
 *
 * @example
 * if (detachModifier(node, modifier)) node.mark(TRANSFORM);
 */
export function detachModifier(node: SceneNode, modifier: TransformModifier): boolean {
  if (!node.modifiers?.includes(modifier)) return false;
  const rest = node.modifiers.filter((other) => other !== modifier);
  node.modifiers = rest.length ? rest : undefined;
  return true;
}

/**
 * Writes a node's transform to `m`: its pose about its origin, and then its modifiers.
 * `boundsOf` gives the box that an origin refers to.
 *
 * @example
 * const toParent = composeMatrix(node, matrix());
 */
export function composeMatrix(
  node: SceneNode,
  m: Matrix,
  boundsOf: (node: SceneNode) => Box = geometryBounds,
): Matrix {
  const { origin, modifiers } = node;
  poseMatrix(node, m);

  if (origin) {
    const { x, y } = resolvePosition(split(origin), rectOfBox(boundsOf(node)));
    m.e += x - m.a * x - m.c * y;
    m.f += y - m.b * x - m.d * y;
  }
  if (modifiers) applyModifiers(node, modifiers, m);
  return m;
}

function applyModifiers(node: SceneNode, modifiers: readonly TransformModifier[], m: Matrix): void {
  for (const modifier of modifiers) {
    try {
      modifier.apply(m);
    } catch (error) {
      node.fault('modifier', `has a transform modifier that failed: ${messageOf(error)}`);
    }
  }
}
