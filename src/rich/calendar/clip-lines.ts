import { graphemeBoundaries } from '../graphemes.ts';
import { lastPassing } from '../last-passing.ts';

/**
 * The start of a text on up to `count` lines that fit. They break between words where they can, and
 * the last is cut with no ellipsis, which in a narrow box would leave no room for letters.
 */
export function clipLines(text: string, count: number, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  let rest = text.replace(/\s+/g, ' ').trim();
  while (rest && lines.length < count) {
    const ends = graphemeBoundaries(rest);
    let end = ends[lastPassing(ends.length - 1, (i) => fits(rest.slice(0, ends[i])))];
    if (!end) break;
    const space = rest.lastIndexOf(' ', end);
    if (end < rest.length && space > 0 && lines.length < count - 1) end = space;
    lines.push(rest.slice(0, end).trimEnd());
    rest = rest.slice(end).trimStart();
  }
  return lines;
}
