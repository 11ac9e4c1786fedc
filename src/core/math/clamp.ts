/**
 * Keeps a value between two limits. Where those cross, the least wins, as in CSS.
 *
 * @example
 * clamp(12, 0, 10); // 10
 */
export function clamp(value: number, least = -Infinity, most = Infinity): number {
  return Math.max(least, Math.min(most, value));
}
