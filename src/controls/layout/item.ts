import { clamp, type Extent, type Rect, resolveExtent, type Size } from '../../core/extension.ts';
import { autosOf, type Ends, endsOf, type Margin, totalOf } from './margins.ts';

export type Align = 'start' | 'center' | 'end' | 'stretch' | 'baseline';
export type Axis = 'width' | 'height';
/** The least width that content can take, or the width it would take with no limit. */
export type ContentSize = 'min' | 'max';

/** What an element asks of the layout that holds it. */
export interface ItemStyle {
  readonly width?: Extent;
  readonly height?: Extent;
  readonly minWidth?: Extent;
  readonly maxWidth?: Extent;
  readonly minHeight?: Extent;
  readonly maxHeight?: Extent;
  readonly grow: number;
  readonly shrink: number;
  readonly basis?: Extent;
  /** Clockwise from the top. Under `dir="rtl"` left and right are swapped, as places are afterwards. */
  readonly margin?: readonly Margin[];
  /** Width over height. The item's content sizes already follow it. */
  readonly aspectRatio?: number;
  readonly alignSelf?: Align;
  readonly column: number;
  readonly row: number;
  readonly columnSpan: number;
  readonly rowSpan: number;
}

/** Asks for nothing. It has every key, for those who compare styles. */
export const PLAIN_ITEM: ItemStyle = {
  width: undefined,
  height: undefined,
  minWidth: undefined,
  maxWidth: undefined,
  minHeight: undefined,
  maxHeight: undefined,
  grow: 0,
  shrink: 1,
  basis: undefined,
  margin: undefined,
  aspectRatio: undefined,
  alignSelf: undefined,
  column: 0,
  row: 0,
  columnSpan: 1,
  rowSpan: 1,
};

/** A child, as a layout sees it. Its content sizes leave its own `width` and `height` aside. */
export interface Item {
  readonly style: ItemStyle;
  /** It scrolls, so it can be made smaller than its content. */
  readonly scrolls: boolean;
  contentWidth(sizing: ContentSize): number;
  contentHeight(width: number): number;
  /** The width that its `aspectRatio` gives it at a height. */
  widthAt?(height: number): number;
  /** From its top to the baseline of its first line at a size, if it has one. */
  baseline?(size: Omit<Place, 'x' | 'y'>): number | undefined;
}

export interface Place extends Rect {
  /** Its height does not come from its content, so percentages inside it can refer to that. */
  definite?: boolean;
}

/** The room inside a layout's padding. */
export interface Room {
  readonly width: number;
  /** `undefined` while the layout is being measured. */
  readonly height: number | undefined;
  readonly definite: boolean;
  /** Where a column wraps while it is being measured. */
  readonly maxHeight?: number;
}

/** A place for each item, in their order, and the size that they take together. */
export interface Arrangement extends Size {
  readonly places: Place[];
  /** The index of the item that gives the layout its own baseline. The default is the first. */
  baselineItem?(): number;
}

/** A way to lay items out, from left to right; the caller adds padding and mirrors the result. */
export interface Arranger {
  /** In the order of CSS `padding`. */
  readonly padding?: number | readonly number[];
  /** How wide its content would like to be. `height` is the room for it, if that is set in px. */
  contentWidth(items: Item[], sizing: ContentSize, height?: number): number;
  arrange(items: Item[], room: Room): Arrangement;
}

/** Lengths that differ by less than this differ only by rounding. */
export const EPSILON = 1e-6;

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
export const greatest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);
export const gaps = (count: number, gap: number): number => Math.max(0, count - 1) * gap;

export function leastOf({ style }: Item, axis: Axis, whole?: number): number | undefined {
  return resolveExtent(axis === 'width' ? style.minWidth : style.minHeight, whole);
}

/** Keeps a size within an item's least and greatest on one axis. */
export function clampSize(item: Item, axis: Axis, size: number, whole?: number): number {
  const most = resolveExtent(axis === 'width' ? item.style.maxWidth : item.style.maxHeight, whole);
  return clamp(size, leastOf(item, axis, whole) ?? 0, most);
}

