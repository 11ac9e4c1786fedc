const QUERY = '(prefers-reduced-motion: reduce)';

let query: MediaQueryList | undefined;
let changes: MediaQueryList | undefined;
/** Held weakly, since the preference may never change. */
const waiting = new Set<WeakRef<{ wake(): void }>>();
const known = new WeakSet<object>();

/**
 * Whether the user has asked for less motion.
 *
 * @example
 * const duration = prefersReducedMotion() ? 0 : 0.3;
 */
export function prefersReducedMotion(): boolean {
  return (query ??= matchMedia(QUERY)).matches;
}

/**
 * Wakes a clock, which is held weakly, whenever the preference for reduced motion changes.
 *
 * @example
 * const clock = { wake: () => stage.requestFrame() };
 * followReducedMotion(clock);
 */
export function followReducedMotion(clock: { wake(): void }): void {
  if (known.has(clock)) return;
  known.add(clock);
  for (const entry of waiting) if (!entry.deref()) waiting.delete(entry);
  waiting.add(new WeakRef(clock));
  // A query that has just been read does not report the change, so this one is never read.
  changes ??= matchMedia(QUERY);
  changes.onchange = () => waiting.forEach((entry) => entry.deref()?.wake());
}
