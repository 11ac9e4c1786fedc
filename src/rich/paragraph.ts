import {
  bidiLevels,
  type DrawContext,
  measureText,
  reorderByLevel,
  type Style,
  type TextBlock,
} from '../core/extension.ts';
import type { TextStyle } from './attributed-text.ts';
import type { Span } from './blocks.ts';
import type { Breakable, prepareBreakable } from './breaker.ts';
import { graphemeBoundaries } from './graphemes.ts';
import { keepRecent } from './keep-recent.ts';
import { lastPassing } from './last-passing.ts';

/** What text needs of its surroundings, in an element or in a block. */
export type TextContext = Pick<DrawContext, 'style' | 'paint' | 'text' | 'waitFor'>;

/** A style with the theme and the element's own style filled in. */
export type Look = Style & Pick<TextStyle, 'underline' | 'strikethrough'> & { padding: number };

export interface Run {
  readonly span: Span;
  readonly look: Look;
  /** Where it links to, unless that was refused. */
  readonly href?: string;
  /** Its font and line height. */
  readonly face: TextBlock;
  readonly start: number;
  readonly end: number;
}

/** Text in one style and one direction. */
export interface Piece {
  readonly run: Run;
  readonly level: number;
  /** The piece as its only line. */
  readonly block: TextBlock;
  /** With the padding. */
  readonly width: number;
  /** What is drawn in place of its text, standing on the baseline. */
  readonly image?: { readonly element: HTMLImageElement; readonly height: number };
  /** Room that justifying has put after an image. */
  readonly gapAfter?: number;
}

export interface Line {
  readonly start: number;
  readonly text: string;
  /** From left to right. */
  readonly pieces: readonly Piece[];
  readonly width: number;
  readonly height: number;
  readonly ascent: number;
  /** How far its ink can leave its box. */
  readonly reach: number;
}

/** An Arabic letter that reaches for the next, and a next one. */
const JOINED = /^[ئبت-خس-ؿـ-هىيپچکگی]\p{M}*\|[آ-يٱ-ۓ]/u;

/** Two full-width marks in a row share their blank halves, even in different styles. */
const PUNCTUATION = /[\u3001-\u301f\uff01-\uff0f\uff1a-\uff1f]{2}/;

/** What no line is broken in: an ideograph or the like, or a word up to a hyphen. */
const WORD = /[\u2e80-\ud7a3]|[^\u2e80-\ud7a3\u200b\ufffc \n-]+-*/gu;

/** Text in several styles, measured once and broken into lines at any width. */
export class Paragraph {
  readonly runs: readonly Run[];
  /** An empty run in the block's own style. No line is lower than this. */
  readonly strut: Run;
  readonly #text: string;
  readonly #levels: number[] | undefined;
  readonly #breakable: Breakable;
  #leastWidth: number | undefined;
  readonly #lines = new Map<number, Line[]>();

