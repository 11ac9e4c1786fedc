import assert from 'node:assert/strict';
import fc from 'fast-check';
import { box } from '../../src/core/math/box.ts';

/** Checks a property on seeded samples. */
export const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 200 });

/** Eighths, which floats hold exactly. */
export const between = (min, max) => fc.integer({ min: min * 8, max: max * 8 }).map((n) => n / 8);

export const boxes = (within, largest) =>
  fc
    .tuple(between(0, within), between(0, within), between(1, largest), between(1, largest))
    .map(([x, y, width, height]) => box(x, y, x + width, y + height));

export function assertClose(actual, expected, tolerance = 1e-6) {
  for (const key of Object.keys(expected)) {
    const message = `${key} is ${actual[key]}, not ${expected[key]}`;
    assert.ok(Math.abs(actual[key] - expected[key]) <= tolerance, message);
  }
}
