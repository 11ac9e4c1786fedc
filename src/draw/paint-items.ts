import {
  area,
  type Batch,
  BLEED,
  box,
  type Box,
  include,
  inflate,
  intersection,
  invert,
  matrix,
  type Matrix,
  MAX_REACH,
  multiply,
  needsLayer,
  overlaps,
  type Renderer,
  roundOut,
  scaleRangeOf,
  transformBox,
} from '../core/extension.ts';
import type { Item } from './items.ts';
import { boundsOf, PlainItem } from './plain-item.ts';

/** A larger layer is cut down to what is being redrawn. That shifts its anti-aliasing a little. */
const LARGEST_WHOLE_LAYER = 2048 * 2048;

const shift = matrix();

function touchesAny(areas: readonly Box[], bounds: Box): boolean {
  for (const part of areas) if (overlaps(part, bounds)) return true;
  return false;
}

const union = (boxes: readonly Box[]): Box => boxes.reduce((all, one) => include(all, one), box());

function paint(
  items: readonly Item[],
  renderer: Renderer,
  outer: Matrix,
  opacity: number,
  areas: readonly Box[],
): void {
  const toDevice = matrix();
  for (const item of items) {
    if (!touchesAny(areas, boundsOf(item))) continue;
    if (item instanceof PlainItem) {
      shift.e = item.block.props.x ?? 0;
      shift.f = item.block.props.y ?? 0;
      renderer.draw(item.primitive, multiply(outer, shift, toDevice), opacity);
      continue;
    }
    const { parts, children, clip, effects } = item;
    if (effects?.opacity === 0) continue;
    multiply(outer, item.matrix, toDevice);
    let wanted = areas;
    let layer: Box | undefined;
    if (effects && needsLayer(effects, parts, children.length)) {
      const reach = BLEED + Math.min(effects.reach * scaleRangeOf(toDevice)[1], MAX_REACH);
      layer = inflate(transformBox(outer, item.bounds), clip ? reach : BLEED);
      if (area(layer) > LARGEST_WHOLE_LAYER)
        layer = intersection(layer, inflate(transformBox(outer, union(areas)), reach));
      if (!area(layer)) continue;
      // A blur carries in what lies outside.
      if (effects.reach)
        wanted = areas.map((part) => inflate(part, effects.reach * scaleRangeOf(item.matrix)[1]));
    }
    const own = layer ? opacity : opacity * (effects?.opacity ?? 1);
    if (clip) renderer.beginClip?.(clip, toDevice);
    if (layer) renderer.beginLayer?.(effects!, toDevice, roundOut(layer));
    try {
      for (const part of parts) {
        if (part.kind !== 'batch') renderer.draw(part, toDevice, own);
        else part.render(renderer, toDevice, own, inside(item, wanted));
      }
      if (children.length) paint(children, renderer, toDevice, own, inside(item, wanted));
    } finally {
      if (layer) renderer.endLayer?.();
      if (clip) renderer.endClip?.();
    }
  }
}

/** Areas of an item's parent, in its own space. */
function inside(item: Item, areas: readonly Box[]): Box[] {
  const inverse = invert(item.matrix);
  return inverse ? areas.map((part) => transformBox(inverse, part)) : [];
}

/** Hands a renderer the primitives of those items that touch what is being redrawn. */
export function batchOfItems(items: readonly Item[], contains?: Batch['contains']): Batch {
  const bounds = box();
  for (const item of items) include(bounds, boundsOf(item));
  return { kind: 'batch', bounds, render: (...target) => paint(items, ...target), contains };
}
