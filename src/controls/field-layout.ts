import { create, type Font, type Rect } from '../core/extension.ts';

export interface FieldStyle extends Font {
  readonly lineHeight: number;
  readonly width: number;
  readonly multiline: boolean;
}

export interface FieldLayout {
  readonly lines: string[];
  /** For each range asked about, its rectangles; a caret's has no width. */
  readonly rects: Rect[][];
}

/** The CSS under which a native field, and the copy measured here, set text as the canvas does. */
export function fieldCss({ font, letterSpacing, direction, lineHeight }: FieldStyle): string {
  return `font:${font};line-height:${lineHeight}px;letter-spacing:${letterSpacing}px;direction:${direction};tab-size:1;`;
}

/**
 * Has the browser lay out a copy of a field's text. Nothing else would agree with the native field
 * on every line break and on where a caret stands in mixed directions.
 */
export function layOutField(
  text: string,
  style: FieldStyle,
  ranges: [number, number][],
): FieldLayout {
  // The extra character gives an empty last line something to measure.
  const content = new Text(`${text}\u200b`);
  const copy = create('div', '', content);
  const wrapping = style.multiline ? 'pre-wrap;overflow-wrap:break-word' : 'pre';
  copy.style.cssText = `all:initial;position:fixed;visibility:hidden;width:${style.width}px;${fieldCss(style)}white-space:${wrapping}`;
  // At the top of the page no transform can reach it.
  document.documentElement.append(copy);
  const origin = copy.getBoundingClientRect();
  const zoom = origin.width / style.width || 1;
  const range = new Range();
  const rectsOf = (start: number, end: number): Rect[] => {
    range.setStart(content, start);
    range.setEnd(content, end);
    return Array.from(range.getClientRects(), ({ x, y, width, height }) => ({
      x: (x - origin.x) / zoom,
      y: Math.floor((y + height / 2 - origin.y) / zoom / style.lineHeight) * style.lineHeight,
      width: width / zoom,
      height: style.lineHeight,
    }));
  };

  const lines: string[] = [];
  let offset = 0;
  for (const paragraph of text.split('\n')) {
    const end = offset + paragraph.length;
    const topAt = (index: number): number => rectsOf(index, index + 1).at(-1)?.y ?? 0;
    do {
      const next = style.multiline && offset < end ? firstBelow(offset, end, topAt) : end;
      lines.push(text.slice(offset, next));
      offset = next;
    } while (offset < end);
    offset++;
  }
  const rects = ranges.map(([start, end]) => rectsOf(start, end).slice(start === end ? -1 : 0));
  copy.remove();
  return { lines, rects };
}

/** The first index that is on a later line than `start`, or `end`. */
function firstBelow(start: number, end: number, topAt: (index: number) => number): number {
  const top = topAt(start);
  if (topAt(end - 1) <= top) return end;
  let [low, high] = [start + 1, end - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (topAt(middle) > top) high = middle;
    else low = middle + 1;
  }
  return low;
}
