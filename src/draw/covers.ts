import { fillContains, strokeContains } from '../core/geometry/contains.ts';
import { boxOutline } from '../core/geometry/outline.ts';
import { boxOfRect } from '../core/math/box.ts';
import type { Point } from '../core/math/matrix.ts';
import type { Primitive } from '../core/primitives/primitives.ts';

/** Whether a primitive paints a point. Text and images count as their boxes. */
export function covers(primitive: Primitive, point: Point): boolean {
  if (primitive.kind !== 'path') {
    return fillContains(boxOutline(boxOfRect(primitive.rect)), 'nonzero', point);
  }
  const { outline, fill, fillRule, stroke } = primitive;
  return !!(
    (fill && fillContains(outline, fillRule, point)) ||
    (stroke && strokeContains(outline, stroke, point))
  );
}
