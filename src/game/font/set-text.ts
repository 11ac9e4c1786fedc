import type { BitmapFont, Glyph } from './font.ts';

/** Glyphs and where the pen is for each, in the font's own pixels. */
export interface GlyphLine {
  readonly text: string;
  readonly glyphs: readonly (readonly [Glyph, number])[];
  readonly width: number;
}

/** Lets text fit a width that was measured from it. */
const SLACK = 1e-6;

/** Sets a paragraph in lines no wider than `width`, breaking at spaces. Unknown letters are skipped. */
export function setParagraph(
  font: BitmapFont,
  text: string,
  width: number,
  spacing: number,
): GlyphLine[] {
  const set = (part: string): GlyphLine => setLine(font, part, spacing);
  if (width === Infinity) return [set(text)];
  const [first, ...words] = text.split(' ');
  const lines = [set(first)];
  for (const word of words) {
    const longer = set(`${lines.at(-1)!.text} ${word}`);
    if (longer.width <= width + SLACK) lines[lines.length - 1] = longer;
    else lines.push(set(word));
  }
  return lines;
}

function setLine(font: BitmapFont, text: string, spacing: number): GlyphLine {
  const glyphs: [Glyph, number][] = [];
  let [pen, before] = [0, 0];
  for (const letter of text) {
    const code = letter.codePointAt(0)!;
    const glyph = font.glyphs.get(code) ?? (letter === '\xa0' ? font.glyphs.get(32) : undefined);
    if (!glyph) continue;
    pen += glyph.kerning.get(before) ?? 0;
    glyphs.push([glyph, pen]);
    pen += glyph.advance + spacing;
    before = code;
  }
  return { text, glyphs, width: pen };
}
