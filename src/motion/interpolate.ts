import { parseColor } from '../core/extension.ts';
import { mixColors } from './color.ts';

/** The value at a share of the way, which can lie outside 0 to 1. */
export type Mix = (t: number) => unknown;

/** Numbers, but not the digits of a hex colour or of a name. Splitting at it gives them odd places. */
const NUMBER = /(?<!#[\da-f]*|--[\w-]*)(-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/i;

/**
 * Mixes numbers, colours, lists, points and other records, and text that differs only in its
 * numbers. Returns `undefined` for two values that have nothing between them.
 */
export function interpolate(from: unknown, to: unknown): Mix | undefined {
  if (from === to) return () => to;
  if (typeof from === 'number' && typeof to === 'number') return (t) => from + (to - from) * t;
  if (typeof from === 'string' && typeof to === 'string') return mixText(from, to);
  if (Array.isArray(from) || Array.isArray(to)) return mixLists(from, to);
  if (!from || !to || typeof from !== 'object' || typeof to !== 'object') return;
  const keys = Object.keys(to);
  const valuesOf = (record: object): unknown[] => keys.map((key) => record[key as never]);
  const mix = mixLists(valuesOf(from), valuesOf(to));
  return (
    mix && ((t) => ({ ...from, ...Object.fromEntries(mix(t).map((value, i) => [keys[i], value])) }))
  );
}

/** One number stands for a list of any length, as a corner radius does. */
function mixLists(from: unknown, to: unknown): ((t: number) => unknown[]) | undefined {
  const [a, b] = [from, to].map((value, side): unknown =>
    typeof value === 'number' ? ((side ? from : to) as unknown[]).map(() => value) : value,
  );
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return;
  const mixes = a.map((item, i) => interpolate(item, b[i]));
  return mixes.includes(undefined) ? undefined : (t) => mixes.map((mix) => mix!(t));
}

function mixText(from: string, to: string): Mix | undefined {
  const [start, end] = [from, to].map((color) =>
    parseColor(color === 'none' ? 'transparent' : color),
  );
  if (start && end) return (t) => mixColors(start, end, t);
  const pieces = (text: string): unknown[] =>
    text.split(NUMBER).map((piece, i) => (i % 2 ? Number(piece) : piece));
  const [a, b] = [pieces(from), pieces(to)];
  if (a.some((piece, i) => i % 2 === 0 && piece !== b[i])) return;
  const mix = mixLists(a, b);
  return mix && ((t) => mix(t).join(''));
}
