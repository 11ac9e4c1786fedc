const CAPACITY = 2000;

/** Caches a function of a string. The cache is bounded because animation makes endless keys. */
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
