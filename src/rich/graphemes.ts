/** Below U+0300 nothing joins its neighbour but a carriage return, so only these need segmenting. */
const JOINABLE = /[^]?(?:[\u0300-\uffff\r]+[^]?)+/g;

let segmenter: Intl.Segmenter | undefined;

/** Where each grapheme starts, in UTF-16 units, and then where the text ends. */
export function graphemeBoundaries(text: string): Uint32Array {
  const boundaries = new Uint32Array(text.length + 1);
  let [count, offset] = [0, 0];
  const stepTo = (end: number): void => {
    while (offset < end) boundaries[count++] = offset++;
  };
  for (const match of text.matchAll(JOINABLE)) {
    stepTo(match.index);
    for (const { index } of (segmenter ??= new Intl.Segmenter()).segment(match[0])) {
      boundaries[count++] = offset + index;
    }
    offset += match[0].length;
  }
  stepTo(text.length + 1);
  return boundaries.subarray(0, count);
}
