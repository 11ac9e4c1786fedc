const CAPACITY = 2000;

/**
 * Caches a function of a string. The cache is bounded because animation makes endless keys.
 *
 * @example
 * const outlineOf = memoize(parsePathData);
 * outlineOf('M0 0H9') === outlineOf('M0 0H9'); // true
 */
export function memoize<T>(compute: (key: string) => T): (key: string) => T {
  const cache = new Map<string, T>();
  return (key) => {
    const known = cache.get(key);
    if (known !== undefined) return known;
    if (cache.size >= CAPACITY) cache.clear();
    const value = compute(key);
    cache.set(key, value);
    return value;
  };
}
