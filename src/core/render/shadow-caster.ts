import {
  ellipseOutline,
  type Outline,
  outlineBounds,
  type RectOutline,
  roundedLike,
} from '../geometry/outline.ts';
import { cornerRadii } from '../geometry/to-path.ts';
import { type Box, inflate, isEmpty, transformBox } from '../math/box.ts';
import { IDENTITY, type Matrix } from '../math/matrix.ts';
import { isOpaque } from '../primitives/opaque.ts';
import { inkBounds, pathPrimitive, type PathPrimitive } from '../primitives/primitives.ts';
import type { SceneNode } from '../scene/node.ts';

/** With more children than this, a group is not worth checking. */
const MAX_CHILDREN = 16;
/** How far a round corner cuts into a box, along each side, for each px of its radius. */
const CORNER_CUT = 1 - Math.SQRT1_2;

/** A shape with one flat paint, and the transform from its space to a node's. */
export type Caster = [shape: PathPrimitive, toNode: Matrix];

/**
 * One shape that casts the same shadow as all of a node does, which then needs no layer: a lone fill
 * or stroke, or the opaque back of a card.
 */
export function casterOf(node: SceneNode): Caster | undefined {
  const list = node.children?.list ?? [];
  const back = node.primitives.length ? node : list[0];
  if (!back || node.ring || (back !== node && !isPlainBack(back, list))) return;
  const [shape, ...others] = back.primitives;
  if (shape?.kind !== 'path') return;
  const toNode = back === node ? IDENTITY : back.matrix;
  const rest = others.map(inkBounds);
  if (back.children) rest.push(back.children.bounds);
  const onTop = rest.map((bounds) => transformBox(toNode, bounds));
  if (back !== node) onTop.push(...list.slice(1).map((child) => node.children!.boundsOf(child)));

  const { outline, fill, stroke } = shape;
  const alone = onTop.every(isEmpty);
  if (alone && !(fill && stroke) && typeof (fill ?? stroke?.paint) === 'string')
    return [shape, toNode];
  if (!isOpaque(fill) || (stroke && (stroke.dash.length || !isOpaque(stroke.paint)))) return;
  if (!alone && !(outline.type === 'rect' && liesInside(onTop, outline, toNode))) return;
  const edge = stroke ? outerEdge(outline, stroke.width / 2, stroke.join) : outline;
  return edge && [pathPrimitive(edge, '#000', null, shape.fillRule), toNode];
}

function isPlainBack(back: SceneNode, siblings: readonly SceneNode[]): boolean {
  const { effects, clipping, ring, portal, shown, matrix } = back;
  if (back.definitions) return false;
  const upright = !matrix.b && !matrix.c;
  return (
    siblings.length <= MAX_CHILDREN && shown && upright && !(effects || clipping || ring || portal)
  );
}

function liesInside(boxes: Box[], back: RectOutline, toNode: Matrix): boolean {
  const cut = Math.max(...cornerRadii(back)) * CORNER_CUT;
  const { minX, minY, maxX, maxY } = transformBox(toNode, inflate(outlineBounds(back), -cut));
  return boxes.every((b) => b.minX >= minX && b.minY >= minY && b.maxX <= maxX && b.maxY <= maxY);
}

/** The outside of a stroke, where that is as simple a shape as the outline. */
function outerEdge(outline: Outline, reach: number, join: CanvasLineJoin): Outline | undefined {
  if (outline.type === 'ellipse' && outline.radiusX === outline.radiusY)
    return ellipseOutline(outline.x, outline.y, outline.radiusX + reach);
  if (outline.type !== 'rect') return;
  const radii = cornerRadii(outline);
  const bounds = inflate(outlineBounds(outline), reach);
  if (join === 'round' || radii.every(Boolean))
    return roundedLike({ ...outline, radii }, bounds, reach);
  if (join === 'miter' && !radii.some(Boolean)) return roundedLike(undefined, bounds);
}
