import { bidiLevels, reorderByLevel } from './bidi.ts';
import { type Font, mapMetrics, measureText } from './measure.ts';
import type { TextLine } from './text-block.ts';

const SPACE = '[ \\u00a0]';
/** Ideographs, kana and their punctuation, which have no spaces between them. */
const WIDE = '[\\u2e80-\\u312f\\u3190-\\u9fff\\uf900-\\ufaff\\uff00-\\uffef\\u{20000}-\\u{3ffff}]';
/** The places that browsers widen. */
const GAP = new RegExp(`(?<=${SPACE}|${WIDE}\\p{M}*)(?!\\p{M})|(?=${WIDE})`, 'u');

/**
 * How many places in some text justifying widens. Its ends are not among them.
 *
 * @example
 * countGaps('one two three'); // 2
 */
export const countGaps = (text: string): number => Math.max(0, text.split(GAP).length - 1);

/**
 * Widens a line to `width`, as `text-align: justify` does. Each word becomes a piece of its own, so a
 * renderer needs no word spacing. With `endsInGap`, the end of the text takes its share too.
 *
 * @example
 * const block = context.text('one two three');
 * justifyLine(block.lines[0], block, 200).metrics.width; // 200
 */
export function justifyLine(
  line: TextLine,
  font: Font,
  width: number,
  endsInGap = false,
): TextLine {
  const words = line.text.split(GAP);
  const gaps = words.length - Number(!endsInGap);
  // Spaces cannot grow between tab stops.
  if (gaps < 1 || line.pieces) return line;
  const rtl = font.direction === 'rtl';
  const runs = runsOf(words, bidiLevels(line.text, rtl)).map(
    ({ text, level, endsWord }, i, all) => {
      const direction: Font['direction'] = level % 2 ? 'rtl' : 'ltr';
      const metrics = measureText(text, { ...font, direction });
      return {
        text,
        level,
        direction,
        metrics,
        widens: endsWord && (endsInGap || i < all.length - 1),
      };
    },
  );
  const extra = runs.reduce((left, { metrics }) => left - metrics.width, width) / gaps;

  let x = 0;
  const placed = reorderByLevel(runs).map((run) => {
    const gap = run.widens ? extra : 0;
    const left = run.direction === 'rtl' ? x + gap : x;
    x += run.metrics.width + gap;
    return { ...run, left };
  });
  const pieces = placed.map(({ text, direction, metrics, left }, i) => {
    // Each reaches to the next, so that underlines and picking have no holes.
    const right = placed[i + 1]?.left ?? width;
    const start = rtl ? width - right : left;
    return { text, direction, start, metrics: withWidth(metrics, right - left) };
  });
  return { text: line.text, metrics: withWidth(line.metrics, width), pieces };
}

const withWidth = (metrics: TextMetrics, width: number): TextMetrics => ({
  ...mapMetrics(metrics, Number),
  width,
});

/** Cuts words wherever their direction changes. */
function runsOf(
  words: readonly string[],
  levels: readonly number[] = [],
): { text: string; level: number; endsWord: boolean }[] {
  let offset = 0;
  return words.flatMap((word) => {
    const own = levels.slice(offset, (offset += word.length));
    const runs = [];
    for (let from = 0, to = 0; from < word.length; from = to) {
      while (to < word.length && own[to] === own[from]) to++;
      runs.push({
        text: word.slice(from, to),
        level: own[from] ?? 0,
        endsWord: to === word.length,
      });
    }
    return runs;
  });
}
