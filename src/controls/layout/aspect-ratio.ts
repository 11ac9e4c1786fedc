import { amount, resolveExtent, type ValueType } from '../../core/extension.ts';
import type { Item } from './item.ts';

/** A CSS `aspect-ratio`, as width over height. `auto` is 0. */
export const aspectRatios: ValueType<number> = {
  expected: 'a ratio above 0, such as 16 / 9 or 1.5, or auto',
  parse(value) {
    if (/^auto$/i.test(String(value))) return 0;
    const terms = String(value).split('/');
    const [width = NaN, height = 1] = terms.map((term) => amount.parse(term) ?? NaN);
    const ratio = width / height;
    return terms.length < 3 && ratio > 0 && ratio < Infinity ? ratio : undefined;
  },
};

/** Keeps a width within what an item's least and greatest heights come to by its ratio. */
export function limitByRatio(item: Item, width: number, wholeHeight?: number): number {
  const { aspectRatio, minHeight, maxHeight } = item.style;
  if (!aspectRatio) return width;
  const least = resolveExtent(minHeight, wholeHeight) ?? 0;
  const most = resolveExtent(maxHeight, wholeHeight) ?? Infinity;
  return Math.max(item.widthAt?.(least) ?? 0, Math.min(most * aspectRatio, width));
}
