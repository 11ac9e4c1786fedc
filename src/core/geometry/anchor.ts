import type { Rect, Size } from '../math/box.ts';
import type { Point } from '../math/matrix.ts';

/**
 * The top-left of something pinned inside a box.
 *
 * @example
 * const view = { x: 0, y: 0, width: 100, height: 100 };
 * anchorPoint('top-right', { width: 20, height: 20 }, view, 8); // { x: 72, y: 8 }
 */
export function anchorPoint(anchor: string, size: Size, around: Rect, margin: number): Point {
  const along = (start: string, end: string, spare: number): number =>
    anchor.includes(start) ? margin : anchor.includes(end) ? spare - margin : Math.round(spare / 2);
  return {
    x: around.x + along('left', 'right', around.width - size.width),
    y: around.y + along('top', 'bottom', around.height - size.height),
  };
}

/**
 * The top-left of a popup at `x`: below its target, above if it fits better there, and in view.
 *
 * @example
 * const view = { x: 0, y: 0, width: 100, height: 100 };
 * const button = { x: 10, y: 80, width: 40, height: 20 };
 * popupPoint({ width: 40, height: 50 }, button.x, button, view, 4); // { x: 10, y: 26 }
 */
export function popupPoint(size: Size, x: number, target: Rect, view: Rect, gap: number): Point {
  const below = view.y + view.height - (target.y + target.height + gap);
  const above = target.y - gap - view.y;
  const flipped = below < size.height && above > below;
  const y = flipped ? target.y - gap - size.height : target.y + target.height + gap;
  const inside = (at: number, start: number, spare: number): number =>
    Math.round(Math.max(start, Math.min(at, start + spare)));
  return {
    x: inside(x, view.x, view.width - size.width),
    y: inside(y, view.y, view.height - size.height),
  };
}
