import {
  amount,
  angle,
  count,
  extent,
  flag,
  keyword,
  length,
  listOf,
  number,
  points,
  radii,
  ratio,
  restrict,
  seconds,
  size,
  text,
} from '../../src/core/values/values.ts';

// A namespace export would need no second list, but it puts a bundler's helper in the core.

/** The value types that `@attribute` takes. */
export const types = {
  amount,
  angle,
  count,
  extent,
  flag,
  keyword,
  length,
  listOf,
  number,
  points,
  radii,
  ratio,
  restrict,
  seconds,
  size,
  text,
};
