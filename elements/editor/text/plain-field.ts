import {
  create,
  type DrawContext,
  GEOMETRY,
  NODE,
  readTextContent,
} from '../../../src/core/extension.ts';
import { plainTextOf, writeText } from '../../../src/editor/text-content.ts';
import { fieldCss } from '../../../src/editor/text-field.ts';
import type { TextField } from '../../core/text-editor.ts';
import type { NcText } from '../../core/text.ts';

/** The text area through which an `<nc-text>` is edited. */
export class PlainField implements TextField {
  readonly element = create('textarea', 'editor');
  readonly #text: NcText;
  readonly #before: string;
  /** The element's text when the field last agreed with it. */
  #content: string;
  #css = '';

  constructor(text: NcText) {
    const { element } = this;
    this.#text = text;
    this.#content = readTextContent(text);
    element.value = plainTextOf(text, text.whiteSpace);
    element.ariaLabel = this.#before = element.value;
    // The field's own event goes on from here, as the element's.
    element.addEventListener('input', () => {
      writeText(text, element.value, text.whiteSpace);
      this.#content = readTextContent(text);
      text[NODE].mark(GEOMETRY);
    });
  }

  get takesEnter(): boolean {
    return this.#text.whiteSpace !== 'normal';
  }

  get changed(): boolean {
    return this.#value !== this.#before;
  }

  get values(): { textContent: string } {
    return { textContent: this.#value };
  }

  /** The newline keeps an empty last line, for the caret. */
  get draft(): string {
    return `${this.#value}\n`;
  }

  drawn(context: DrawContext): void {
    const text = this.#text;
    const wraps = typeof (text[NODE].assignedSize ?? text).width === 'number';
    this.#css = fieldCss(context.text(''), context.style, text.align, wraps);
  }

  place(): void {
    this.element.style.cssText = this.#css;
    // It has scrolled to the caret while its box was a line short.
    this.element.scrollTo(0, 0);
  }

  selectAll(): void {
    this.element.select();
  }

  /** The app can put other text in its place, as when it limits the length. */
  get #value(): string {
    const { element } = this;
    const content = readTextContent(this.#text);
    if (content !== this.#content) {
      this.#content = content;
      const { selectionStart, selectionEnd } = element;
      element.value = plainTextOf(this.#text, this.#text.whiteSpace);
      element.setSelectionRange(selectionStart, selectionEnd);
    }
    return element.value;
  }
}
