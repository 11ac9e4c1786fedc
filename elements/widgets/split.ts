import { Language, type NcLayout } from '../controls/index.ts';
import {
  arrowOf,
  attribute,
  clamp,
  extent,
  type Extent,
  fireNative,
  flag,
  keyword,
  NODE,
  resolveExtent,
  TAKES_POINTER,
} from '../extension.ts';
import { ChildSlots, css, html, NcWidget, nothing } from '../widget.ts';
import { elementsIn } from './children.ts';
import { partOf } from './parts.ts';

/** The divider's thickness. Only its middle pixel is a line. */
const DIVIDER = 9;
/** How far an arrow key moves it, in px. */
const STEP = 16;
/** A track that is as large as its pane, whatever it holds. */
const FILL = 'minmax(0, 1fr)';

/**
 * Two panes, one for each of its children, with a divider that the user can move.
 *
 * @tag nc-split
 * @fires {Event} input - The user is moving the divider.
 * @fires {Event} change - The user has moved it.
 */
export class NcSplit extends NcWidget {
  static override slotAssignment: SlotAssignmentMode = 'manual';
  static override styles = css`
    #divider {
      touch-action: none;
      --nc-ring-width: 0;
    }
    @media (pointer: coarse) {
      #divider {
        --nc-hit-tolerance: 8px;
      }
      #divider::before {
        content: '';
        position: absolute;
        inset: -8px;
      }
    }
  `;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label'];
  }

  /** The size of the first pane, in px or as a percentage. Moving the divider keeps its unit. */
  @attribute(extent, '50%') declare position: Extent;
  /** The least size of the first pane, in px or as a percentage. */
  @attribute(extent, 0) declare min: Extent;
  /** The most, in px or as a percentage. */
  @attribute(extent, '100%') declare max: Extent;
  /** `vertical` puts the second pane under the first. */
  @attribute(keyword('horizontal', 'vertical'), 'horizontal')
  declare orientation: 'horizontal' | 'vertical';
  /** The user cannot move the divider. */
  @attribute(flag, false) declare disabled: boolean;

  readonly #language = new Language(this);
  readonly #slots = new ChildSlots(this, (child) => {
    const [first] = elementsIn([child]);
    return first && (first === elementsIn(this.childNodes)[0] ? 'first' : 'second');
  });
  /** The pointer's distance from the end of the first pane, and the position before it came. */
  #drag: { offset: number; from: Extent } | undefined;
  #hovered = false;
  #focused = false;
  /** Where Enter brings a collapsed pane back to. */
  #restored: Extent | undefined;
  /** Its own length along its axis, as last laid out. */
  #length = 0;

  /** It keeps a camera around it from panning while the divider is held. */
  get [TAKES_POINTER](): boolean {
    return this.#hovered;
  }

  override focus(options?: FocusOptions): void {
    partOf(this, '#divider')?.focus(options);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'aria-label') this.requestUpdate();
  }

  protected render(): unknown {
    const count = elementsIn(this.childNodes).length;
    if (count > 2)
      this[NODE].fault('panes', `has ${count} children; expected one for each of two panes`);
    else this[NODE].clearFault('panes');
    const isRow = this.orientation === 'horizontal';
    const { min, max } = this;
    const panes = html`<nc-grid
        id="first"
        columns=${FILL}
        rows=${FILL}
        clip
        basis=${this.#basis}
        min-width=${isRow ? min : 0}
        max-width=${isRow ? max : nothing}
        min-height=${isRow ? 0 : min}
        max-height=${isRow ? nothing : max}
        >${this.#slots.get('first')}</nc-grid
      >
      ${this.#renderDivider(isRow)}
      <nc-grid columns=${FILL} rows=${FILL} clip grow="1" basis="0" min-width="0" min-height="0"
        >${this.#slots.get('second')}</nc-grid
      >`;
    return isRow
      ? html`<nc-row id="panes" @nc-resize=${this.#onResize}>${panes}</nc-row>`
      : html`<nc-column id="panes" @nc-resize=${this.#onResize}>${panes}</nc-column>`;
  }

  #renderDivider(isRow: boolean): unknown {
    const { theme, disabled } = this;
    const isLit = !disabled && (this.#hovered || this.#focused || !!this.#drag);
    const percent = (size: Extent): number =>
      Math.round((100 * this.#limit(this.#resolve(size))) / this.#length) || 0;
    const bar = (thickness: number, length: Extent, fill: string): unknown =>
      html`<nc-rect
        width=${isRow ? thickness : length}
        height=${isRow ? length : thickness}
        corner-radius=${thickness >> 1}
        fill=${fill}
        stroke="none"
      ></nc-rect>`;
    return html`<nc-stack
      id="divider"
      role="separator"
      tabindex=${disabled ? -1 : 0}
      aria-label=${this.ariaLabel || this.#language.words.resize}
      aria-orientation=${isRow ? 'vertical' : 'horizontal'}
      aria-controls="first"
      aria-disabled=${disabled}
      aria-valuemin=${percent(this.min)}
      aria-valuemax=${percent(this.max)}
      aria-valuenow=${percent(this.position)}
      basis=${DIVIDER}
      shrink="0"
      align="center"
      justify="center"
      background="#0000"
      cursor=${disabled ? 'default' : isRow ? 'col-resize' : 'row-resize'}
      @pointerdown=${this.#onPress}
      @pointermove=${this.#onMove}
      @lostpointercapture=${this.#onRelease}
      @pointerenter=${this.#onAttention}
      @pointerleave=${this.#onAttention}
      @focus=${this.#onAttention}
      @blur=${this.#onAttention}
      @keydown=${this.#onKey}
    >
      ${bar(isLit ? 3 : 1, '100%', isLit ? theme.accent : theme.border)}
      ${disabled ? nothing : bar(5, 28, isLit ? theme.accent : theme.border)}
    </nc-stack>`;
  }

  /** Its position, nudged to a whole pixel so that the line is sharp. */
  get #basis(): Extent {
    if (typeof this.position === 'number' || !this.#length) return this.position;
    return `${(100 * Math.round(this.#resolve(this.position))) / this.#length}%`;
  }

  #resolve(size: Extent): number {
    return resolveExtent(size, this.#length) ?? 0;
  }

  #limit(px: number): number {
    const most = Math.min(this.#resolve(this.max), this.#length - DIVIDER);
    return Math.max(0, clamp(px, Math.min(this.#resolve(this.min), most), most));
  }

  /** From the edge that the first pane starts at to a pointer. */
  #distanceTo(event: PointerEvent): number {
    const { x, y } = this.renderRoot.querySelector<NcLayout>('#panes')!.fromClient(event);
    if (this.orientation === 'vertical') return y;
    return this.theme.rtl ? this.#length - x : x;
  }

  /** Returns whether that is a change. */
  #moveTo(px: number): boolean {
    const limited = this.#limit(px);
    if (Math.abs(limited - this.#limit(this.#resolve(this.position))) < 0.5) return false;
    const percent = Number(((100 * limited) / this.#length).toFixed(2));
    this.position = typeof this.position === 'number' ? Math.round(limited) : `${percent}%`;
    fireNative(this, 'input');
    return true;
  }

  #onResize({ target }: Event): void {
    const { width, height } = (target as NcLayout).getBBox();
    this.#length = this.orientation === 'vertical' ? height : width;
    this.requestUpdate();
  }

  #onAttention({ type, currentTarget }: Event): void {
    if (type.startsWith('pointer')) this.#hovered = type === 'pointerenter';
    else this.#focused = (currentTarget as Element).matches(':focus-visible');
    this.requestUpdate();
  }

  #onPress(event: PointerEvent): void {
    if (this.disabled || event.button || this.#drag) return;
    const offset = this.#distanceTo(event) - this.#limit(this.#resolve(this.position));
    this.#drag = { offset, from: this.position };
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }

  #onMove(event: PointerEvent): void {
    if (this.#drag) this.#moveTo(this.#distanceTo(event) - this.#drag.offset);
  }

  #onRelease({ target, currentTarget }: PointerEvent): void {
    // A finger's own capture passes from the line that it came down on to the divider.
    if (!this.#drag || target !== currentTarget) return;
    const { from } = this.#drag;
    this.#drag = undefined;
    this.requestUpdate();
    if (this.position !== from) fireNative(this, 'change');
  }

  #onKey(event: KeyboardEvent): void {
    if (this.disabled) return;
    const now = this.#limit(this.#resolve(this.position));
    const arrow = arrowOf(event);
    const way =
      this.orientation === 'vertical' ? arrow?.y : (arrow?.x ?? 0) * (this.theme.rtl ? -1 : 1);
    const isCollapsed = now <= this.#limit(0);
    const toggled = isCollapsed ? this.#resolve(this.#restored ?? '50%') : 0;
    const to = way ? now + way * STEP : { Home: 0, End: Infinity, Enter: toggled }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    if (!isCollapsed) this.#restored = this.position;
    this.#focused = true;
    if (this.#moveTo(to)) fireNative(this, 'change');
  }
}
