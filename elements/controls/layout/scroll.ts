import type { Arranger } from '../../../src/controls/layout/item.ts';
import { ARRANGED, ARRANGER, BORDER } from '../../../src/controls/layout/protocols.ts';
import {
  addModifier,
  create,
  type DrawContext,
  type Drawing,
  flag,
  length,
  listOf,
  LIVE_ATTRIBUTES,
  matrix,
  MODIFIER_ORDER,
  multiply,
  NODE,
  outlineBounds,
  pathPrimitive,
  type Point,
  type Presence,
  type Rect,
  rectOutline,
  restrict,
  SCROLLS,
  type Size,
  Slots,
  stageOf,
  TRANSFORM,
} from '../../../src/core/extension.ts';
import { attribute } from '../../base/attribute.ts';
import { scrollers } from '../base/scrollers.ts';
import { NcFlex } from './flex.ts';
import { ScrollStart } from './scroll-start.ts';
import { Scrollbars } from './scrollbars.ts';

const position = restrict(listOf(length), 'x and y', (list) => list.length === 2);

/**
 * A column that scrolls. A real scroller lies over it, so wheel, touch, keys and focus scroll it
 * as they do any other. `scrollTop`, `scrollLeft`, `scrollTo()` and `scrollBy()` work as in HTML.
 *
 * @tag nc-scroll
 * @fires {Event} scroll - It has scrolled.
 */
export class NcScroll extends NcFlex {
  /** Tab stops at it, so that keys can scroll it. Turn that off where moving the focus inside it does so. */
  @attribute(flag, true) declare tabStop: boolean;
  /** The `scrollLeft` and `scrollTop` that it starts at. `toHTML()` writes the live ones here. */
  @attribute(position, undefined, { changed: (scroll: NcScroll) => scroll.startChanged() })
  declare scrollStart: readonly number[] | undefined;

  readonly [SCROLLS]: boolean = true;
  #offset: Point = { x: 0, y: 0 };
  readonly #start = new ScrollStart(this[NODE], () => this.#offset);
  readonly #spacer = create('div');
  readonly #scroller = Object.assign(create('div', '', this.#spacer), { tabIndex: 0 });
  readonly #bars = new Scrollbars(
    this,
    () => ({
      view: this.#view,
      content: this.#content,
      border: this[BORDER],
      radius: this.cornerRadius,
    }),
    (axis, offset) => this.scrollTo({ [axis === 'x' ? 'left' : 'top']: offset }),
  );
  #contentSize: Size = { width: 0, height: 0 };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label'];
  }

  constructor() {
    super();
    Slots.of(this, true);
    addModifier(this[NODE], {
      order: MODIFIER_ORDER.own,
      apply: (transform) =>
        multiply(transform, matrix(1, 0, 0, 1, -this.#offset.x, -this.#offset.y), transform),
    });
    this.#scroller.style.cssText = 'overflow:auto;scrollbar-width:none';
    this.#scroller.addEventListener('scroll', () => {
      this.#follow();
      this.dispatchEvent(new Event('scroll'));
    });
  }

  get [ARRANGER](): Arranger {
    const column = this.arrangerFor('column');
    return {
      padding: column.padding,
      contentWidth: (items, sizing) => (sizing === 'min' ? 0 : column.contentWidth(items, sizing)),
      arrange(items, room) {
        const width = Math.max(room.width, column.contentWidth(items, 'min'));
        return { ...column.arrange(items, { width, height: undefined, definite: false }), width };
      },
    };
  }

  /** How far it is scrolled down, in px. */
  override get scrollTop(): number {
    return this.#current.scrollTop;
  }

  override set scrollTop(top: number) {
    this.scrollTo({ top });
  }

  /** How far it is scrolled to the right, in px. */
  override get scrollLeft(): number {
    return this.#current.scrollLeft;
  }

  override set scrollLeft(left: number) {
    this.scrollTo({ left });
  }

  /** The width of all that it can scroll over, in px. */
  override get scrollWidth(): number {
    return this.#current.scrollWidth;
  }

  /** The height of all that it can scroll over, in px. */
  override get scrollHeight(): number {
    return this.#current.scrollHeight;
  }

  /** Scrolls to a position, in px. */
  override scrollTo(first?: ScrollToOptions | number, y = 0): void {
    this.#current.scrollTo(typeof first === 'number' ? { left: first, top: y } : first);
    this.#follow();
  }

  /** Scrolls by a distance, in px. */
  override scrollBy(first?: ScrollToOptions | number, y = 0): void {
    this.#current.scrollBy(typeof first === 'number' ? { left: first, top: y } : first);
    this.#follow();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'aria-label')
      Object.assign(this.#scroller, { role: value && 'region', ariaLabel: value });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A scroller that has left the page comes back at its start, and fires no event for that.
    this.#offset = { x: 0, y: 0 };
    this.startChanged();
    scrollers.add(this.#follow);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    scrollers.delete(this.#follow);
  }

  [ARRANGED](content: Size): void {
    this.#contentSize = content;
    this.#spacer.style.cssText = `position:absolute;top:0;inset-inline-start:0;width:${content.width}px;height:${content.height}px`;
    this.#spacer.style.pointerEvents = 'none';
    this.#bars.update();
    this.#start.pursue();
  }

  override [LIVE_ATTRIBUTES](): Map<string, string> {
    const attributes = super[LIVE_ATTRIBUTES]();
    const { x, y } = this.#start.goal ?? this.#offset;
    if (x || y) attributes.set('scroll-start', `${x} ${y}`);
    else attributes.delete('scroll-start');
    return attributes;
  }

  /** @internal */
  startChanged(): void {
    this.#start.aim(this.scrollStart);
  }

  protected override get presence(): Presence {
    return 'box';
  }

  protected override createControl(): HTMLElement {
    return this.#scroller;
  }

  /** Its own space is that of its content, so scrolling changes one matrix and no child. */
  protected override draw(context: DrawContext): Drawing {
    const { x, y, width, height } = this.#view;
    const outline = rectOutline(x, y, width, height, this.cornerRadius);
    const fill = context.paint(context.style.background, outlineBounds(outline));
    if (this.tabStop !== this.#scroller.hasAttribute('tabindex')) {
      if (this.tabStop) this.#scroller.tabIndex = 0;
      else this.#scroller.removeAttribute('tabindex');
    }
    // Writing even the same direction restyles all that it holds.
    const { direction } = context.style;
    if (this.#scroller.dir !== direction) this.#scroller.dir = direction;
    return { outline, primitives: [pathPrimitive(outline, fill ?? '#0000')], clips: true };
  }

  get #view(): Rect {
    const { width = 0, height = 0 } = this.boxSize;
    return { width, height, ...this.#offset };
  }

  get #content(): Rect {
    const { width, height } = this.#contentSize;
    const overflow =
      this[NODE].style.direction === 'rtl' ? Math.min(0, this.#view.width - width) : 0;
    return { x: overflow, y: 0, width, height };
  }

  /** The real scroller, with pending layout applied to it. */
  get #current(): HTMLElement {
    stageOf(this)?.updateBoxes();
    return this.#scroller;
  }

  readonly #follow = (): boolean => {
    const { scrollLeft: x, scrollTop: y } = this.#scroller;
    if (x === this.#offset.x && y === this.#offset.y) return false;
    this.#offset = { x, y };
    this.#start.moved();
    this[NODE].mark(TRANSFORM);
    this.#bars.update();
    return true;
  };
}
