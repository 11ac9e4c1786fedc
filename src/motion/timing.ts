import { count, keyword, type ValueType } from '../core/extension.ts';

/** Ten steps of 0.1 add up to a little under 1. */
export const SLACK = 1e-9;

export function hasReached(elapsed: number, end: number): boolean {
  return elapsed >= end - SLACK;
}

const infinite = keyword('infinite', 'infinity');

export const repeats: ValueType<number> = {
  expected: 'a whole number, or infinite',
  parse: (value) => (infinite.parse(String(value)) ? Infinity : count.parse(value)),
  format: (value) => (value === Infinity ? 'infinite' : String(value)),
};
