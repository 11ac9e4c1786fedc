/**
 * Rounds away the error of arithmetic, so that a whole number that went there and back is whole.
 *
 * @example
 * denoise(0.1 + 0.2); // 0.3
 */
export function denoise(value: number): number {
  return Math.round(value * 1e9) / 1e9 || 0;
}
