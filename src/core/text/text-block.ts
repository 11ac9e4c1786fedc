import type { Decoration } from '../primitives/primitives.ts';
import type { Style } from '../values/style.ts';
import { breakLines, justified, wordsOf } from './line-breaker.ts';
import { type Font, fontOf, mapMetrics, measureText } from './measure.ts';
import { transformText } from './transform-text.ts';

/** Stands for a `<br>`, which breaks the line however white space is treated. */
export const LINE_BREAK = '\u2028';

export type WhiteSpace = 'normal' | 'pre-line' | 'pre-wrap';

export interface TextOptions {
  /** Lines wrap to fit this. */
  readonly width?: number;
  /** Text beyond this many lines is cut, and an ellipsis marks the place. */
  readonly maxLines?: number;
  readonly whiteSpace?: WhiteSpace;
  /** Widens each line that wraps to `width`. */
  readonly justify?: boolean;
  /** Differences from the element's own font. */
  readonly font?: Partial<Style>;
}

export interface TextLine {
  readonly text: string;
  readonly metrics: TextMetrics;
  /** The pieces between its tabs or widened gaps, each with its distance from the start. @internal */
  readonly pieces?: readonly (TextLine & { readonly start: number } & Partial<
      Pick<Font, 'direction'>
    >)[];
}

/** Text broken into lines and measured, but not yet placed. */
export interface TextBlock extends Font {
  readonly lines: readonly TextLine[];
  /** Of the widest line. */
  readonly width: number;
  readonly height: number;
  readonly lineHeight: number;
  /** From the top of a line to its alphabetic baseline. */
  readonly ascent: number;
  /** Some line is too wide, because the line breaker has not loaded. @internal */
  readonly unbroken?: boolean;
  /** @internal */
  readonly decoration?: Decoration;
}

/** The browser's layout unit. It lets text fit a width that was measured from it and rounded. */
const SLACK = 1 / 64;
/** Spaces from one tab stop to the next, as CSS has by default. */
const TAB_SIZE = 8;

/**
 * Breaks text into lines and measures it. In `draw`, use `context.text`, which also waits for fonts.
 *
 * @example
 * layOutText('one\ntwo', INITIAL_STYLE, { whiteSpace: 'pre-line' }).lines.length; // 2
 */
export function layOutText(content: string, style: Style, options: TextOptions): TextBlock {
  const { width = Infinity, maxLines, whiteSpace = 'normal' } = options;
  const font = fontOf(style);
  const lineOf = (text: string): TextLine => measureLine(text, font);
  const slack = SLACK * Math.min(1, style.fontSize);
  const fits = (line: TextLine): boolean => line.metrics.width <= width + slack;

  let unbroken = false;
  const paragraphs = paragraphsOf(transformText(content, style), whiteSpace);
  let lines = paragraphs.flatMap((paragraph) => {
    const whole = lineOf(paragraph);
    // A single line is cut wherever it ends, which needs no line breaker.
    if (fits(whole) || maxLines === 1) return whole;
    const broken = breakLines(paragraph, font, width);
    unbroken ||= !broken;
    if (!broken || !options.justify) return broken?.map(lineOf) ?? whole;
    return broken
      .map(lineOf)
      .map((line, i) => (i < broken.length - 1 ? justified(line, font, width) : line));
  });
  if (maxLines && (lines.length > maxLines || (maxLines === 1 && !lines.every(fits)))) {
    lines = lines.slice(0, maxLines);
    lines.push(withEllipsis(lines.pop()!.text, lineOf, fits));
  }

  const { fontBoundingBoxAscent: up, fontBoundingBoxDescent: down } = (lines[0] ?? lineOf(''))
    .metrics;
  const lineHeight = resolveLineHeight(style) ?? up + down;
  return {
    ...font,
    lines,
    width: lines.reduce((widest, line) => Math.max(widest, line.metrics.width), 0),
    height: lines.length * lineHeight,
    lineHeight,
    ascent: up + (lineHeight - up - down) / 2,
    unbroken,
  };
}

/**
 * The least width at which no word breaks. It is 0 until the line breaker has loaded, which text
 * that is then too narrow sees to.
 */
export function minContentWidth(content: string, style: Style, options: TextOptions): number {
  const font = fontOf(style);
  return paragraphsOf(transformText(content, style), options.whiteSpace ?? 'normal')
    .flatMap((paragraph) => (options.maxLines === 1 ? paragraph : wordsOf(paragraph, font)))
    .reduce((widest, word) => Math.max(widest, measureLine(word, font).metrics.width), 0);
}

function measureLine(text: string, font: Font): TextLine {
  if (!text.includes('\t')) return { text, metrics: measureText(text, font) };
  const space = measureText(' ', font).width;
  const tab = TAB_SIZE * space;
  let width = 0;
  const pieces = text.split('\t').map((piece, i) => {
    // A stop that is too near is passed over.
    const start = i && tab > 0 ? Math.ceil((width + space / 2) / tab) * tab : width;
    const line = measureLine(piece, font);
    width = start + line.metrics.width;
    return { ...line, start };
  });
  const metrics = { ...mapMetrics(measureText('', font), Number), width };
  return { text, metrics, pieces };
}

function resolveLineHeight({ lineHeight, fontSize }: Style): number | undefined {
  if (typeof lineHeight === 'number') return lineHeight * fontSize;
  return lineHeight === 'normal' ? undefined : parseFloat(lineHeight);
}

/** Splits at forced breaks, and collapses white space as the CSS value of the same name does. */
function paragraphsOf(content: string, whiteSpace: WhiteSpace): string[] {
  const breaks = whiteSpace === 'normal' ? LINE_BREAK : new RegExp(`\r\n|[\r\n${LINE_BREAK}]`);
  const paragraphs = content
    .split(breaks)
    .map((text) =>
      whiteSpace === 'pre-wrap' ? text : text.replace(/[ \t\n\r\f]+/g, ' ').replace(/^ | $/g, ''),
    );
  if (!paragraphs.at(-1)) paragraphs.pop();
  return paragraphs;
}

/** The longest run of whole graphemes that fits with an ellipsis after it. */
function withEllipsis(
  text: string,
  lineOf: (text: string) => TextLine,
  fits: (line: TextLine) => boolean,
): TextLine {
  const ends = [...Array.from(new Intl.Segmenter().segment(text), (g) => g.index), text.length];
  const cutAt = (i: number): TextLine => lineOf(`${text.slice(0, ends[i]).trimEnd()}…`);
  let [low, high] = [0, ends.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(cutAt(middle))) low = middle;
    else high = middle - 1;
  }
  return cutAt(low);
}
