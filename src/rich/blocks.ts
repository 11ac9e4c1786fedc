import { LINE_BREAK, type TextAlign } from '../core/extension.ts';
import type { AttributedText, TextSpan, TextStyle } from './attributed-text.ts';

export interface Span extends TextSpan {
  /** The author's element that it was read from. */
  readonly source?: Element;
  /** The image that it stands for. Its text is then one U+FFFC. */
  readonly image?: { readonly src: string; readonly alt: string };
  /** That image, once it can be drawn. */
  readonly loaded?: HTMLImageElement;
}

/** What all three kinds of content become. Lengths are in em. */
export interface Block {
  /** One paragraph, or for a row of a table one for each column. */
  readonly cells: readonly (readonly Span[])[];
  /** What HTML would call it; `th` and `td` are rows of such cells. */
  readonly tag?: string;
  /** Under that of each span. */
  readonly style?: TextStyle;
  readonly aligns?: readonly (TextAlign | null)[];
  /** Room above it. */
  readonly gap?: number;
  readonly indent?: number;
  /** Where the bar of each quote around it stands. */
  readonly bars?: readonly number[];
  /** The bullet or number of the list item that it starts. */
  readonly marker?: string;
  /** How many lists it is in. */
  readonly level?: number;
}

/** How many blocks at the start of two lists are the very same. */
export function countShared(a: readonly Block[], b: readonly Block[]): number {
  if (a === b) return a.length;
  let count = 0;
  while (count < a.length && a[count] === b[count]) count++;
  return count;
}

/** A block for each paragraph. */
export function blocksOfText(value: AttributedText): Block[] {
  const paragraphs: Span[][] = value.length ? [[]] : [];
  for (const { text, style } of value.runs()) {
    text.split(/\r\n?|\n/).forEach((part, i) => {
      if (i) paragraphs.push([]);
      if (part) paragraphs.at(-1)!.push({ text: part, style });
    });
  }
  return paragraphs.map((spans) => ({ cells: [spans] }));
}

/** Collapses white space across spans, as CSS does. */
export function collapseSpaces(spans: readonly Span[]): Span[] {
  const collapsed: Span[] = [];
  const trimLast = (): void => {
    const last = collapsed.pop();
    const text = last?.text.replace(/ $/, '');
    if (text) collapsed.push({ ...last, text });
  };
  for (const span of spans) {
    let text = span.text.replace(/[ \t\r\n\f]+/g, ' ').replaceAll(LINE_BREAK, '\n');
    if (text[0] === '\n') trimLast();
    if (/[ \n]/.test(collapsed.at(-1)?.text.at(-1) ?? ' ')) text = text.replace(/^ /, '');
    if (text) collapsed.push({ ...span, text });
  }
  trimLast();
  return collapsed;
}
