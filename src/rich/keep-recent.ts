/** A layout asks about a few widths in turn. */
const KEPT = 3;

/** Stores what was laid out at one width, and forgets what has not been asked for lately. */
export function keepRecent<Key, Value>(cache: Map<Key, Value>, key: Key, value: Value): Value {
  cache.delete(key);
  if (cache.size >= KEPT) cache.delete([...cache.keys()][0]);
  cache.set(key, value);
  return value;
}