/** The width that an item adds to a layout which is sized by its content. */
export function contribution(item: Item, sizing: ContentSize, byRatio?: number): number {
  return clampSize(
    item,
    'width',
    resolveExtent(item.style.width) ?? byRatio ?? item.contentWidth(sizing),
  );
}

/** The same with its margins. */
export function outerWidth(item: Item, sizing: ContentSize, byRatio?: number): number {
  return contribution(item, sizing, byRatio) + totalOf(endsOf(item.style.margin, 'width'));
}

/** The width of an item in a line or cell, less its margins. Percentages are of `whole`. */
export function widthWithin(item: Item, room: number, align: Align, whole = room): number {
  const ends = endsOf(item.style.margin, 'width', whole);
  return widthIn(item, room - totalOf(ends), align === 'stretch' && !autosOf(ends), whole);
}

/** The height that an item has whatever its width: its own, or that of the room it is stretched to. */
export function knownHeight(
  { style }: Item,
  align: Align,
  room: number | undefined,
  wholeWidth: number,
): number | undefined {
  if (style.height !== undefined || room === undefined) return resolveExtent(style.height, room);
  const ends = endsOf(style.margin, 'height', wholeWidth);
  return align === 'stretch' && !autosOf(ends) ? room - totalOf(ends) : undefined;
}

/** The width that an item's ratio gives it at a height, if it has one and that is known. */
export function widthByRatio(
  item: Item,
  height?: number,
  wholeHeight?: number,
): number | undefined {
  if (!item.style.aspectRatio || height === undefined) return;
  return item.widthAt?.(clampSize(item, 'height', height, wholeHeight));
}

export function widthIn(item: Item, room: number, stretch: boolean, whole = room): number {
  const fitted = (): number =>
    Math.max(item.contentWidth('min'), Math.min(item.contentWidth('max'), room));
  return clampSize(
    item,
    'width',
    resolveExtent(item.style.width, whole) ?? (stretch ? room : fitted()),
    whole,
  );
}

export function heightAt(item: Item, width: number, whole?: number): number {
  return clampSize(
    item,
    'height',
    resolveExtent(item.style.height, whole) ?? item.contentHeight(width),
    whole,
  );
}

/**
 * The size that an item takes where nothing stretches or squeezes it.
 *
 * @example
 * const widest = Math.max(...items.map((item) => naturalSize(item).width));
 */
export function naturalSize(item: Item): Size {
  const width = contribution(item, 'max');
  return { width, height: heightAt(item, width) };
}

/** The height of an item in a line or cell of a known height. `ends` are its margins above and below. */
export function heightIn(
  item: Item,
  width: number,
  room: number,
  align: Align,
  whole: number | undefined,
  ends: Ends,
): Pick<Place, 'height' | 'definite'> {
  if (align === 'stretch' && item.style.height === undefined && !autosOf(ends)) {
    return { height: clampSize(item, 'height', room - totalOf(ends), whole), definite: true };
  }
  const definite =
    resolveExtent(item.style.height, whole) !== undefined || !!item.style.aspectRatio;
  return { height: heightAt(item, width, whole), definite };
}

export function offsetFor(align: Align, spare: number): number {
  return align === 'center' ? spare / 2 : align === 'end' ? spare : 0;
}

/** Where an item starts, given the room that it leaves in its line or cell. `auto` margins go before `align`. */
export function offsetWithin(ends: Ends, align: Align, room: number): number {
  const spare = room - totalOf(ends);
  if (!autosOf(ends)) return ends.before + offsetFor(align, spare);
  return ends.before + (ends.autoBefore ? Math.max(0, spare) / autosOf(ends) : 0);
}

/** The gaps between rows and between columns, from one value or two in that order. */
export function splitGap(gap: number | readonly number[]): [rows: number, columns: number] {
  const [rows = 0, columns = rows] = [gap].flat();
  return [rows, columns];
}

export function splitPadding(padding: Arranger['padding'] = 0): number[] {
  const [top = 0, right = top, bottom = top, left = right] = [padding].flat();
  return [top, right, bottom, left];
}
