import { geometryBounds, isEmpty, type Matrix, type SceneNode } from '../core/extension.ts';
import { bestFit, type Lens, VANISH } from './lens.ts';
import type { Projections } from './projections.ts';
import { spatialOf } from './spatial.ts';

/** Whether a node only holds others, so that each of those can be fitted by itself. */
function isHolder({ primitives, clipping, outline, modifiers, presence }: SceneNode): boolean {
  // A layout measures a group in it by the matrices of the group's children.
  return !primitives.length && !clipping && presence !== 'box' && (!!outline || !modifiers);
}

/** A tooltip or a dialog finds its own place. What a layer only paints elsewhere still lies on the plane. */
const floats = (node: SceneNode): boolean =>
  node.hasProxy ? !!spatialOf(node).corner : node.portal && !!node.modifiers;

/**
 * Gives each 2D element on a plane the affine transform that best fits its own place. `place` is where
 * the holder is in the picture. Without a `toView`, its content is not shown.
 */
export function fitContent(
  projections: Projections,
  holder: SceneNode,
  place: Matrix,
  lens: Lens,
  toView: DOMMatrix | undefined,
): void {
  for (const child of holder.children?.list ?? []) {
    const bounds = geometryBounds(child);
    if (child.isPart || floats(child) || isEmpty(bounds)) continue;
    const childToView = toView?.multiply(child.matrix);
    const fitted = childToView ? bestFit(lens, childToView, bounds) : VANISH;
    if (isHolder(child)) fitContent(projections, child, fitted, lens, childToView);
    projections.place(child, fitted, place);
  }
}
