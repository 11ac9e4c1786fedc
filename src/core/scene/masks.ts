import { fillContains, strokeContains } from '../geometry/contains.ts';
import { boxOutline } from '../geometry/outline.ts';
import { boxOfRect } from '../math/box.ts';
import { type Point, scaleRangeOf, untransformPoint } from '../math/matrix.ts';
import type { Paint, Part } from '../primitives/primitives.ts';
import { channelsOf } from '../values/color.ts';
import type { SceneNode } from './node.ts';

/** What a node that is not drawn in its place does for its parent. All but a `paint` mask it. */
export type Purpose = 'clip' | 'alpha' | 'luminance' | 'paint';

const NONE: readonly SceneNode[] = [];

/**
 * The children that mask or clip a node.
 *
 * @example
 * const isMasked = masksOf(node).length > 0;
 */
export function masksOf({ definitions }: SceneNode): readonly SceneNode[] {
  return definitions?.filter(({ purpose, hidden }) => purpose !== 'paint' && !hidden) ?? NONE;
}

/** Whether a node's masks let anything through at a point of its space. `scale` is its size on screen. */
export function masksAllow(node: SceneNode, point: Point, scale: number): boolean {
  return masksOf(node).every((mask) => shows(mask, mask.purpose!, point, scale));
}

/** What the topmost shape at a point of the parent's space does; `undefined` if there is none. */
function shows(node: SceneNode, purpose: Purpose, at: Point, scale: number): boolean | undefined {
  const point = untransformPoint(node.matrix, at.x, at.y);
  const { clipping, children, primitives } = node;
  scale *= scaleRangeOf(node.matrix)[1];
  if (Number.isNaN(point.x) || !masksAllow(node, point, scale)) return;
  if (clipping && !fillContains(clipping.outline, clipping.rule, point, scale)) return;
  for (const child of children?.list.toReversed() ?? NONE) {
    const answer = child.shown ? shows(child, purpose, point, scale) : undefined;
    if (answer !== undefined) return answer;
  }
  for (const part of primitives.toReversed()) {
    const paint = paintAt(part, purpose === 'clip', point, scale);
    if (!paint) continue;
    if (typeof paint !== 'string') return true;
    const [red, green, blue, alpha] = channelsOf(paint);
    if (alpha) return purpose !== 'luminance' || red + green + blue > 0;
  }
}

function paintAt(part: Part, asClip: boolean, point: Point, scale: number): Paint | null | false {
  if (part.kind === 'batch') return !!part.contains?.(point) && '#fff';
  if (part.kind !== 'path')
    return fillContains(boxOutline(boxOfRect(part.rect)), 'nonzero', point, scale) && '#fff';
  const { outline, fill, fillRule, stroke } = part;
  if (!asClip && stroke && strokeContains(outline, stroke, point)) return stroke.paint;
  return fillContains(outline, fillRule, point, scale) && (asClip ? '#fff' : fill);
}
