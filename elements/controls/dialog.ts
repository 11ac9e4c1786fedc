import { FLOAT, type FloatPlace } from '../../src/controls/layout/protocols.ts';
import { areasOf } from '../../src/controls/popup/areas.ts';
import { floatingPopup, holdsScroller } from '../../src/controls/popup/floating.ts';
import { containsRect } from '../../src/controls/rects.ts';
import { focusedIn, holdsFocus, tabbablesIn } from '../../src/controls/tabbables.ts';
import {
  anchorPoint,
  boxOutline,
  clamp,
  create,
  type DrawContext,
  type Drawing,
  GEOMETRY,
  IDENTITY,
  invert,
  liveMatrix,
  NODE,
  type Outline,
  pathPrimitive,
  type Presence,
  type Rect,
  rectOutline,
  type Size,
  Slots,
  stageOf,
  transformBox,
  windowOf,
} from '../../src/core/extension.ts';
import { conceal, keepConcealed } from '../base/conceal.ts';
import { formFlag, reflected } from '../base/form-attributes.ts';
import { modalityOf } from './base/extension.ts';
import { NcPanel } from './layout/panel.ts';

/** Larger than any canvas, wherever the dialog is on it. */
const BACKDROP = rectOutline(-1e5, -1e5, 2e5, 2e5);

/** With less of its canvas in view than this, a dialog is not squeezed into that. */
const LEAST_SEEN = 240;

/**
 * A panel in the middle of what shows of the canvas. While it is open, the rest of the canvas takes no input and
 * Tab stays inside it.
 *
 * @tag nc-dialog
 * @fires {Event} cancel - Escape was pressed. Cancel this to keep it open.
 * @fires {Event} close - It has closed.
 */
export class NcDialog extends NcPanel {
  /** Whether it is showing. */
  @reflected(formFlag, false) declare open: boolean;

  /** What `close()` was last given. */
  returnValue = '';
  /** Focus that reaches one of these has left by one end, and goes back in at the other. */
  readonly #guards = [-1, 0].map((index) => {
    const guard = Object.assign(create('span'), { tabIndex: 0 });
    guard.addEventListener('focus', () =>
      (tabbablesIn(this.control).at(index) ?? this.control).focus(),
    );
    return guard;
  });
  #leave: (() => void) | undefined;
  #opener: HTMLElement | undefined;
  readonly #popup = floatingPopup(this[NODE], this.control, 'when-lifted', () => true);
  /** It is too large for its canvas. */
  #leaves = false;

  constructor() {
    super();
    this[NODE].portal = true;
    Object.assign(this.control, { role: 'dialog', ariaModal: 'true', tabIndex: -1 });
    conceal(this, true);
    this.addEventListener('keydown', (event) => this.#onKey(event));
  }

  /** Opens it. */
  showModal(): void {
    this.open = true;
    this.#enter();
  }

  /** Closes it, and gives the focus back to what had it. */
  close(returnValue = this.returnValue): void {
    this.returnValue = returnValue;
    this.open = false;
  }

  /** Focuses it, if it is open. */
  override focus(options?: FocusOptions): void {
    if (this.open) this.control.focus(options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#popup.close();
    this.#leave?.();
    this.#leave = undefined;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'hidden') keepConcealed(this);
  }

  /** @internal */
  attributeRead(): void {
    conceal(this, !this.open);
    if (!this.open) this.#popup.close();
    this.refreshPresence();
    const leave = this.open ? undefined : this.#leave;
    if (!leave) return;
    this.#leave = undefined;
    leave();
    this.#opener?.focus();
    this.#opener = undefined;
    this.dispatchEvent(new Event('close'));
  }

  /** It keeps to what shows of the canvas, or else to the canvas. Only one that cannot fit there leaves it. */
  [FLOAT](sizeIn: (room: Size) => Size): FloatPlace {
    const { canvas, seen, window } = areasOf(stageOf(this)!);
    const margin = this.anchor ? this.anchorMargin : 0;
    const limited = (area: Rect): Size => {
      const size = sizeIn(area);
      const most = holdsScroller(this[NODE]) ? Math.max(0, area.height - 2 * margin) : Infinity;
      return { ...size, height: Math.min(size.height, most) };
    };
    const fits = (size: Size, area: Rect): boolean => containsRect(area, { ...area, ...size });
    const area = fits(limited(canvas), canvas) ? canvas : window;
    const size = limited(
      area === canvas && seen.height >= LEAST_SEEN ? { ...canvas, height: seen.height } : area,
    );
    const at = anchorPoint(this.anchor ?? 'center', size, seen, this.anchorMargin);
    // Its backdrop then depends on where it is.
    if (this.#leaves || area !== canvas) this[NODE].mark(GEOMETRY);
    this.#leaves = area !== canvas;
    this.#popup.placeAt(this.#leaves, false);
    return {
      x: clamp(at.x, area.x, area.x + area.width - size.width),
      y: clamp(at.y, area.y, area.y + area.height - size.height),
      ...size,
    };
  }

  protected override get presence(): Presence {
    return this.control ? 'box' : 'none';
  }

  protected override draw(context: DrawContext): Drawing {
    // Opened by its attribute, it may not have had its children or its canvas until now.
    if (this.open && !this.#leave) context.afterFrame(() => this.#enter());
    const drawing = super.draw(context);
    return {
      ...drawing,
      primitives: [pathPrimitive(this.#backdrop, '#05060a8c'), ...drawing.primitives],
    };
  }

  /** Off the canvas there is nothing to cut it down to that. */
  get #backdrop(): Outline {
    if (!this.#leaves) return BACKDROP;
    const toLocal = invert(liveMatrix(this[NODE])) ?? IDENTITY;
    return boxOutline(transformBox(toLocal, stageOf(this)!.viewport.visible));
  }

  #enter(): void {
    const stage = stageOf(this);
    if (this.#leave || !this.open || !stage || !this.isConnected) return;
    const view = windowOf(this);
    // One that was moved while open still has its opener.
    this.#opener ??= focusedIn(view.document);
    const resume = this.suspendOthers();
    // The focus falls to the page when the control that has it is disabled or removed.
    const onStrayKey = (event: KeyboardEvent): void => {
      const onTop = modalityOf(this)?.holder === this[NODE];
      if (event.target === view.document.body && onTop) this.#onKey(event);
    };
    view.addEventListener('keydown', onStrayKey);
    this.#leave = () => {
      resume();
      view.removeEventListener('keydown', onStrayKey);
    };
    stage.updateBoxes();
    const { root } = Slots.of(this);
    root.prepend(this.#guards[0]);
    root.append(this.#guards[1]);
    this.querySelector<HTMLElement>('[autofocus]')?.focus();
    if (!holdsFocus(this)) (tabbablesIn(this.control)[0] ?? this.control).focus();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    event.preventDefault();
    if (this.dispatchEvent(new Event('cancel', { cancelable: true }))) this.close();
  }
}
