import { evaluate } from './math.ts';
import { ANGLE_UNITS, LENGTH_UNITS, parseQuantity, type Units } from './syntax.ts';

/** How an attribute, a property or a custom property is read and written. */
export interface ValueType<T> {
  /** Completes "expected ..." in an error message. */
  readonly expected: string;
  /** Takes the native value or its text. Returns `undefined`, or throws the reason, to refuse. */
  parse(value: unknown): T | undefined;
  /** The attribute's text, or `null` for no attribute. The default is `String`. */
  format?(value: T): string | null;
}

/** Beyond this a 32-bit float, which rasterisers use, cannot hold a product of two values. */
const LARGEST = 1e15;

function quantity(expected: string, units: Units, least = -LARGEST): ValueType<number> {
  return {
    expected,
    parse(value) {
      const n = typeof value === 'string' ? parseQuantity(value.trim(), units) : value;
      return typeof n === 'number' && n >= least && n <= LARGEST ? n : undefined;
    },
  };
}

/**
 * A type that refuses those values of another which fail a test.
 *
 * @example
 * restrict(count, 'an even number', (n) => n % 2 === 0).parse('3'); // undefined
 */
export function restrict<T>(
  type: ValueType<T>,
  expected: string,
  test: (value: T) => boolean,
): ValueType<T> {
  return {
    ...type,
    expected,
    parse(value) {
      const parsed = type.parse(value);
      return parsed !== undefined && test(parsed) ? parsed : undefined;
    },
  };
}

export const number = quantity('a number', { '': 1 });
export const amount = quantity('a number of 0 or more', { '': 1 }, 0);
export const length = quantity('a length such as 12 or 12px', LENGTH_UNITS);
export const size = quantity('a length of 0 or more', LENGTH_UNITS, 0);
export const angle = quantity('an angle such as 45, 1.5rad or .25turn', ANGLE_UNITS);
export const seconds = quantity('a time such as 2, 2s or 300ms', { '': 1, s: 1, ms: 0.001 }, 0);
export const count = restrict(number, 'a whole number', (n) => Number.isInteger(n) && n >= 0);
export const ratio = quantity('a number or a percentage', { '': 1, '%': 0.01 });

export const text: ValueType<string> = {
  expected: 'text',
  parse: (value) =>
    typeof value === 'string' || value instanceof URL || Number.isFinite(value)
      ? String(value).trim()
      : undefined,
};

/** Pixels, a share of the box around it, or math with both, such as `calc(100% - 8px)`. */
export type Extent = number | `${number}%`;

export const extent: ValueType<Extent> = {
  expected: `${size.expected}, or a percentage`,
  parse(value) {
    const px = size.parse(value);
    const share = px === undefined ? (text.parse(value) ?? '') : '';
    const valid =
      /^(?!-).*%/.test(share) && Number.isFinite(evaluate(share, { ...LENGTH_UNITS, '%': 1 }));
    return valid ? (share as Extent) : px;
  },
};

/** The attribute is on when it is present, unless it says `false`, as a framework may make it. */
export const flag: ValueType<boolean> = {
  expected: 'true or false',
  parse: (value) =>
    typeof value === 'boolean'
      ? value
      : typeof value === 'string'
        ? !keyword('false').parse(value)
        : undefined,
  format: (on) => (on ? '' : null),
};

/**
 * A type for some words, in any case.
 *
 * @example
 * keyword('row', 'column').parse('Row'); // 'row'
 */
export function keyword<const T extends string>(...words: T[]): ValueType<T> {
  return {
    expected: `one of ${words.join(', ')}`,
    parse: (value) => words.find((word) => word === text.parse(value)?.toLowerCase()),
  };
}

export const alignment = keyword('start', 'center', 'end', 'stretch');
export const crossAlignment = keyword('start', 'center', 'end', 'stretch', 'baseline');

/** A type that also takes some keywords. */
export function orKeyword<T, const Word extends string>(
  type: ValueType<T>,
  ...words: Word[]
): ValueType<T | Word> {
  const keywords = keyword(...words);
  return {
    expected: `${type.expected}, or ${words.join(' or ')}`,
    parse: (value) => type.parse(value) ?? keywords.parse(value),
  };
}

/**
 * Numbers as text, an array or a typed array. Pairs may be `[x, y]` or `{ x, y }`.
 *
 * @example
 * listOf(length).parse('1, 2 3px'); // [1, 2, 3]
 */
export function listOf(item: ValueType<number>): ValueType<readonly number[]> {
  return {
    expected: `a list, each ${item.expected}`,
    parse(value) {
      if (isListOf(item, value)) return Array.isArray(value) ? value.slice() : Array.from(value);
      const parsed = itemsOf(value).map((entry) => item.parse(entry));
      return parsed.includes(undefined) ? undefined : (parsed as number[]);
    },
    format: (list) => list.join(' '),
  };
}

/** A flat list of valid numbers needs only copying, which for a long one is ten times quicker. */
function isListOf(item: ValueType<number>, value: unknown): value is number[] | Float64Array {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return false;
  const list = value as ArrayLike<unknown>;
  for (let i = 0; i < list.length; i++) {
    if (typeof list[i] !== 'number' || item.parse(list[i]) !== list[i]) return false;
  }
  return true;
}

function itemsOf(value: unknown): unknown[] {
  if (typeof value === 'string') return value.split(/[\s,]+|(?<=[\d.])(?=-)/).filter(Boolean);
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return [value];
  return Array.from(value as ArrayLike<unknown>).flatMap((entry): unknown =>
    entry && typeof entry === 'object' && 'x' in entry && 'y' in entry ? [entry.x, entry.y] : entry,
  );
}

export const points = restrict(listOf(length), 'pairs of x and y', (list) => list.length % 2 === 0);

const sizes = listOf(size);

export const radii: ValueType<number | readonly number[]> = {
  expected: 'one to four lengths of 0 or more',
  parse(value) {
    const list = sizes.parse(value) ?? [];
    return list.length < 2 ? list[0] : list.length <= 4 ? list : undefined;
  },
  format: (value) => [value].flat().join(' '),
};

export const dashes: ValueType<readonly number[]> = {
  expected: 'none, or lengths of dashes and gaps',
  parse: (value) => (text.parse(value)?.toLowerCase() === 'none' ? [] : sizes.parse(value)),
  format: (list) => list.join(' ') || 'none',
};

/**
 * An extent in px. A percentage of a size that is not known counts as not set, as in CSS.
 *
 * @example
 * resolveExtent('25%', 200); // 50
 */
export function resolveExtent(extent: Extent | undefined, whole?: number): number | undefined {
  if (typeof extent !== 'string') return extent;
  if (whole === undefined) return;
  if (extent.endsWith('%')) return (parseFloat(extent) * whole) / 100;
  return Math.max(0, evaluate(extent, { ...LENGTH_UNITS, '%': whole / 100 }));
}
