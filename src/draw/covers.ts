import {
  boxOfRect,
  boxOutline,
  fillContains,
  type Point,
  type Primitive,
  strokeContains,
} from '../core/extension.ts';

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
