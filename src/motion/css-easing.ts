import { parseQuantity, split } from '../core/extension.ts';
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

/** CSS `linear()`. Each stop is an output, with up to two percentages for its inputs. */
export function linear(stops: readonly string[]): Easing | undefined {
  const inputs: number[] = [];
  const outputs: number[] = [];
  for (const stop of stops) {
    const words = split(stop);
    const places = words.filter((word) => word.endsWith('%'));
    const output = parseQuantity(words.find((word) => !word.endsWith('%')) ?? '', { '': 1 });
    const given = places.map((place) => parseQuantity(place, { '%': 0.01 }));
    if ([output, ...given].includes(NaN) || words.length - given.length > 1 || given.length > 2) {
      return;
    }
    for (const input of given.length ? given : [NaN]) {
      inputs.push(input);
      outputs.push(output);
    }
  }
  if (stops.length < 2) return;
  fillInputs(inputs);
  return (x) => {
    const last = Math.max(
      0,
      inputs.findLastIndex((input) => input <= x),
    );
    const i = Math.min(last, inputs.length - 2);
    const span = inputs[i + 1] - inputs[i];
    if (!span) return outputs[i + 1];
    return outputs[i] + ((outputs[i + 1] - outputs[i]) * (x - inputs[i])) / span;
  };
}

/** Spreads the missing inputs evenly, and lets none be less than the one before. */
function fillInputs(inputs: number[]): void {
  inputs[0] ||= 0;
  if (Number.isNaN(inputs.at(-1))) inputs[inputs.length - 1] = 1;
  let known = 0;
  inputs.forEach((input, i) => {
    if (Number.isNaN(input)) return;
    inputs[i] = Math.max(input, inputs[known]);
    const step = (inputs[i] - inputs[known]) / (i - known);
    for (let j = known + 1; j < i; j++) inputs[j] = inputs[j - 1] + step;
    known = i;
  });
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
