/** Rounds away the error of arithmetic, so that a whole number that went there and back is whole. */
export function denoise(value: number): number {
  return Math.round(value * 1e9) / 1e9 || 0;
}
