import type { Point, Rect, Style } from '../core/extension.ts';

export const containsPoint = ({ x, y, width, height }: Rect, point: Point): boolean =>
  point.x >= x && point.x < x + width && point.y >= y && point.y < y + height;

/** Whether one rectangle is in another, but for rounding. */
export const containsRect = (outer: Rect, inner: Rect): boolean =>
  inner.x > outer.x - 1 &&
  inner.y > outer.y - 1 &&
  inner.x + inner.width < outer.x + outer.width + 1 &&
  inner.y + inner.height < outer.y + outer.height + 1;

export const scaleRect = ({ x, y, width, height }: Rect, factor: number): Rect => ({
  x: x * factor,
  y: y * factor,
  width: width * factor,
  height: height * factor,
});

/** Where a rectangle that was placed for left-to-right text lies, in a box of some width. */
export function inDirection(rect: Rect, width: number, { direction }: Style): Rect {
  return direction === 'rtl' ? { ...rect, x: width - rect.x - rect.width } : rect;
}
