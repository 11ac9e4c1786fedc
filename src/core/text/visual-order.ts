type Direction = 'ltr' | 'rtl';

/** Letters of these scripts run from the right, and some join, so only words can be set apart. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

/**
 * The letters or words of a line from left to right, each with its direction. It is the Unicode
 * bidirectional algorithm for text with no explicit embedding.
 */
export function inVisualOrder(text: string, base: Direction): [string, Direction][] {
  const byWord = RIGHT_TO_LEFT.test(text);
  const segmenter = new Intl.Segmenter([], { granularity: byWord ? 'word' : 'grapheme' });
  const parts = Array.from(segmenter.segment(text), ({ segment }) => segment);
  // A whole number goes with the words around it, but single digits have to keep their order.
  const leftToRight = byWord ? /\p{L}/u : /[\p{L}\p{N}]/u;
  const strong = parts.map((part) =>
    RIGHT_TO_LEFT.test(part) ? 'rtl' : leftToRight.test(part) ? 'ltr' : undefined,
  );
  const ordered: [string, Direction][] = [];
  let previous = base;
  let runStart = 0;
  parts.forEach((part, i) => {
    const next = strong.find((direction, k) => k >= i && direction) ?? base;
    const direction = strong[i] ?? (next === previous ? next : base);
    previous = strong[i] ?? previous;
    if (direction === base) runStart = ordered.push([part, direction]);
    else ordered.splice(runStart, 0, [part, direction]);
  });
  return base === 'rtl' ? ordered.reverse() : ordered;
}
