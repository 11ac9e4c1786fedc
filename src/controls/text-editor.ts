import {
  boxOfRect,
  createPart,
  currentFontEpoch,
  type DrawContext,
  type Drawing,
  fontOf,
  GEOMETRY,
  isTag,
  measureText,
  pathPrimitive,
  placeText,
  prefersReducedMotion,
  type Primitive,
  type Rect,
  rectOutline,
  type SceneNode,
  type Style,
} from '../core/extension.ts';
import { fieldCss, type FieldStyle } from './field-copy.ts';
import { FieldLayout, type FieldView } from './field-layout.ts';

export type Field = HTMLInputElement | HTMLTextAreaElement;

const BLINK = 530;
const CARET_WIDTH = 1.5;

export const fieldLineHeight = ({ fontSize }: Style): number => Math.round(fontSize * 1.4);

/**
 * Draws a native text field's content, caret and selection. The field lies unseen in the same
 * place and font, so the browser does all the editing: mouse, keys, clipboard, undo and IME.
 */
export class TextEditor {
  readonly #field: Field;
  readonly #part: SceneNode;
  readonly #area: () => Rect;
  #focus: AbortController | undefined;
  #blink: number | undefined;
  #caretOn = true;
  #composition: [start: number, end: number] | undefined;
  #layout: { key: string; value: FieldLayout } | undefined;

  /** `area` gives the room for the text, in the owner's space. */
  constructor(owner: SceneNode, field: Field, area: () => Rect) {
    this.#field = field;
    this.#area = area;
    this.#part = createPart(owner, (context) => this.#draw(context));
    field.addEventListener('focus', () => {
      const { signal } = (this.#focus ??= new AbortController());
      // Browsers differ in which of the two they tell.
      for (const target of [field.ownerDocument, field])
        target.addEventListener('selectionchange', this.#changed, { signal });
      this.#changed();
    });
    field.addEventListener('blur', () => this.#blurred());
    for (const type of ['input', 'scroll', 'select']) field.addEventListener(type, this.#changed);
    field.addEventListener('compositionstart', () => {
      this.#composition = [field.selectionStart!, field.selectionStart!];
    });
    field.addEventListener('compositionupdate', (event) => {
      const [start] = this.#composition ?? [0];
      this.#composition = [start, start + (event as CompositionEvent).data.length];
    });
    field.addEventListener('compositionend', () => {
      this.#composition = undefined;
      this.#changed();
    });
  }

  hostDisconnected(): void {
    this.#layout?.value.dispose();
    this.#layout = undefined;
    this.#blurred();
  }

  #blurred(): void {
    this.#focus?.abort();
    this.#focus = undefined;
    this.#changed();
  }

  readonly #changed = (): void => {
    clearInterval(this.#blink);
    this.#caretOn = true;
    this.#part.mark(GEOMETRY);
    if (!this.#focus || prefersReducedMotion()) return;
    this.#blink = setInterval(() => {
      this.#caretOn = !this.#caretOn;
      this.#part.mark(GEOMETRY);
    }, BLINK);
  };

  #draw(context: DrawContext): Drawing {
    const field = this.#field;
    const area = this.#area();
    const { style } = context;
    const lineHeight = fieldLineHeight(style);
    const multiline = isTag(field, 'textarea');
    const font: FieldStyle = { ...fontOf(style), lineHeight, width: area.width, multiline };
    const { x, y, width, height } = area;
    field.style.cssText = `${fieldCss(font)}--x:${x}px;--y:${y}px;--width:${width}px;--height:${height}px`;

    const value = field.type === 'password' ? '•'.repeat(field.value.length) : field.value;
    const shown = value || field.placeholder;
    // This is what has the part drawn again when a web font arrives.
    const { ascent } = context.text(shown.slice(0, 200) || ' x', {
      font: { lineHeight: `${lineHeight}px` },
    });

    const left = x - field.scrollLeft;
    const top = multiline ? y - field.scrollTop : y + Math.round((height - lineHeight) / 2);
    const paint = (color: string, share = 100): ReturnType<DrawContext['paint']> =>
      context.paint(`color-mix(in srgb, ${color} ${share}%, transparent)`, boxOfRect(area));
    const bar = (rect: Rect, color: string, share?: number): Primitive =>
      pathPrimitive(
        rectOutline(left + rect.x, top + rect.y, rect.width, rect.height),
        paint(color, share),
      );
    const first = Math.max(0, Math.floor((y - top) / lineHeight));
    const { lines, rects } = this.#view(shown, font, first, Math.ceil(height / lineHeight) + 1);
    const [selection = [], composition = []] = rects;
    const block = {
      ...font,
      ascent,
      height,
      lines: lines.map((text) => ({ text, metrics: measureText(text, font) })),
    };
    const ink = paint(style.text, field.disabled ? 45 : value ? 100 : 60);
    const collapsed = field.selectionStart === field.selectionEnd;
    const carets = collapsed && this.#caretOn ? selection : [];
    return {
      // The caret can stand just outside either end.
      outline: rectOutline(x - CARET_WIDTH, y, width + 2 * CARET_WIDTH, height),
      clips: true,
      primitives: [
        ...(collapsed ? [] : selection.map((rect) => bar(rect, style.accent, 30))),
        ...placeText(block, { x: left, y: top + first * lineHeight, width }, 'start', ink),
        ...composition.map((rect) =>
          bar({ ...rect, y: rect.y + lineHeight - 2, height: 1 }, style.text),
        ),
        ...carets.map((rect) =>
          bar(
            {
              x: rect.x - CARET_WIDTH / 2,
              y: rect.y + 2,
              width: CARET_WIDTH,
              height: lineHeight - 4,
            },
            style.text,
          ),
        ),
      ],
    };
  }

  #view(text: string, font: FieldStyle, first: number, count: number): FieldView {
    const { selectionStart, selectionEnd } = this.#field;
    const ranges: [number, number][] = this.#focus ? [[selectionStart!, selectionEnd!]] : [];
    if (this.#focus && this.#composition && this.#composition[1] <= text.length)
      ranges.push(this.#composition);
    if (!font.multiline && !ranges.length) return { lines: [text], rects: [] };
    // Lines can wrap elsewhere once a font's file arrives, or the page is zoomed.
    const key = JSON.stringify([font, currentFontEpoch(), devicePixelRatio]);
    if (key !== this.#layout?.key) {
      this.#layout?.value.dispose();
      this.#layout = { key, value: new FieldLayout(font) };
    }
    return this.#layout.value.view(text, first, count, ranges);
  }
}
