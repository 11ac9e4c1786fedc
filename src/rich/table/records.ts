import { memoize } from '../../core/extension.ts';
import type { TableColumn } from './columns.ts';

/** An array, or anything that makes its rows when they are asked for. */
export interface TableRows<Row = unknown> {
  readonly length: number;
  at(index: number): Row | undefined;
}

/** Runs code that a user supplied. If that throws, it reports the fault and gives `undefined`. */
export type Guard = <T>(name: string, run: () => T) => T | undefined;

export const keyOf = (column: TableColumn, index: number): string | number => column.key ?? index;

const isSingleValue = (row: unknown): boolean => Object(row) !== row || row instanceof Date;

/** The fields of the first row, for a table that names no columns. */
export function inferColumns(rows: TableRows): TableColumn[] {
  const first = rows.length ? rows.at(0) : {};
  if (isSingleValue(first)) return [{ label: '' }];
  return Object.keys(first as object)
    .slice(0, 1000)
    .map((key) => ({ key }));
}

export function valueOf(row: unknown, key: string | number): unknown {
  if (isSingleValue(row)) return String(key) === '0' ? row : undefined;
  return (row as Record<string, unknown>)[key];
}

const numberFormatOf = memoize(
  // With no groups, since a number can be a year or an id, and with all of its digits.
  (locale) => new Intl.NumberFormat(locale, { useGrouping: false, maximumSignificantDigits: 21 }),
);

/** Whether it is a number that `String` writes with digits alone, and no exponent. */
const isDecimal = (value: unknown): value is number | bigint =>
  typeof value === 'bigint' || (Number.isFinite(value) && !String(value).includes('e'));

export function textOf(value: unknown, locale?: string): string {
  try {
    if (locale && isDecimal(value)) return numberFormatOf(locale).format(value || 0);
    return value instanceof Date ? value.toLocaleDateString(locale) : String(value ?? '');
  } catch {
    // Not every object can be turned into text.
    return '';
  }
}

/**
 * The indices of some values in sorted order. Equal ones keep their order, numbers and dates come
 * before text, and blanks come last either way.
 */
export function sortOrder(
  values: readonly unknown[],
  descending: boolean,
  locale?: string,
): Uint32Array {
  const keys = values.map((value) => {
    const numeric = typeof value === 'number' || typeof value === 'bigint' || value instanceof Date;
    const key = numeric ? Number(value) : textOf(value);
    return Number.isNaN(key) ? '' : key;
  });
  // Comparing text is slow, so each distinct value is ranked once, and the rows are counted into place.
  const counts = new Map<number | string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const distinct = [...counts.keys()];
  const numbers = new Float64Array(distinct.filter((key) => typeof key === 'number')).sort();
  const texts = distinct.filter((key): key is string => !!key && typeof key === 'string');
  const ranked = [...numbers, ...texts.sort(new Intl.Collator(locale, { numeric: true }).compare)];
  if (descending) ranked.reverse();
  ranked.push('');
  let start = 0;
  for (const key of ranked) {
    const count = counts.get(key) ?? 0;
    counts.set(key, start);
    start += count;
  }
  const order = new Uint32Array(keys.length);
  keys.forEach((key, index) => {
    const position = counts.get(key)!;
    order[position] = index;
    counts.set(key, position + 1);
  });
  return order;
}

/** What a spreadsheet takes for the start of a formula, or for a quote that could hide one. */
const FORMULA = /^[\s\p{C}]*[-=+@"＝＋－＠]/u;

/** One field of tab-separated text. It can start neither a formula nor another field. */
export function tsvField(text: string, value?: unknown, locale?: string): string {
  const flat = text.replace(/[\t-\r\x85\u2028\u2029]+/g, ' ');
  const numeric = Number.isFinite(value) || typeof value === 'bigint';
  // Some languages have digits or a minus sign that spreadsheets do not read.
  if (numeric && (FORMULA.test(flat) || text === textOf(value, locale)))
    return String(value).replace('.', textOf(0.5, locale).includes(',') ? ',' : '.');
  return FORMULA.test(flat) ? `'${flat}` : flat;
}
