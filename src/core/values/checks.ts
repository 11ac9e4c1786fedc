// For plain data from a user. Each of these returns a value, or throws and names it.
import { quote } from './messages.ts';

/**
 * Throws an error that names a value, and what was expected in its place.
 *
 * @example
 * if (node.x < 0) refuseValue('x', node.x, 'a length of 0 or more');
 */
export function refuseValue(name: string, value: unknown, expected: string): never {
  const quoted = typeof value === 'string' || Array.isArray(value);
  throw new Error(
    `${name} is ${quoted ? `"${quote(value)}"` : quote(value)}; expected ${expected}`,
  );
}

/**
 * A finite number, or `initial` in place of none. It throws for anything else.
 *
 * @example
 * finite('x', undefined, 0); // 0
 */
export function finite(name: string, value: number | undefined, initial?: number): number {
  value ??= initial;
  return Number.isFinite(value) ? value! : refuseValue(name, value, 'a number');
}

/**
 * One of some words. It throws for anything else.
 *
 * @example
 * oneOf('cap', 'round', ['butt', 'round']); // 'round'
 */
export function oneOf<Word extends string>(
  name: string,
  value: Word,
  words: readonly Word[],
): Word {
  return words.includes(value) ? value : refuseValue(name, value, `one of ${words.join(', ')}`);
}
