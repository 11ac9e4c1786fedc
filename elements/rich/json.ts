import type { ValueType } from '../../src/style/values.ts';

/** A list that is an array as a property, and JSON as an attribute. `check` throws what is wrong. */
export function jsonList<T>(
  expected: string,
  check: (item: T) => unknown,
): ValueType<readonly T[]> {
  return {
    expected,
    parse(value) {
      const list: unknown = typeof value === 'string' ? JSON.parse(value) : value;
      if (!Array.isArray(list)) return;
      for (const item of list) check(item as T);
      return [...(list as T[])];
    },
    format: toJson,
  };
}

/** JSON has no big integers. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'bigint' ? String(part) : part,
  );
}
