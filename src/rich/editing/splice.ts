import { AttributedText, type TextStyle } from '../attributed-text.ts';

/** From one UTF-16 offset up to another, as the DOM counts. */
export type TextRange = readonly [from: number, to: number];

/** The graphemes that a range touches. */
function graphemesIn(text: AttributedText, [from, to]: TextRange): [start: number, end: number] {
  const last = text.indexAt(to);
  return [text.indexAt(from), text.offsetOf(last) < to ? last + 1 : last];
}

/** The style that text typed over a range takes. */
export function styleAt(text: AttributedText, range: TextRange): TextStyle {
  const [start, end] = graphemesIn(text, range);
  const [before, after] = [text.runs(0, start).at(-1)?.style, text.runs(start)[0]?.style];
  if (start < end) return after;
  // A link does not grow at its ends.
  const [outside] = [before, after].filter(
    (style) => style && (!style.href || before?.href === after?.href),
  );
  return outside ?? {};
}

/** Replaces a range, which can begin or end inside a grapheme. */
export function splice(
  text: AttributedText,
  range: TextRange,
  insert: string,
  style = styleAt(text, range),
): AttributedText {
  const [start, end] = graphemesIn(text, range);
  const head = text.text.slice(text.offsetOf(start), range[0]);
  const tail = text.text.slice(range[1], text.offsetOf(end));
  return text.replace(start, end, head + insert + tail, style);
}

export function restyle(
  text: AttributedText,
  range: TextRange,
  change: (style: TextStyle) => TextStyle,
): AttributedText {
  const [start, end] = graphemesIn(text, range);
  const runs = text.runs(start, end).map((run) => ({ text: run.text, style: change(run.style) }));
  return text.replace(start, end, runs);
}

/** The one replacement that makes a string into another. Among equal letters, it ends at the caret. */
export function difference(before: string, after: string, caret: number): [TextRange, string] {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (
    tail < Math.min(most, after.length - caret) &&
    before.at(-1 - tail) === after.at(-1 - tail)
  )
    tail++;
  while (head < most - tail && before[head] === after[head]) head++;
  return [[head, before.length - tail], after.slice(head, after.length - tail)];
}

export const withNewlines = (text: string): string => text.replace(/\r\n?/g, '\n');

export const normalized = (text: AttributedText): AttributedText =>
  new AttributedText(text.runs().map((run) => ({ ...run, text: withNewlines(run.text) })));
