// For plain data from a user. Each of these returns a value, or throws and names it.
import { quote } from './messages.ts';

export function refuseValue(name: string, value: unknown, expected: string): never {
  const quoted = typeof value === 'string' || Array.isArray(value);
  throw new Error(
    `${name} is ${quoted ? `"${quote(value)}"` : quote(value)}; expected ${expected}`,
  );
}

export function finite(name: string, value: number | undefined, initial?: number): number {
  value ??= initial;
  return Number.isFinite(value) ? value! : refuseValue(name, value, 'a number');
}

export function oneOf<Word extends string>(
  name: string,
  value: Word,
  words: readonly Word[],
): Word {
  return words.includes(value) ? value : refuseValue(name, value, `one of ${words.join(', ')}`);
}
