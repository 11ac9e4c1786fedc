/**
 * A number from 0 up to 1 that depends only on two integers.
 *
 * @example
 * const jitter = nodes.map((_, i) => hashToUnit(7, i) - 0.5);
 */
export function hashToUnit(seed: number, index: number): number {
  let bits = Math.imul(seed ^ 0x5bd1e995, 0x9e3779b1) + Math.imul(index, 0x85ebca77);
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}
