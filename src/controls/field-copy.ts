import { create, type Font, type Rect } from '../core/extension.ts';

export interface FieldStyle extends Font {
  readonly lineHeight: number;
  readonly width: number;
  readonly multiline: boolean;
}

/** The CSS under which a native field, and the copy measured here, set text as the canvas does. */
export function fieldCss({ font, letterSpacing, direction, lineHeight }: FieldStyle): string {
  return `font:${font};line-height:${lineHeight}px;letter-spacing:${letterSpacing}px;direction:${direction};tab-size:1;`;
}

/**
 * Has the browser lay out a hidden copy of some of a field's text. Nothing else would agree with
 * the native field on every line break and on where a caret stands in mixed directions.
 */
export class FieldCopy {
  readonly #host = create('div');
  readonly #block = create('div');
  readonly #content = new Text();
  /** Under zoom, a line is not exactly as high as it was asked to be. */
  readonly #oneLine = create('div', '', new Text('x'));
  readonly #range = new Range();
  readonly #text: string;
  readonly #style: FieldStyle;

  constructor(text: string, style: FieldStyle) {
    this.#text = text;
    this.#style = style;
    this.#content.data = text;
    this.#block.append(this.#content);
    const wrapping = style.multiline ? 'pre-wrap;overflow-wrap:break-word' : 'pre';
    this.#host.style.cssText = `all:initial;position:fixed;top:0;contain:strict;visibility:hidden;width:${style.width}px;${fieldCss(style)}white-space:${wrapping}`;
    this.#host.attachShadow({ mode: 'closed' }).append(this.#oneLine, this.#block);
    // At the top of the page no transform can reach it.
    document.documentElement.append(this.#host);
  }

  get isConnected(): boolean {
    return this.#host.isConnected;
  }

  remove(): void {
    this.#host.remove();
  }

  countLines(): number {
    const heightOf = (element: Element): number => element.getBoundingClientRect().height;
    return Math.round(heightOf(this.#block) / heightOf(this.#oneLine)) || 1;
  }

  /** The rectangles of a range, each as high as its line. */
  rectsOf(start: number, end: number): Rect[] {
    const { width: given, lineHeight } = this.#style;
    const origin = this.#block.getBoundingClientRect();
    const pitch = this.#oneLine.getBoundingClientRect().height;
    const zoom = origin.width / given || 1;
    const range = this.#range;
    range.setStart(this.#content, start);
    range.setEnd(this.#content, end);
    return Array.from(range.getClientRects(), ({ x, y, width, height }) => ({
      x: (x - origin.x) / zoom,
      y: Math.floor((y + height / 2 - origin.y) / pitch) * lineHeight,
      width: width / zoom,
      height: lineHeight,
    }));
  }

  /** Where the caret stands before a character. */
  caretAt(index: number): Rect[] {
    const rects = this.rectsOf(index, index).slice(-1);
    if (index && this.#text[index - 1] !== '\n') return rects;
    // After a newline, Chromium has no rectangle on an empty line, and Firefox has the line before's.
    const { direction, width, lineHeight: height } = this.#style;
    const y = this.lineAt(index) * height;
    // In right-to-left text, WebKit has that of an empty last line beyond the edge.
    return rects[0]?.y === y
      ? [{ ...rects[0], x: Math.min(rects[0].x, width) }]
      : [{ x: direction === 'rtl' ? width : 0, y, width: 0, height }];
  }

  /** The line that a character is on. */
  lineAt(index: number): number {
    // Browsers differ on where a newline is, so those are counted from the character before them.
    let newlines = 0;
    for (let at = index; at >= 0; at--) {
      const isNewline = this.#text[at] === '\n';
      if (isNewline && at < index) newlines++;
      const rect = isNewline ? undefined : this.rectsOf(at, at + 1).at(-1);
      if (rect) return Math.round(rect.y / rect.height) + newlines;
    }
    return newlines;
  }
}
