import { count, listOf, number, ratio, restrict, size, type ValueType } from './values.ts';

export const positive = restrict(number, 'a number above 0', (value) => value > 0);
export const positiveLength = restrict(size, 'a length above 0', (value) => value > 0);
export const share = restrict(ratio, 'a number from 0 to 1', (value) => value >= 0 && value <= 1);

/**
 * A type for the whole numbers of a range, its ends included.
 *
 * @example
 * countBetween(3, 12).parse('2'); // undefined
 */
export function countBetween(least: number, most: number): ValueType<number> {
  return restrict(count, `a whole number from ${least} to ${most}`, (n) => n >= least && n <= most);
}

/**
 * One value for both directions, or one across and one down. `plural` names them in errors.
 *
 * @example
 * oneOrTwo(size, 'lengths').parse('8 4px'); // [8, 4]
 */
export function oneOrTwo(item: ValueType<number>, plural: string): ValueType<readonly number[]> {
  return restrict(
    listOf(item),
    `one or two ${plural}`,
    ({ length }) => length === 1 || length === 2,
  );
}
