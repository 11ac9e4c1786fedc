import { evaluate, MATH_CALL } from '../values/math.ts';
import { endOfCall, LENGTH_UNITS } from '../values/syntax.ts';

const RELATIVE_UNIT = 'r?(?:em|ex|ch|lh)|(?:[dls]?v|cq)(?:[whib]|min|max)|cm|mm|in|pt|pc';
const DIMENSION = new RegExp(
  String.raw`"[^"]*"|'[^']*'|(?<![\w#.])(\d*\.?\d+(?:e[+-]?\d+)?)(${RELATIVE_UNIT})\b`,
  'gi',
);
const RELATIVE = new RegExp(String.raw`\bvar\(|\d(?:${RELATIVE_UNIT})\b`, 'i');

/** Whether some text has a variable or a relative unit in it. */
export const isRelative = (text: string): boolean => RELATIVE.test(text);

/** Whether an attribute's value means something only with the CSS around its element, or is math. */
export function isExpression(value: unknown): value is string {
  return typeof value === 'string' && (isRelative(value) || MATH_CALL.test(value));
}

/**
 * Turns every length in some text into px, and works out its math. Math with a percentage in it
 * stays, since that needs a box.
 */
export function inPixels(text: string, sizeOf: (unit: string) => number): string {
  const converted = text.replace(DIMENSION, (token, amount?: string, unit?: string) =>
    unit ? `${Number(amount) * sizeOf(unit.toLowerCase())}px` : token,
  );
  return withoutMath(converted);
}

function withoutMath(text: string): string {
  const start = text.search(MATH_CALL);
  if (start < 0) return text;
  const end = endOfCall(text, start);
  const call = text.slice(start, end);
  const value = evaluate(call, LENGTH_UNITS);
  const result = Number.isNaN(value) ? call : `${value}${/px/i.test(call) ? 'px' : ''}`;
  return text.slice(0, start) + result + withoutMath(text.slice(end));
}
