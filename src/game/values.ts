import { restrict, size, text, type ValueType } from '../core/extension.ts';
import { isFields } from './assets/fields.ts';

/** The least and the greatest of some random numbers. */
export type NumberRange = readonly [least: number, greatest: number];

/** One number, or two with a space between them. */
export function rangeOf(item: ValueType<number>): ValueType<NumberRange> {
  return {
    expected: `one or two values, each ${item.expected}`,
    parse(value) {
      const given = typeof value === 'string' ? value.trim().split(/[\s,]+/) : [value].flat();
      const [first, last = first] = given.map(item.parse);
      const valid = given.length < 3 && given.every((one) => item.parse(one) !== undefined);
      return valid && given.length ? [first!, last!] : undefined;
    },
    format: ([first, last]) => (first === last ? `${first}` : `${first} ${last}`),
  };
}

export function pickIn([first, last]: NumberRange, unit: number): number {
  return first + (last - first) * unit;
}

/** Words with spaces between them, or an array of them. */
export const words: ValueType<string> = {
  expected: 'words with spaces between them',
  parse(value) {
    const list = Array.isArray(value) && value.map((word) => text.parse(word));
    if (!list) return text.parse(value);
    if (list.every(Boolean)) return list.map((word) => word!.replaceAll(' ', '%20')).join(' ');
  },
};

export const wordsOf = (list: string): string[] => list.match(/\S+/g) ?? [];

export const json: ValueType<object> = {
  expected: 'an object, or its JSON',
  parse(value) {
    const parsed = typeof value === 'string' ? JSON.parse(value) : value;
    return isFields(parsed) ? parsed : undefined;
  },
  format: (value) => JSON.stringify(value),
};

export const side = restrict(size, 'a length of 1 or more', (n) => n >= 1);
