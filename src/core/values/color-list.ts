import { color } from './css-values.ts';
import { split } from './syntax.ts';
import { text, type ValueType } from './values.ts';

/**
 * The entries of an array, or of text with spaces or commas between them. `top: red` is one.
 *
 * @example
 * colorEntries('red, rgb(0 0 255)'); // ['red', 'rgb(0 0 255)']
 */
export function colorEntries(value: unknown): string[] | undefined {
  const list = text.parse(Array.isArray(value) ? value.map(String).join() : value);
  return list === undefined ? list : split(list.replace(/:\s+/g, ':'), /[\s,]/);
}

export const colorList: ValueType<readonly string[]> = {
  expected: 'colours with spaces or commas between them',
  parse(value) {
    const entries = colorEntries(value);
    // An index into a palette must not slip past an entry that is blank.
    const whole = !Array.isArray(value) || value.length === entries?.length;
    return whole && entries?.every((entry) => color.parse(entry)) ? entries : undefined;
  },
  format: (list) => list.join(' '),
};
