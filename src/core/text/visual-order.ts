import { bidiLevels, hasRightToLeft, reorderByLevel } from './bidi.ts';

type Direction = 'ltr' | 'rtl';

/** The letters or words of a line from left to right, each with its direction. */
export function inVisualOrder(text: string, base: Direction): [string, Direction][] {
  const levels = bidiLevels(text, base === 'rtl');
  // Some right-to-left scripts join their letters, so there only words can be set apart.
  const granularity = hasRightToLeft(text) ? 'word' : 'grapheme';
  const pieces = Array.from(
    new Intl.Segmenter([], { granularity }).segment(text),
    ({ segment, index }) => ({ segment, level: levels?.[index] ?? 0 }),
  );
  return reorderByLevel(pieces).map(({ segment, level }) => [segment, level % 2 ? 'rtl' : 'ltr']);
}
