import { quote, type ValueType } from '../core/extension.ts';

/** Reads one option of a function's, and throws an error that names it if it is wrong. */
export function option<T, Fallback = T>(
  name: string,
  type: ValueType<T>,
  value: unknown,
  fallback: Fallback,
): T | Fallback {
  if (value === undefined || value === null) return fallback;
  const parsed = type.parse(value);
  if (parsed !== undefined) return parsed;
  throw new TypeError(`${name} is "${quote(value)}"; expected ${type.expected}`);
}
