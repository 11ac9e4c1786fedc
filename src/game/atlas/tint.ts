import { EMPTY_BOX } from '../../core/math/box.ts';
import type { DrawContext } from '../../core/scene/drawing.ts';
import type { SceneNode } from '../../core/scene/node.ts';
import { expandColors } from '../../core/stage/variables.ts';

/** A `tint` attribute as a plain colour. */
export function tintOf(
  node: SceneNode,
  tint: string | undefined,
  context: DrawContext,
): string | undefined {
  return tint && (context.paint(expandColors(node, tint), EMPTY_BOX) as string);
}
