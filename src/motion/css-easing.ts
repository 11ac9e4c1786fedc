import type { Easing } from './easing.ts';

export function cubicBezier(x1: number, y1: number, x2: number, y2: number): Easing {
  const along = (t: number, a: number, b: number): number =>
    3 * t * (1 - t) * ((1 - t) * a + t * b) + t * t * t;
  return (x) => {
    if (x <= 0 || x >= 1) return x;
    let [low, high, t] = [0, 1, x];
    // Newton's method, which gives way to halving wherever it leaves the bracket.
    for (let round = 0; round < 40; round++) {
      const error = along(t, x1, x2) - x;
      if (Math.abs(error) < 1e-9) break;
      if (error < 0) low = t;
      else high = t;
      t -= error / (3 * ((1 - t) ** 2 * x1 + 2 * t * (1 - t) * (x2 - x1) + t * t * (1 - x2)));
      if (!(t > low && t < high)) t = (low + high) / 2;
    }
    return along(t, y1, y2);
  };
}

/** Whether each kind of `steps()` jumps at the start and at the end. */
const JUMPS = new Map([
  ['start', [1, 0]],
  ['end', [0, 1]],
  ['jump-start', [1, 0]],
  ['jump-end', [0, 1]],
  ['jump-both', [1, 1]],
  ['jump-none', [0, 0]],
]);

export function steps(count: number, position = 'end'): Easing | undefined {
  const [first, last] = JUMPS.get(position) ?? [NaN, NaN];
  const jumps = count - 1 + first + last;
  if (!(Number.isInteger(count) && count > 0 && jumps > 0)) return;
  return (x) => Math.min(jumps, Math.floor(x * count + 1e-9) + first) / jumps;
}
