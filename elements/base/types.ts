// The value types that `@attribute` takes.
export {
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
} from '../../src/style/values.ts';
