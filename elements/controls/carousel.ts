import { Language } from '../../src/controls/language.ts';
import { trackSwipe } from '../../src/controls/swipe.ts';
import {
  type DrawContext,
  type Drawing,
  fireNative,
  flag,
  NODE,
  prefersReducedMotion,
  type Rect,
  restrict,
  seconds,
  stageOf,
  type ValueType,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { createNative } from './base/native-control.ts';
import { NcSwitcher, type PageButton } from './base/switcher.ts';
import { type CarouselData, carouselSkin } from './skins/surfaces.ts';

const DOT = 24;
const ABOVE_DOTS = 6;

/** No attribute means on, so off has to be spelt out. */
const onByDefault: ValueType<boolean> = { ...flag, format: (on) => (on ? '' : 'false') };

/**
 * Shows one of its children at a time, over a row of dots. Its compositions are given `index`,
 * `items` and `toggle`.
 *
 * @tag nc-carousel
 */
export class NcCarousel extends NcSwitcher {
  /** Moves on by itself, except under the pointer, with the focus, or for reduced motion. */
  @attribute(flag, false) declare autoplay: boolean;
  /** Seconds that `autoplay` shows each child for. */
  @attribute(restrict(seconds, 'a time above 0', (time) => time > 0), 5) declare interval: number;
  /** Shows a dot for each child, unless it is `false`. */
  @attribute(onByDefault, true) declare dots: boolean;

  readonly #language = new Language(this);
  readonly #toggle = createNative('button');
  /** What the user has chosen with the button, which outranks reduced motion. */
  #wanted: boolean | undefined;
  #timer: number | undefined;
  #timing = '';

  constructor() {
    super(carouselSkin);
    this.box.role = 'group';
    trackSwipe(this, this.box, (direction) => this.#swiped(direction));
    this.box.prepend(this.#toggle);
    this.#toggle.addEventListener('click', () => {
      this.#wanted = !this.playing;
      this.requestUpdate();
    });
    for (const target of [this, this.box]) {
      for (const type of ['focusin', 'focusout'])
        target.addEventListener(type, () => this.requestUpdate());
    }
  }

  /** Whether `autoplay` is on and has not been stopped. */
  get playing(): boolean {
    return this.autoplay && (this.#wanted ?? !prefersReducedMotion());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#schedule(false);
  }

  protected get pagePadding(): number[] {
    return [0, 0, this.dots || this.autoplay ? ABOVE_DOTS + DOT : 0];
  }

  protected get buttonsWidth(): number {
    return (this.#dotCount + Number(this.autoplay)) * DOT;
  }

  protected override get skinData(): CarouselData & Record<string, unknown> {
    const focused = this.#toggle.matches(':focus');
    const toggle = this.autoplay
      ? { ...this.#slot(this.#dotCount), playing: this.playing, focused }
      : undefined;
    return { ...super.skinData, toggle };
  }

  protected buttons(): PageButton[] {
    if (!this.dots) return [];
    const { words, locale = 'en' } = this.#language;
    return this.pages.map((page, i) => ({
      ...this.#slot(i),
      label: page.ariaLabel ?? words.slide.replaceAll('{n}', (i + 1).toLocaleString(locale)),
      disabled: false,
    }));
  }

  protected override draw(context: DrawContext): Drawing {
    const { words } = this.#language;
    this.box.ariaRoleDescription = words.carousel;
    this.box.ariaLabel = this.ariaLabel;
    this.control.hidden = !this.dots;
    this.#toggle.hidden = !this.autoplay;
    this.#toggle.ariaLabel = this.playing ? words.pause : words.play;
    this.place(this.#toggle, this.#slot(this.#dotCount));
    const attended = this.hasState('hover') || this.matches(':focus-within');
    this.#schedule(this.playing && (!attended || this.#toggle.matches(':focus')));
    return super.draw(context);
  }

  get #dotCount(): number {
    return this.dots ? this.pages.length : 0;
  }

  #slot(index: number): Rect {
    const { width = 0, height = 0 } = this.boxSize;
    const start = Math.round((width - this.buttonsWidth) / 2);
    return { x: start + index * DOT, y: height - DOT, width: DOT, height: DOT };
  }

  #swiped(direction: number): void {
    const count = this.pages.length;
    if (count < 2) return;
    const step = this[NODE].style.direction === 'rtl' ? direction : -direction;
    this.index = (this.current + step + count) % count;
    fireNative(this, 'input');
    fireNative(this, 'change');
  }

  #schedule(running: boolean): void {
    const timing = running ? `${this.interval} ${this.index}` : '';
    if (timing === this.#timing) return;
    this.#timing = timing;
    clearInterval(this.#timer);
    if (!running) return;
    this.#timer = setInterval(() => {
      if (stageOf(this)?.onScreen) this.index = (this.current + 1) % this.pages.length || 0;
    }, this.interval * 1000);
  }
}
