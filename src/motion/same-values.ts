/** Enough for a record of lists of points. It also ends the descent into a cycle. */
const MAX_DEPTH = 3;

const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

/** Compares plain objects and arrays by what they hold. */
export function sameValues(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (depth >= MAX_DEPTH || !isData(a) || !isData(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && sameValues(a[key], b[key], depth + 1))
  );
}
