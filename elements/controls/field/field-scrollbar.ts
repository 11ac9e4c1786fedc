import { NODE, type Size } from '../../../src/core/extension.ts';
import type { NcElement } from '../../base/element.ts';
import { Scrollbars } from '../layout/scrollbars.ts';
import { sidePadding } from '../skins/common.ts';

/** The scrollbar of a text area, in the padding beside its text. It is made once the text overflows. */
export class FieldScrollbar {
  /** The pointer is on it. */
  hovered = false;
  readonly #element: NcElement;
  readonly #field: HTMLElement;
  readonly #size: () => Size;
  #bars: Scrollbars | undefined;
  #top = 0;
  /** How far the text can scroll. */
  #range = 0;

  constructor(element: NcElement, field: HTMLElement, size: () => Size) {
    this.#element = element;
    this.#field = field;
    this.#size = size;
    field.addEventListener('scroll', () => this.follow());
  }

  /** Call when the native field may have scrolled, or have other lines. */
  follow(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.#field;
    const range = scrollHeight - clientHeight;
    if (scrollTop === this.#top && range === this.#range) return;
    [this.#top, this.#range] = [scrollTop, range];
    (this.#bars ??= this.#createBars()).update();
  }

  #createBars(): Scrollbars {
    const element = this.#element;
    let topAtPress = 0;
    element.addEventListener('pointerdown', () => (topAtPress = this.#field.scrollTop));
    element.addEventListener('pointermove', ({ localX }) => {
      const { style } = element[NODE];
      const fromEnd = style.direction === 'rtl' ? localX : this.#size().width - localX;
      this.hovered = this.#range > 0 && fromEnd < sidePadding(style);
    });
    // The view stays put while the content moves, so a drag's offsets count from where it began.
    return new Scrollbars(
      element,
      () => {
        const { width, height } = this.#size();
        return {
          view: { x: 0, y: 0, width, height },
          content: { x: 0, y: -this.#top, width, height: height + this.#range },
        };
      },
      (_, offset) => (this.#field.scrollTop = topAtPress + offset),
    );
  }
}
