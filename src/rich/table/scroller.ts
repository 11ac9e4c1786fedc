import { clamp, create, type Point } from '../../core/extension.ts';

/** How far the real scroller goes. Browsers cannot lay out a box as tall as a million rows. */
const RUN = 2 ** 20;

/**
 * Scrolls any distance with a real scroller, pixel for pixel. The scroller covers a stretch of the
 * content, and is moved to another stretch when it nears an end.
 */
export class Scroller {
  /** Holds what scrolls along. A box at `y` in the content goes at `y - base`. */
  readonly content = create('div');
  readonly element = create('div', '', this.content);
  /** From the side at which lines start, and from the top. */
  offset: Point = { x: 0, y: 0 };
  base = 0;
  #range: Point = { x: 0, y: 0 };
  #rtl = false;
  /** Where the real scroller was last seen; `undefined` while it has yet to be put in place. */
  #seen: Point | undefined;

  /** `range` is how far it can scroll. */
  resize(range: Point, rtl: boolean): void {
    if (range.x === this.#range.x && range.y === this.#range.y && rtl === this.#rtl) return;
    [this.#range, this.#rtl] = [range, rtl];
    this.moveTo(this.offset);
  }

  moveTo({ x, y }: Point): void {
    const within = (value: number, most: number): number => clamp(value || 0, 0, most);
    this.offset = { x: within(x, this.#range.x), y: within(y, this.#range.y) };
    this.#seen = undefined;
    this.#rebase();
  }

  /** Takes in what the user has scrolled. Returns whether there was anything. */
  follow(): boolean {
    const [seen, now] = [this.#seen, this.#position];
    if (!seen || (seen.x === now.x && seen.y === now.y)) return false;
    this.offset = { x: now.x, y: this.base + now.y };
    this.#seen = now;
    this.#rebase();
    return true;
  }

  /** Has the real scroller catch up, once it has its box. */
  place(): void {
    if (this.#seen) return;
    const { element, offset } = this;
    const [across, down] = [this.#range.x, Math.min(RUN, this.#range.y)];
    element.dir = this.#rtl ? 'rtl' : 'ltr';
    this.content.style.cssText = `position:absolute;top:0;inset-inline-start:0;overflow:clip;width:calc(100% + ${across}px);height:calc(100% + ${down}px)`;
    element.scrollTo(this.#rtl ? -offset.x : offset.x, offset.y - this.base);
    if (element.clientHeight) this.#seen = this.#position;
  }

  get #position(): Point {
    return { x: Math.abs(this.element.scrollLeft), y: this.element.scrollTop };
  }

  #rebase(): void {
    const middle = this.offset.y - RUN / 2;
    const wanted = Math.abs(middle - this.base) > RUN / 4 ? Math.round(middle) : this.base;
    const base = clamp(wanted, 0, this.#range.y - RUN);
    if (base !== this.base) [this.base, this.#seen] = [base, undefined];
  }
}
