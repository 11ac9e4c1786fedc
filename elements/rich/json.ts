import type { ValueType } from '../../src/core/extension.ts';

/** A list that is an array as a property, and JSON as an attribute. `check` throws what is wrong. */
export function jsonList<T>(
  expected: string,
  check?: (item: T) => unknown,
): ValueType<readonly T[]> {
  return {
    expected,
    parse(value) {
      const list: unknown = typeof value === 'string' ? JSON.parse(value) : value;
      if (!Array.isArray(list)) return;
      for (const item of list) check?.(item as T);
      return [...(list as T[])];
    },
    format: toJson,
  };
}

/** Rows as JSON that keeps their dates, as `{"$date": ms}`, and the text of numbers that it lacks. */
export function rowsToJson(rows: readonly unknown[]): string {
  return JSON.stringify(rows, function (this: Record<string, unknown>, key, part: unknown) {
    const own = this[key];
    if (own instanceof Date) return { $date: Number(own) };
    const lacking = typeof own === 'bigint' || (typeof own === 'number' && !Number.isFinite(own));
    return lacking ? String(own) : part;
  });
}

export function rowsFromJson(text: string): unknown {
  return JSON.parse(text, (_, part: Record<string, string> | null) =>
    part?.['$date'] === undefined ? part : new Date(part['$date']),
  );
}

/** JSON has no big integers. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'bigint' ? String(part) : part,
  );
}