  constructor(
    spans: readonly Span[],
    lookOf: (style?: TextStyle) => Pick<Run, 'look' | 'href'>,
    context: TextContext,
    prepareBreaks: typeof prepareBreakable,
  ) {
    let text = '';
    const runOf = (span: Span): Run => {
      const [{ look, href }, start] = [lookOf(span.style), text.length];
      const own = span.text.replaceAll('\t', '    ');
      text += own;
      // This also has the font loaded, if it needs to be.
      return { span, look, href, face: context.text(own, { font: look }), start, end: text.length };
    };
    this.strut = runOf({ text: '' });
    this.runs = spans.map(runOf);
    this.#text = text;
    this.#levels = bidiLevels(text, context.style.direction === 'rtl');
    this.#breakable = prepareBreaks(
      this.runs.map(({ span, start, end, face, look }) =>
        span.loaded
          ? { width: span.loaded.naturalWidth }
          : {
              text: text.slice(start, end),
              font: face.font,
              letterSpacing: face.letterSpacing,
              extraWidth: 2 * look.padding,
            },
      ),
    );
  }

  get naturalWidth(): number {
    return this.#breakable.naturalWidth;
  }

  /** The width of its longest word. Images shrink, so they do not count. */
  get leastWidth(): number {
    return (this.#leastWidth ??= [...this.#text.matchAll(WORD)].reduce(
      (most, { index, 0: word }) =>
        Math.max(most, this.#line(index, index + word.length, '').width),
      0,
    ));
  }

  linesAt(width: number): Line[] {
    // All widths that break nothing give the same lines.
    const key = width >= this.naturalWidth ? Infinity : width;
    const lines =
      this.#lines.get(key) ??
      this.#breakable.breakAt(key).map(([start, end]) => {
        const hyphenated = /^\u00ad[^\n]/.test(this.#text.slice(end - 1, end + 1));
        return this.#line(start, end, hyphenated ? '-' : '', key);
      });
    return keepRecent(this.#lines, key, lines);
  }

  /** Whether a line ends for lack of room, and not at a newline or the end. */
  wraps({ start, text }: Line): boolean {
    let end = start + text.replace(/\u00ad-$/, '\u00ad').length;
    while (this.#text[end] === ' ') end++;
    return end < this.#text.length && this.#text[end] !== '\n';
  }

  /** As much of a line as fits with an ellipsis after it. */
  cut({ start, text }: Line, width: number): Line {
    const ends = graphemeBoundaries(text.replace(/\u00ad-$/, ''));
    const cutAt = (index: number): Line => this.#line(start, start + ends[index], '…', width);
    return cutAt(lastPassing(ends.length - 1, (index) => cutAt(index).width <= width));
  }

  #line(start: number, end: number, suffix: string, room = Infinity): Line {
    const [all, levels, { runs, strut }] = [this.#text, this.#levels, this];
    while (end > start && ' \n'.includes(all[end - 1])) end--;
    const joiner = (at: number): string =>
      levels &&
      at > start &&
      at < end &&
      JOINED.test(`${/.\p{M}*$/u.exec(all.slice(start, at))}|${all[at]}`)
        ? '\u200d'
        : '';

    const pieces: Piece[] = [];
    let index = lastPassing(runs.length - 1, (i) => runs[i].start <= start);
    for (let from = start, to; from < end; from = to) {
      while (runs[index].end <= from) index++;
      const level = levels?.[from] ?? 0;
      const limit = Math.min(end, runs[index].end);
      for (to = levels ? from : limit; to < limit && levels![to] === level;) to++;
      const piece = pieceOf(runs[index], joiner(from) + all.slice(from, to) + joiner(to), level);
      const pair = to < end ? all.slice(to - 1, to + 1) : '';
      const { loaded } = piece.run.span;
      if (loaded) pieces.push(illustrated(piece, loaded, room));
      else pieces.push(PUNCTUATION.test(pair) ? kerned(piece, pair) : piece);
    }
    if (suffix) {
      const last = pieces.at(-1);
      const level = last && suffix === '-' ? last.level : Number(strut.face.direction === 'rtl');
      pieces.push(pieceOf(last?.run ?? strut, suffix, level));
    }

    let { ascent } = strut.face;
    let [descent, width, reach] = [strut.face.lineHeight - ascent, 0, 0];
    for (const { block, width: own, image } of pieces) {
      const { metrics: m } = block.lines[0];
      const below = block.lineHeight - block.ascent;
      ascent = Math.max(ascent, block.ascent, Math.ceil(image?.height ?? 0));
      descent = Math.max(descent, below);
      width += own;
      reach = Math.max(
        reach,
        m.actualBoundingBoxLeft,
        Math.max(m.actualBoundingBoxRight, m.width) - Math.min(own, m.width),
        Math.max(m.actualBoundingBoxAscent, m.fontBoundingBoxAscent) - block.ascent,
        Math.max(m.actualBoundingBoxDescent, m.fontBoundingBoxDescent) - below,
      );
    }
    const text = all.slice(start, end) + suffix;
    return {
      start,
      text,
      pieces: reorderByLevel(pieces),
      width,
      height: ascent + descent,
      ascent,
      reach,
    };
  }
}

function pieceOf(run: Run, text: string, level: number): Piece {
  const font: TextBlock = { ...run.face, direction: level % 2 ? 'rtl' : 'ltr' };
  const metrics = measureText(text, font);
  const block = { ...font, lines: [{ text, metrics }] };
  return { run, level, block, width: metrics.width + 2 * run.look.padding };
}

/** An image has its own size, unless the line has less room. */
function illustrated(piece: Piece, element: HTMLImageElement, room: number): Piece {
  const width = Math.min(element.naturalWidth, room);
  const height = (element.naturalHeight * width) / element.naturalWidth;
  return { ...piece, width, image: { element, height } };
}

function kerned(piece: Piece, pair: string): Piece {
  const [both, first, second] = [pair, ...pair].map((text) => measureText(text, piece.block).width);
  return { ...piece, width: piece.width + both - first - second };
}
