import { finite, refuseValue, resolveExtent, type SceneNode } from '../../core/extension.ts';
import {
  type Arrangement,
  type Arranger,
  type Item,
  type ItemStyle,
  type Room,
  splitPadding,
} from './item.ts';
import { ARRANGER, BORDER, layoutProtocolsOf } from './protocols.ts';

/** A layout's padding and border together, clockwise from the top. */
export function insetsOf(node: SceneNode, { padding }: Arranger): number[] {
  const border = layoutProtocolsOf(node)[BORDER]?.width ?? 0;
  return splitPadding(padding).map((side) => side + border);
}

/** Runs a layout's arranger inside its insets, and mirrors the places under `dir="rtl"`. */
export function arrangeInBox(
  { node, style }: { readonly node: SceneNode; readonly style: ItemStyle },
  items: Item[],
  { width, height, definite }: Pick<Room, 'width' | 'height' | 'definite'>,
): Arrangement {
  const arranger = layoutProtocolsOf(node)[ARRANGER]!;
  const [top, right, bottom, left] = insetsOf(node, arranger);
  const inner = Math.max(0, width - left - right);
  const tall = height === undefined ? undefined : Math.max(0, height - top - bottom);
  const caps = [style.height, style.maxHeight].map((cap) => resolveExtent(cap) ?? Infinity);
  const maxHeight = Math.min(...caps) - top - bottom;
  const result = arranger.arrange(items, { width: inner, height: tall, definite, maxHeight });
  checkArrangement(result, items.length);
  const mirrored = node.style.direction === 'rtl';
  for (const place of result.places) {
    place.x = left + (mirrored ? inner - place.x - place.width : place.x);
    place.y += top;
  }
  return { ...result, width: left + result.width + right, height: top + result.height + bottom };
}

/** An arranger can be a user's, and a length that is NaN would spread through the layouts around it. */
function checkArrangement({ places, width, height }: Arrangement, count: number): void {
  if (places.length < count)
    throw new Error(`it gave ${places.length} places for ${count} children`);
  finite('its width', width);
  finite('its height', height);
  for (const place of places) {
    if (Number.isFinite(place.x + place.y + place.width + place.height)) continue;
    refuseValue('a place', JSON.stringify(place), 'numbers for x, y, width and height');
  }
}
