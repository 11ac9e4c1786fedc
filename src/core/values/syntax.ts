/**
 * Splits CSS text at separators that stand outside brackets and quotes. Drops empty parts.
 *
 * @example
 * split('0 2px rgb(0 0 0)'); // ['0', '2px', 'rgb(0 0 0)']
 */
export function split(text: string, separator: RegExp = /\s/): string[] {
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  let quote = '';
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (char === '\\') i++;
    else if (quote) quote = char === quote ? '' : quote;
    else if (char === '"' || char === "'") quote = char;
    else if (char === '(' || char === '[') depth++;
    else if (char === ')' || char === ']') depth--;
    else if (!depth && separator.test(char)) {
      parts.push(text.slice(start, i));
      start = i + 1;
    }
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

/**
 * Splits CSS text at the commas that stand outside brackets and quotes.
 *
 * @example
 * splitList('red, rgb(0, 0, 0)'); // ['red', 'rgb(0, 0, 0)']
 */
export function splitList(text: string): string[] {
  return split(text, /,/);
}

/**
 * The lower-case name and the inside of `name(...)`, or two empty strings.
 *
 * @example
 * parseCall('Blur(2px)'); // ['blur', '2px']
 */
export function parseCall(text: string): [name: string, inside: string] {
  const [, name = '', inside = ''] = /^([\w-]+)\((.*)\)$/s.exec(text) ?? [];
  return [name.toLowerCase(), inside.trim()];
}

/**
 * The content of a CSS string. Text with no quotes stays as it is.
 *
 * @example
 * unquote('"tiles.png"'); // 'tiles.png'
 */
export function unquote(text: string): string {
  return /^(["']).*\1$/s.test(text) ? text.slice(1, -1).replace(/\\(["'\\])/g, '$1') : text;
}

/** How many of the kit's own unit make one of each CSS unit. */
export type Units = Partial<Record<string, number>>;

export const LENGTH_UNITS: Units = { '': 1, px: 1 };
export const ANGLE_UNITS: Units = { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

/**
 * A number with one of the units, converted; `NaN` for anything else.
 *
 * @example
 * parseQuantity('.5turn', ANGLE_UNITS); // 180
 */
export function parseQuantity(text: string, units: Units): number {
  const match = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z%]*)$/.exec(text.toLowerCase());
  return match ? Number(match[1]) * (units[match[2]] ?? NaN) : NaN;
}

/** The index just past the bracket that closes the call at `start`, or the end of the text. */
export function endOfCall(text: string, start: number): number {
  let end = text.indexOf('(', start) + 1;
  for (let depth = 1; depth && end < text.length; end++) {
    depth += Number(text[end] === '(') - Number(text[end] === ')');
  }
  return end;
}

/**
 * Replaces each `var()` by its value or its fallback. Names with neither stay as they are.
 *
 * @example
 * substituteVariables('1px var(--ink, red)', () => ''); // '1px red'
 */
export function substituteVariables(text: string, lookUp: (name: string) => string): string {
  const start = text.search(/\bvar\(/i);
  if (start < 0) return text;
  const end = endOfCall(text, start);
  const reference = text.slice(start, end);
  const [name = '', ...fallback] = splitList(parseCall(reference)[1]);
  const value = lookUp(name) || substituteVariables(fallback.join(', '), lookUp) || reference;
  return text.slice(0, start) + value + substituteVariables(text.slice(end), lookUp);
}
