import {
  box,
  boxOfRect,
  boxOutline,
  edgeIsNear,
  fillContains,
  inflate,
  type Matrix,
  multiply,
  overlaps,
  type Part,
  type Point,
  scaleRangeOf,
  transformPoint,
  untransformPoint,
} from '../core/extension.ts';
import { covers } from './covers.ts';
import type { Item } from './items.ts';
import { boundsOf } from './plain-item.ts';

function isHit(part: Part, at: Point, toScreen: Matrix, tolerance: number): boolean {
  if (part.kind === 'batch') return !!part.contains?.(at);
  if (covers(part, at)) return true;
  if (!(tolerance > 0)) return false;
  const isPath = part.kind === 'path';
  const outline = isPath ? part.outline : boxOutline(boxOfRect(part.rect));
  const width = isPath ? (part.stroke?.width ?? 0) : 0;
  const reach = tolerance + (width / 2) * scaleRangeOf(toScreen)[0];
  return edgeIsNear(outline, toScreen, reach, transformPoint(toScreen, at.x, at.y));
}

/**
 * The topmost item that paints a point. `outer` leads from the point's space to the screen, and
 * `reach` is the greatest `hitTolerance` there is.
 */
export function pickItem(
  items: readonly Item[],
  { x, y }: Point,
  outer: Matrix,
  reach: number,
): Item | undefined {
  const around = inflate(box(x, y, x, y), reach / scaleRangeOf(outer)[0]);
  for (let i = items.length - 1; i >= 0; i--) {
    const item = items[i];
    if (!overlaps(boundsOf(item), around)) continue;
    const { block, inherited, matrix, clip, parts, children } = item;
    const at = untransformPoint(matrix, x, y);
    if (Number.isNaN(at.x) || (clip && !fillContains(clip.outline, clip.rule, at))) continue;
    const toScreen = multiply(outer, matrix);
    const found = pickItem(children, at, toScreen, reach);
    if (found) return found;
    const { pointerEvents = inherited.pointerEvents, hitTolerance = inherited.hitTolerance } =
      block.props;
    if (pointerEvents !== 'none' && parts.some((part) => isHit(part, at, toScreen, hitTolerance)))
      return item;
  }
}
