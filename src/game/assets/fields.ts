import { quote } from '../../core/extension.ts';

/** An object from a file. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each reader checks what it takes.
export type Fields = Record<string, any>;

const LARGEST = 2 ** 32;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

export function badField(key: string, value: unknown, expected: string): Error {
  return new Error(
    `"${key}" is ${value === undefined ? 'missing' : `"${quote(value)}"`}; expected ${expected}`,
  );
}

/** A number, or its text as XML has it. Without a fallback the field has to be there. */
export function numberIn(fields: Fields, key: string, fallback?: number, least = -LARGEST): number {
  const value = fields?.[key] ?? fallback;
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  if (typeof number === 'number' && number >= least && number <= LARGEST) return number;
  throw badField(key, value, least > -LARGEST ? `a number of ${least} or more` : 'a number');
}

/** An array of objects; none if the field is absent. */
export function listIn(fields: Fields, key: string): Fields[] {
  const list = fields[key] ?? [];
  if (Array.isArray(list) && list.every(isFields)) return list;
  throw badField(key, list, 'a list of objects');
}

/** A list of points, as x and y in turn. */
export function pointsIn(fields: Fields, key: string, x = 0, y = 0): number[] {
  return listIn(fields, key).flatMap((point) => [
    x + numberIn(point, 'x'),
    y + numberIn(point, 'y'),
  ]);
}

/** Says, in anything that `read` throws, which part of the file it was reading. */
export function reading<T>(part: string, read: () => T): T {
  const explain = (cause: Error): never => {
    throw new Error(`${part}: ${cause.message}`, { cause });
  };
  try {
    const result = read();
    return result instanceof Promise ? (result.catch(explain) as T) : result;
  } catch (error) {
    return explain(error as Error);
  }
}
