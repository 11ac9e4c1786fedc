import { COORDINATES, type PathOutline } from '../../geometry/outline.ts';
import type { Matrix } from '../../math/matrix.ts';

/** Those that are `false` or `undefined` are left out. */
export type Attributes = Record<string, string | number | false | undefined>;

/** Seven digits are all that a viewer's floats hold. */
export const short = (value: number): number => Number(value.toPrecision(7));

/** By code unit, since WebKit misses lone surrogates under the `u` flag. */
const PAIR_OR_FORBIDDEN = /([\ud800-\udbff][\udc00-\udfff])|[^\t\n\r -~\xa0-\ud7ff\ue000-\ufffd]/g;

/** Escapes text, and drops the characters that XML cannot hold at all. */
export function escapeXml(text: string): string {
  return text
    .replace(PAIR_OR_FORBIDDEN, '$1')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function nameWith(name: string, attributes: Attributes): string {
  for (const [key, value] of Object.entries(attributes)) {
    if (value === false || value === undefined) continue;
    name += ` ${key}="${typeof value === 'number' ? short(value) : escapeXml(value)}"`;
  }
  return name;
}

export const openGroup = (attributes: Attributes): string => `<${nameWith('g', attributes)}>`;

/** An element. Its content is markup. */
export function tag(name: string, attributes: Attributes, content = ''): string {
  return `<${nameWith(name, attributes)}${content ? `>${content}</${name}>` : '/>'}`;
}

export function svgTransform({ a, b, c, d, e, f }: Matrix): string | false {
  if (a !== 1 || b || c || d !== 1) return `matrix(${[a, b, c, d, e, f].map(short).join(' ')})`;
  return !!(e || f) && `translate(${short(e)} ${short(f)})`;
}

export function pathData({ verbs, coordinates }: PathOutline): string {
  let next = 0;
  return verbs.replace(/[MLC]/g, (verb) => {
    const numbers = coordinates.slice(next, (next += COORDINATES[verb]));
    return verb + numbers.map(short).join(' ');
  });
}
