import type { Align, Item, Place } from './item.ts';
import { autosOf, endsOf } from './margins.ts';

/** Whether an item lines up with others by its baseline. `auto` margins go before that. */
export function alignsByBaseline({ style }: Item, align: Align): boolean {
  return (style.alignSelf ?? align) === 'baseline' && !autosOf(endsOf(style.margin, 'height'));
}

/** From the top of an item to its baseline. As in CSS, one that has none stands on its bottom edge. */
export function baselineOf(item: Item, size: Omit<Place, 'x' | 'y'>): number {
  return item.baseline?.(size) ?? size.height;
}

/**
 * How far each item moves down to meet the lowest baseline of its row. An ascent runs from the top
 * of the row to the item's baseline; items with none stay where they are.
 */
export function baselineShifts(
  ascents: (number | undefined)[],
  rowOf: (index: number) => number = () => 0,
): number[] {
  const lowest: number[] = [];
  ascents.forEach((ascent, i) => {
    if (ascent !== undefined) lowest[rowOf(i)] = Math.max(lowest[rowOf(i)] ?? ascent, ascent);
  });
  return ascents.map((ascent, i) => (ascent === undefined ? 0 : lowest[rowOf(i)] - ascent));
}
