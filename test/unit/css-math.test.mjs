import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { evaluate } from '../../src/core/values/math.ts';
import { between, check } from './support.mjs';

const UNITS = { '': 1, px: 1, rem: 16, '%': 2 };

describe('CSS math', () => {
  for (const [text, value] of [
    ['1.5rem', 24],
    ['calc(1rem + 50% * 2)', 216],
    ['CALC((1px + 2px)*4)', 12],
    ['calc(10px - 2px - 3px)', 5],
    ['calc(12px/2/3 - -1e1px)', 12],
    ['min(20%, 30px, 2rem)', 30],
    ['max(1px + 2px, min(9px, 4px))', 4],
    ['clamp(10px, 1%, 20px)', 10],
    ['clamp(30px, 1px, 20px)', 30],
  ]) {
    it(`gives ${value} for ${text}`, () => assert.equal(evaluate(text, UNITS), value));
  }

  for (const text of [
    '',
    'calc()',
    'calc(1px +)',
    'calc(1px+2px)',
    'calc(1px 2px)',
    'calc(1px, 2px)',
    'calc(1furlong)',
    'clamp(1px, 2px)',
    'clamp(1px, 2px, 3px, 4px)',
    'constructor(1)',
    'min(1px, red)',
  ]) {
    it(`refuses "${text}"`, () => assert.equal(evaluate(text, UNITS), NaN));
  }

  it('follows the precedence of arithmetic', () => {
    const n = between(-50, 50);
    check(n, n, n, n, (a, b, c, d) => {
      const text = `calc(${a}px - ${b}px * (${c} + ${d}) / 4 + ${d}px)`;
      return evaluate(text, UNITS) === a - (b * (c + d)) / 4 + d;
    });
  });
});
