import { graphemeBoundaries } from './graphemes.ts';
import { lastPassing } from './last-passing.ts';

/** How some text looks. What is left out comes from the element that draws it. */
export interface TextStyle {
  readonly fontFamily?: string;
  /** In px, or in `em` of the text around it. */
  readonly fontSize?: number | string;
  readonly fontWeight?: number | string;
  readonly italic?: boolean;
  /** A multiple of the font size, a length such as `20px`, or `normal`. */
  readonly lineHeight?: number | string;
  readonly letterSpacing?: number;
  readonly fill?: string;
  readonly stroke?: string;
  readonly strokeWidth?: number;
  readonly background?: string;
  /** Room at either side, inside the background, in px. */
  readonly padding?: number;
  readonly opacity?: number;
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
  /** Makes it a link. */
  readonly href?: string;
  /** What it is. `keyword` takes its fill from `--nc-token-keyword-fill`, and so on. */
  readonly token?: string;
  /** Which kind it is. `--nc-variant-*` wins over the token. */
  readonly variant?: string;
  /** How it is now. `--nc-state-*` wins over the variant. */
  readonly state?: string;
}

export interface TextSpan {
  readonly text: string;
  readonly style?: TextStyle;
}

/** The longest stretch of graphemes in one style, from `start` up to but not including `end`. */
export interface TextRun extends Required<TextSpan> {
  readonly start: number;
  readonly end: number;
}

export type TextSource = string | AttributedText | readonly (string | TextSpan)[];

/** Styles that have been copied and frozen, with text that is the same for equal ones. */
const keys = new WeakMap<TextStyle, string>();

function intern(style: TextStyle): TextStyle {
  if (typeof style !== 'object') throw new TypeError('a style is an object');
  if (keys.has(style)) return style;
  const entries = Object.entries(style).filter(([, value]) => value !== undefined);
  const copy = Object.freeze(Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1))));
  keys.set(copy, JSON.stringify(copy));
  return copy;
}

/**
 * Text with style runs. It never changes: each edit returns another. Indices count graphemes.
 *
 * @example
 * new AttributedText('Hello world').apply(6, 11, { fontWeight: 700 }).insert(11, '!');
 */
export class AttributedText {
  /** The text without its styles. */
  readonly text: string;
  /** In graphemes. */
  readonly length: number;
  readonly #boundaries: Uint32Array;
  readonly #runs: { end: number; style: TextStyle }[] = [];

  /** `style` is for the parts that are plain strings. */
  constructor(source: TextSource = '', style?: TextStyle) {
    const spans = spansOf(source, style);
    this.text = spans.map(({ text }) => text).join('');
    this.#boundaries = graphemeBoundaries(this.text);
    this.length = this.#boundaries.length - 1;
    let offset = 0;
    for (const span of spans) {
      if (!span.text) continue;
      offset += span.text.length;
      // A grapheme that several spans share has the style of the first.
      const end = this.indexAt(offset - 1) + 1;
      const [last, own] = [this.#runs.at(-1), intern(span.style ?? {})];
      if (last && keys.get(last.style) === keys.get(own)) last.end = end;
      else if (end !== last?.end) this.#runs.push({ end, style: own });
    }
    // Vue wraps what is not frozen in a proxy, through which private fields cannot be read.
    Object.freeze(this);
  }

  /** The UTF-16 offset in `text` at which a grapheme starts. */
  offsetOf(index: number): number {
    check(index, index, this.length);
    return this.#boundaries[index];
  }

  /** The index of the grapheme that holds a UTF-16 offset. */
  indexAt(offset: number): number {
    check(offset, offset, this.text.length);
    return lastPassing(this.length, (index) => this.#boundaries[index] <= offset);
  }

  /** The runs in a range, cut to it. */
  runs(start = 0, end = this.length): TextRun[] {
    check(start, end, this.length);
    return this.#runs.flatMap((run, i) => {
      const [from, to] = [Math.max(start, this.#runs[i - 1]?.end ?? 0), Math.min(end, run.end)];
      if (from >= to) return [];
      const text = this.text.slice(this.#boundaries[from], this.#boundaries[to]);
      return { start: from, end: to, text, style: run.style };
    });
  }

  /** Styles a range. In a merge, a field that is `undefined` is taken away. */
  apply(
    start: number,
    end: number,
    style: TextStyle,
    mode: 'merge' | 'replace' = 'merge',
  ): AttributedText {
    const styled = this.runs(start, end).map((run) => ({
      text: run.text,
      style: mode === 'replace' ? style : { ...run.style, ...style },
    }));
    return this.replace(start, end, styled);
  }

  /** Without a `style`, plain text takes that of the first grapheme it replaces, or the one before. */
  replace(start: number, end: number, source: TextSource, style?: TextStyle): AttributedText {
    const [replaced] = this.runs(start, end);
    const [before, after] = [this.runs(0, start), this.runs(end)];
    style ??= (replaced ?? before.at(-1) ?? after[0])?.style;
    return new AttributedText([...before, ...spansOf(source, style), ...after]);
  }

  /** Without a `style`, plain text takes that of the grapheme before. */
  insert(index: number, source: TextSource, style?: TextStyle): AttributedText {
    return this.replace(index, index, source, style);
  }

  /** The text without a range. */
  delete(start: number, end: number): AttributedText {
    return this.replace(start, end, '');
  }

  /** A range alone. */
  slice(start?: number, end?: number): AttributedText {
    return new AttributedText(this.runs(start, end));
  }

  /** What the constructor takes. */
  toJSON(): TextSpan[] {
    return this.runs().map(({ text, style }) => ({ text, style }));
  }

  /** The same as `text`. */
  toString(): string {
    return this.text;
  }
}

function spansOf(source: TextSource, style?: TextStyle): TextSpan[] {
  return (source instanceof AttributedText ? source.runs() : [source].flat()).map((part) => {
    if (typeof part === 'string') return { text: part, style };
    if (typeof part?.text !== 'string') throw new TypeError('each span needs a text');
    return part;
  });
}

function check(start: number, end: number, length: number): void {
  if (
    Number.isInteger(start) &&
    Number.isInteger(end) &&
    start >= 0 &&
    start <= end &&
    end <= length
  )
    return;
  throw new RangeError(`${start} to ${end} is not a range within 0 to ${length}`);
}
