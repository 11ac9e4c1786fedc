import type { Rect } from '../core/extension.ts';
import { FieldCopy, type FieldStyle } from './field-copy.ts';

/** The part of a field's text that shows. */
export interface FieldView {
  readonly lines: string[];
  /** For each range asked about, its rectangles on those lines; a caret's has no width. */
  readonly rects: Rect[][];
}

/** Whole paragraphs, which wrap the same whatever is around them. */
interface Passage {
  start: number;
  readonly length: number;
  lineCount: number;
  /** Where its lines start within it, for those that have been in view. */
  readonly lineStarts: Map<number, number>;
}

/** A passage ends at the first newline after this many characters. */
const PASSAGE_LENGTH = 2000;
/** A longer passage is slow to lay out, so its copy is kept while it is in view. */
const KEPT_LENGTH = 10_000;

/** A field's text in one style. An edit lays out only the passages that it changed. */
export class FieldLayout {
  readonly #style: FieldStyle;
  readonly #copies = new Map<Passage, FieldCopy>();
  #text: string | undefined;
  #passages: Passage[] = [];
  #last: { key: string; view: FieldView } | undefined;

  constructor(style: FieldStyle) {
    this.#style = style;
  }

  /** `count` lines of a text from line `first`, and where some ranges of it lie. */
  view(text: string, first: number, count: number, ranges: [number, number][]): FieldView {
    const key = String([first, count, ranges]);
    if (text !== this.#text) this.#setText(text);
    else if (key === this.#last?.key) return this.#last.view;

    const view: FieldView = { lines: [], rects: ranges.map(() => []) };
    const kept = new Set<Passage>();
    let top = 0;
    for (const passage of this.#passages) {
      const [from, to] = [
        Math.max(0, first - top),
        Math.min(passage.lineCount, first + count - top),
      ];
      if (from < to) {
        const starts = Array.from({ length: to - from + 1 }, (_, i) => {
          return passage.start + this.#lineStart(passage, from + i);
        });
        for (let i = 1; i < starts.length; i++)
          view.lines.push(text.slice(starts[i - 1], starts[i]).replace(/\n$/, ''));
        ranges.forEach((range, i) => {
          for (const rect of this.#rectsOf(passage, range, starts[0], starts.at(-1)!))
            view.rects[i].push({ ...rect, y: rect.y + top * this.#style.lineHeight });
        });
        if (passage.length > KEPT_LENGTH && this.#style.multiline) kept.add(passage);
      }
      top += passage.lineCount;
    }
    this.#removeCopies(kept);
    this.#last = { key, view };
    return view;
  }

  dispose(): void {
    this.#removeCopies(new Set());
  }

  #removeCopies(kept: ReadonlySet<Passage>): void {
    for (const [passage, copy] of this.#copies) {
      if (kept.has(passage)) continue;
      copy.remove();
      this.#copies.delete(passage);
    }
  }

  #setText(text: string): void {
    const [old, passages] = [this.#text ?? '', this.#passages];
    const shift = text.length - old.length;
    const isAt = ({ start, length }: Passage, at: number): boolean =>
      text.slice(at, at + length) === old.slice(start, start + length);

    let [head, from] = [0, 0];
    while (head < passages.length - 1 && isAt(passages[head], from))
      from += passages[head++].length;
    // The end of the text counts as a character of the last passage.
    let [tail, to] = [passages.length, text.length + 1];
    while (tail > head) {
      const at = passages[tail - 1].start + shift;
      if (at < from || text[at - 1] !== '\n' || !isAt(passages[tail - 1], at)) break;
      passages[--tail].start = to = at;
    }

    const added: Passage[] = [];
    for (let start = from, end; start < to; start = end) {
      const newline = this.#style.multiline ? text.indexOf('\n', start + PASSAGE_LENGTH) : -1;
      end = newline < 0 ? to : Math.min(to, newline + 1);
      added.push({ start, length: end - start, lineCount: 1, lineStarts: new Map() });
    }
    this.#text = text;
    this.#passages = [...passages.slice(0, head), ...added, ...passages.slice(tail)];
    if (!this.#style.multiline) return;
    // All are in the page before any is measured, so that it is laid out once.
    const copies = added.map((passage) => this.#copyOf(passage));
    added.forEach((passage, i) => (passage.lineCount = copies[i].countLines()));
  }

  #copyOf(passage: Passage): FieldCopy {
    let copy = this.#copies.get(passage);
    if (copy?.isConnected) return copy;
    const { start, length } = passage;
    // The extra character gives an empty last line something to measure.
    const text = this.#text!.slice(start, start + length).padEnd(length, '\u200b');
    this.#copies.set(passage, (copy = new FieldCopy(text, this.#style)));
    return copy;
  }

  #lineStart(passage: Passage, line: number): number {
    const { length, lineCount, lineStarts } = passage;
    if (line === 0) return 0;
    if (line === lineCount) return length;
    let start = lineStarts.get(line);
    if (start === undefined) {
      const copy = this.#copyOf(passage);
      const average = length / lineCount;
      const guess = (lineStarts.get(line - 1) ?? (line - 1) * average) + average;
      start = firstPassing(length, Math.round(guess), (index) => copy.lineAt(index) >= line);
      lineStarts.set(line, start);
    }
    return start;
  }

  /** The rectangles of as much of a range as lies between `from` and `to` in a passage. */
  #rectsOf(passage: Passage, [start, end]: [number, number], from: number, to: number): Rect[] {
    const isCaret = start === end;
    [from, to] = [Math.max(from, start) - passage.start, Math.min(to, end) - passage.start];
    if (isCaret ? from !== to || from === passage.length : from >= to) return [];
    const copy = this.#copyOf(passage);
    return isCaret ? copy.caretAt(from) : copy.rectsOf(from, to);
  }
}

/** The first index below `length` that passes, or `length`. A close guess makes for few tests. */
function firstPassing(length: number, guess: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, length];
  for (let at = guess, step = 2; low < high; step *= 2) {
    if (at < low || at >= high) at = (low + high) >> 1;
    if (passes(at)) [high, at] = [at, at - step];
    else [low, at] = [at + 1, at + step];
  }
  return low;
}
