import { parseCall, parseQuantity, split, splitList, type Units } from './syntax.ts';

const FUNCTIONS: Partial<Record<string, (...values: number[]) => number>> = {
  calc: (value, extra) => (extra === undefined ? value : NaN),
  min: Math.min,
  max: Math.max,
  clamp: (least, value, most, extra) =>
    extra === undefined ? Math.max(least, Math.min(value, most)) : NaN,
};

/** Matches the start of a CSS math function. */
export const MATH_CALL = /\b(?:calc|min|max|clamp)\(/i;

/**
 * The value of a quantity, or of `calc()`, `min()`, `max()` or `clamp()` over quantities. It is
 * `NaN` for anything else. Unlike CSS, it adds plain numbers to lengths, as they stand for px.
 *
 * @example
 * evaluate('calc(2 * 8px + 4)', LENGTH_UNITS); // 20
 */
export function evaluate(text: string, units: Units): number {
  const [name, inside] = parseCall(text[0] === '(' ? `calc${text}` : text);
  if (!name) return parseQuantity(text, units);
  const values = splitList(inside).map((sum) => evaluateSum(sum, units));
  return values.length && Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name]!(...values) : NaN;
}

function evaluateSum(text: string, units: Units): number {
  const words = split(text.replace(/[*/]/g, ' $& '));
  let sum = 0;
  let term = evaluate(words[0] ?? '', units);
  for (let i = 1; i < words.length; i += 2) {
    const [operator, value] = [words[i], evaluate(words[i + 1] ?? '', units)];
    if (operator === '*') term *= value;
    else if (operator === '/') term /= value;
    else if (operator === '+' || operator === '-') {
      sum += term;
      term = operator === '+' ? value : -value;
    } else return NaN;
  }
  return sum + term;
}
