import { IDENTITY, type Matrix } from '../math/matrix.ts';
import { memoize } from '../memoize.ts';
import { parseCall, parseQuantity, split, splitList } from './syntax.ts';
import { parseTransform } from './transform.ts';

/** A gradient between two points or two circles, as SVG and a canvas have them. */
export interface PlacedGradient {
  /** An x and a y, and for a circle its radius. */
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly spread: 'pad' | 'repeat' | 'reflect';
  /** Its unit is the shape's box, and not the px. */
  readonly boxed: boolean;
  readonly transform: Matrix;
  readonly stops: readonly { readonly offset: number; readonly color: string }[];
}

const HEADER = /^from (.+?) to ([\d\s.e+-]+?)(?: (repeat|reflect))?( fill-box)?( [a-z]+\(.*)?$/;

/** Reads the likes of `linear-gradient(from 0 0 to 90 0, red, blue 80%)`; `null` for anything else. */
export const parsePlacedGradient = memoize((text): PlacedGradient | null => {
  const [name, inside] = parseCall(text);
  const count = { 'linear-gradient': 2, 'radial-gradient': 3 }[name];
  if (!count || !/^from\s/i.test(inside)) return null;
  const [header, ...list] = splitList(inside);
  const match = HEADER.exec(split(header.toLowerCase()).join(' '));
  if (!match) return null;
  const [from, to] = [match[1], match[2]].map((place) => split(place).map(Number));
  const isPlace = (place: number[]): boolean =>
    place.length === count && place.every(Number.isFinite) && !(place[2] < 0);
  const transform = match[5] ? parseTransform(match[5]) : IDENTITY;
  const stops = readStops(list);
  if (!isPlace(from) || !isPlace(to) || !transform || !stops) return null;
  const spread = (match[3] ?? 'pad') as PlacedGradient['spread'];
  return { from, to, spread, boxed: !!match[4], transform, stops };
});

/** A stop with no percentage lies where it would if none had one. */
function readStops(list: string[]): PlacedGradient['stops'] | undefined {
  const stops = [];
  let offset = 0;
  for (const [i, item] of list.entries()) {
    const [color, position, more] = split(item);
    const given = position ? parseQuantity(position, { '%': 0.01 }) : i / (list.length - 1 || 1);
    if (more || Number.isNaN(given) || !CSS.supports('color', color)) return;
    offset = Math.max(offset, Math.min(1, given));
    stops.push({ offset, color });
  }
  return stops.length ? stops : undefined;
}
