import type { Data } from '../../src/controls/components/definitions.ts';
import { flex } from '../../src/controls/layout/flex.ts';
import type { Arranger } from '../../src/controls/layout/item.ts';
import { ARRANGER, FLOAT, type FloatPlace } from '../../src/controls/layout/protocols.ts';
import { areasOf } from '../../src/controls/popup/areas.ts';
import {
  boundsOfReference,
  floatingPopup,
  holdsScroller,
  readableScale,
  type PopoverReference,
} from '../../src/controls/popup/floating.ts';
import { dismissLightly } from '../../src/controls/popup/light-dismiss.ts';
import { type Placement, PLACEMENTS } from '../../src/controls/popup/placement.ts';
import { containsRect, scaleRect } from '../../src/controls/rects.ts';
import { focusedIn, holdsFocus } from '../../src/controls/tabbables.ts';
import {
  anchorPoint,
  type DrawContext,
  type Drawing,
  flag,
  isElement,
  isEmpty,
  keyword,
  LAYOUT,
  length,
  matrix,
  MEASURE,
  NODE,
  type Outline,
  type Presence,
  rectOfBox,
  type Size,
  stageOf,
  text,
  withBoxShadows,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { conceal, keepConcealed } from '../base/conceal.ts';
import { formFlag, reflected } from '../base/form-attributes.ts';
import { fireToggle } from './base/fire-toggle.ts';
import { Invoker } from './base/invoker.ts';
import { NcSkinned } from './base/skinned.ts';
import { gaps, type Sides, sides } from './layout/base.ts';
import { popoverSkin } from './skins/surfaces.ts';

const FROM_EDGE = 4;
const SHADOW = { x: 0, y: 4, deviation: 7, spread: 0, inset: false, color: '#0003' };

const following = { changed: (popover: NcPopover) => popover.attributeRead() };

/**
 * Shows its children, in a column, beside another element and above everything. It flips and shifts to stay in
 * view, and leaves a canvas that is too small.
 *
 * @tag nc-popover
 * @fires {ToggleEvent} toggle - It has opened or closed.
 * @cssstate open - It is showing.
 */
export class NcPopover extends NcSkinned {
  /** Whether it is showing. */
  @reflected(formFlag, false) declare open: boolean;
  /** The id of the element that it hangs from. A click on that opens and closes it, unless it is `manual`. */
  @attribute(text, undefined, following) declare for: string | undefined;
  /** The side of that element that it prefers, and the edge that they share. */
  @attribute(keyword(...PLACEMENTS), 'bottom-start') declare placement: Placement;
  /** Room between it and that element, in px. */
  @attribute(length, 4) declare distance: number;
  /** It is at least as wide as that element. */
  @attribute(flag, false) declare matchWidth: boolean;
  /** Only a script opens and closes it, and it leaves the focus alone. */
  @attribute(flag, false, following) declare manual: boolean;
  /** Room between children, in px. */
  @attribute(gaps, 8) declare gap: Sides;
  /** Room inside its edges, in px, in the order of CSS `padding`. */
  @attribute(sides, 12) declare padding: Sides;

  readonly #popup = floatingPopup(this[NODE], this.control, 'always', () => !this.manual);
  readonly #invoker = new Invoker(this, 'click', () => this.togglePopover());
  #reference: PopoverReference | undefined;
  #dismissal: AbortController | undefined;
  #opener: HTMLElement | undefined;

  constructor() {
    super(popoverSkin);
    this[NODE].portal = true;
    conceal(this, true);
  }

  /** What it hangs from, in place of `for`. With neither, `anchor` places it in view. */
  get reference(): PopoverReference | undefined {
    return this.#reference;
  }

  set reference(reference: PopoverReference | null | undefined) {
    // An event would keep its target alive.
    this.#reference =
      reference && !isElement(reference)
        ? { clientX: reference.clientX, clientY: reference.clientY }
        : (reference ?? undefined);
    this[NODE].mark(LAYOUT);
  }

  /** Opens it. */
  override showPopover(): void {
    this.open = true;
  }

  /** Closes it. If it has the focus, that goes back to what had it before. */
  override hidePopover(): void {
    this.open = false;
  }

  /** Opens or closes it, and returns whether it is now open. */
  override togglePopover(force?: boolean): boolean {
    return (this.open = force ?? !this.open);
  }

  get [ARRANGER](): Arranger {
    return flex({ direction: 'column', gap: this.gap, padding: this.padding, align: 'stretch' });
  }

  [FLOAT](sizeIn: (room: Size, leastWidth?: number) => Size): FloatPlace {
    const stage = stageOf(this)!;
    const scale = readableScale(stage);
    const areas = areasOf(stage, matrix(scale, 0, 0, scale));
    const room = { ...areas.window, width: areas.window.width - 2 * FROM_EDGE };
    const target = this.#reference ?? this.#invoker.find();
    const bounds = target && boundsOfReference(stage, target);
    if (!bounds || isEmpty(bounds)) {
      const size = sizeIn(room);
      const inside = (area: typeof room): FloatPlace => ({
        ...anchorPoint(this.anchor ?? 'center', size, area, this.anchorMargin),
        ...size,
        scale,
      });
      const fits = containsRect(areas.seen, inside(areas.seen));
      this.#popup.placeAt(!fits);
      return inside(fits ? areas.seen : areas.window);
    }
    const reference = scaleRect(rectOfBox(bounds), 1 / scale);
    const rect = this.#popup.placeBeside(areas, {
      reference,
      size: sizeIn(room, this.matchWidth ? reference.width : 0),
      placement: this.placement,
      rtl: this[NODE].style.direction === 'rtl',
      distance: this.distance,
      inset: this.matchWidth ? 0 : FROM_EDGE,
      scrolls: holdsScroller(this[NODE]),
    });
    return { ...rect, scale };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.attributeRead();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#popup.close();
    this.#dismissal?.abort();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'hidden') keepConcealed(this);
  }

  /** @internal */
  attributeRead(): void {
    const { open, manual } = this;
    this.#invoker.follow(this.for, { active: !manual, expanded: open });
    this.#dismissal?.abort();
    if (open && !manual && this.isConnected) {
      const { signal } = (this.#dismissal = new AbortController());
      const invoker = (): Element | undefined =>
        isElement(this.#reference) ? this.#reference : this.#invoker.element;
      dismissLightly(this.#popup, invoker, () => this.hidePopover(), signal);
    }
    if (open === this.hasState('open')) return;
    this.setState('open', open);
    if (open) this.#enter();
    else this.#leave();
    fireToggle(this, open);
  }

  protected get skinData(): Data {
    return {};
  }

  protected override get presence(): Presence {
    return this.control ? 'box' : 'none';
  }

  /** Its own `draw` keeps the outline. */
  override [MEASURE](): Outline {
    return super[MEASURE]();
  }

  protected override draw(context: DrawContext): Drawing {
    const drawing = super.draw(context);
    if (!this.hasBuiltInLook) return drawing;
    return {
      ...drawing,
      primitives: withBoxShadows(drawing.primitives!, drawing.outline!, [SHADOW]),
    };
  }

  #enter(): void {
    this.#opener = focusedIn(this.ownerDocument);
    conceal(this, false);
    this.refreshPresence();
    if (!this.manual)
      this.querySelector<HTMLElement>('[autofocus]')?.focus({ preventScroll: true });
  }

  #leave(): void {
    const opener = holdsFocus(this) ? this.#opener : undefined;
    this.#opener = undefined;
    this.#popup.close();
    conceal(this, true);
    opener?.focus({ preventScroll: true });
  }
}
