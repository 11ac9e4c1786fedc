// Blocks are plain data from a user. Each of these returns a prop, or throws and names it.
import type { Matrix } from '../core/math/matrix.ts';
import { quote } from '../core/scene/faults.ts';

export function wrong(name: string, value: unknown, expected: string): never {
  const quoted = typeof value === 'string' || Array.isArray(value);
  throw new Error(
    `${name} is ${quoted ? `"${quote(value)}"` : quote(value)}; expected ${expected}`,
  );
}

export function finite(name: string, value: number | undefined, initial?: number): number {
  value ??= initial;
  return Number.isFinite(value) ? value! : wrong(name, value, 'a number');
}

export function oneOf<Word extends string>(
  name: string,
  value: Word,
  words: readonly Word[],
): Word {
  return words.includes(value) ? value : wrong(name, value, `one of ${words.join(', ')}`);
}

const isSize = (value: number): boolean => Number.isFinite(value) && value >= 0;

export function dashList(dash: readonly number[]): readonly number[] {
  return Array.isArray(dash) && dash.every(isSize)
    ? dash
    : wrong('strokeDash', dash, 'an array of lengths of 0 or more');
}

export function cornerRadii(radius: number | readonly number[] = 0): number | readonly number[] {
  const valid = Array.isArray(radius)
    ? radius.length > 0 && radius.length <= 4 && radius.every(isSize)
    : isSize((radius ??= 0) as number);
  return valid ? radius : wrong('cornerRadius', radius, 'one to four lengths of 0 or more');
}

export function finiteMatrix(m: Matrix): Matrix {
  return Number.isFinite(m.a + m.b + m.c + m.d + m.e + m.f)
    ? m
    : wrong('transform', m, 'a matrix with the numbers a to f');
}
