import { EMPTY_BOX } from '../../math/box.ts';
import type { DrawContext } from '../../scene/drawing.ts';

/** A `tint` attribute as a plain colour. */
export function tintOf(tint: string | undefined, context: DrawContext): string | undefined {
  return tint && (context.paint(tint, EMPTY_BOX) as string);
}
