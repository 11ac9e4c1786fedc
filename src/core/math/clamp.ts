/** Where the two limits cross, the least wins, as in CSS. */
export function clamp(value: number, least = -Infinity, most = Infinity): number {
  return Math.max(least, Math.min(most, value));
}
