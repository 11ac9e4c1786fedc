import { listOf, restrict, type ValueType } from './values.ts';

/** One value for both directions, or one across and one down. `plural` names them in errors. */
export function oneOrTwo(item: ValueType<number>, plural: string): ValueType<readonly number[]> {
  return restrict(
    listOf(item),
    `one or two ${plural}`,
    ({ length }) => length === 1 || length === 2,
  );
}
