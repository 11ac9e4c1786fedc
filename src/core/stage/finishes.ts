// What few scenes use, and so loads on demand: box shadows, lists of paints and text decorations.
import { type Outline, roundedLike } from '../geometry/outline.ts';
import { sameBox } from '../math/box.ts';
import { withBoxShadows } from '../primitives/box-shadow.ts';
import { expandPart } from '../primitives/expand.ts';
import type { Part } from '../primitives/primitives.ts';
import { geometryBounds } from '../scene/measure.ts';
import type { SceneNode } from '../scene/node.ts';

export { resolveDecoration } from '../text/decoration.ts';

export const expandParts = (parts: readonly Part[]): Part[] => parts.flatMap(expandPart);

export function addBoxShadows(node: SceneNode, parts: readonly Part[]): readonly Part[] {
  const shadows = node.effects!.boxShadows!;
  if (node.outline) return withBoxShadows(parts, node.outline, shadows);
  const outer = shadows.filter(({ inset }) => !inset);
  if (outer.length === shadows.length) node.clearFault('inset');
  else node.fault('inset', 'has an inset shadow, but no shape of its own to hold one');
  return withBoxShadows(parts, outlineOfGroup(node), outer);
}

/** The box of its children, with the corners of one that fills it, as the back of a card does. */
function outlineOfGroup(node: SceneNode): Outline {
  const bounds = geometryBounds(node);
  const back = node.children?.list.find(
    (child) => child.shown && sameBox(geometryBounds(child, child.matrix), bounds),
  );
  return roundedLike(back?.outline, bounds);
}
