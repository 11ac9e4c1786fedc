import { EMPTY_BOX } from '../../math/box.ts';
import type { DrawContext } from '../../scene/drawing.ts';
import type { SceneNode } from '../../scene/node.ts';
import { expandColors } from '../../style/variables.ts';

/** A `tint` attribute as a plain colour. */
export function tintOf(
  node: SceneNode,
  tint: string | undefined,
  context: DrawContext,
): string | undefined {
  return tint && (context.paint(expandColors(node, tint), EMPTY_BOX) as string);
}
