import type { Decoration, Paint } from '../primitives/primitives.ts';
import { evaluate } from '../values/math.ts';
import type { Style } from '../values/style.ts';
import { LENGTH_UNITS, split } from '../values/syntax.ts';
import { fontOf, measureText } from './measure.ts';

const STYLE = /^(?:solid|double|dotted|dashed|wavy)$/;
/** The words that are neither a style, a thickness nor a colour. */
const OTHER = /line\b|-error$|^(?:none|blink|auto|from-font)$/;

/** Places the lines of a style's `text-decoration` about where browsers do. */
export function resolveDecoration(
  style: Style,
  paintOf: (color: string) => Paint | null,
): Decoration {
  const { fontSize } = style;
  const words = split(style.textDecoration.toLowerCase());
  const units = { ...LENGTH_UNITS, em: fontSize, '%': fontSize / 100 };
  let [kind, color, size] = ['solid', '', fontSize / 10];
  for (const word of words) {
    const length = evaluate(word, units);
    if (!Number.isNaN(length)) size = Math.round(length);
    else if (STYLE.test(word)) kind = word;
    else if (!OTHER.test(word)) color = word;
  }
  const thickness = Math.max(1, Math.floor(size));
  const ascent = measureText('', fontOf(style)).fontBoundingBoxAscent;
  /** A second line, or a wave, lies further from the letters, in the direction of `away`. */
  const tops = (line: string, top: number, away: number): number[] => {
    if (!words.includes(line)) return [];
    const further = top + (away || 1) * (thickness + 1);
    return kind === 'double' ? [top, further] : [kind === 'wavy' && away ? further : top];
  };
  return {
    under: [
      ...tops('underline', Math.max(1, Math.ceil(size / 2)), 1),
      ...tops('overline', -ascent - thickness, -1),
    ],
    over: tops('line-through', Math.round(-ascent / 3 - size / 2), 0),
    style: kind === 'double' ? 'solid' : kind,
    thickness,
    color: paintOf(color),
  };
}
