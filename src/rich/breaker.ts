// Loaded on first need. It is the line breaker of plain text, given several fonts at once.
import {
  materializeRichInlineLineRange,
  measureRichInlineStats,
  prepareRichInline,
  type RichInlineBox,
  type RichInlineItem,
  walkRichInlineLineRanges,
} from '@chenglou/pretext/rich-inline';

export interface Breakable {
  /** Its width when only newlines break it. */
  readonly naturalWidth: number;
  /** Where each line starts and ends in the items' joined text. */
  breakAt(width: number): [start: number, end: number][];
}

/** A box counts as one character. */
export function prepareBreakable(items: (RichInlineItem | RichInlineBox)[]): Breakable {
  const prepared = prepareRichInline(items, { whiteSpace: 'pre-wrap' });
  const starts = [0];
  for (const { text } of items) starts.push(starts.at(-1)! + (text?.length ?? 1));
  return {
    naturalWidth: measureRichInlineStats(prepared, Infinity).maxLineWidth,
    breakAt(width) {
      const lines: [number, number][] = [];
      walkRichInlineLineRanges(prepared, width, (range) => {
        const { fragments } = materializeRichInlineLineRange(prepared, range);
        const [first, last] = [fragments[0], fragments.at(-1)];
        lines.push(
          last
            ? [
                starts[first.itemIndex] + first.sourceStart,
                starts[last.itemIndex] +
                  (items[last.itemIndex].text === undefined ? 1 : last.sourceEnd),
              ]
            : [0, 0],
        );
      });
      return lines.length ? lines : [[0, 0]];
    },
  };
}
