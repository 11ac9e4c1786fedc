import { type DrawContext, EMPTY_BOX, expandColors, type SceneNode } from '../../core/extension.ts';

/** A `tint` attribute as a plain colour. */
export function tintOf(
  node: SceneNode,
  tint: string | undefined,
  context: DrawContext,
): string | undefined {
  return tint && (context.paint(expandColors(node, tint), EMPTY_BOX) as string);
}
