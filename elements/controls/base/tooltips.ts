import { readableScale } from '../../../src/controls/popup/floating.ts';
import {
  addExtra,
  create,
  geometryBounds,
  messageOf,
  NODE,
  nodeOf,
  protocolsOf,
  type Rect,
  rectOfBox,
  type SceneNode,
  type Stage,
  TAKES_POINTER,
  windowOf,
  worldMatrix,
} from '../../../src/core/extension.ts';
import type { NcElement } from '../../base/element.ts';
import type { NcTooltip } from '../tooltip.ts';

/** The room that a mouse cursor takes below its hot spot. */
const CURSOR_HEIGHT = 14;
/** The room that a finger covers around its point. */
const FINGER_REACH = 20;
const TAP_SLOP = 10;
/** In ms. */
const HOLD = 400;
const WIDEST = 280;
const MAX_SEARCHED = 8;

/** Marks an `<nc-tooltip>`, whose class cannot be imported here without a cycle. */
export const TOOLTIP: unique symbol = Symbol.for('nc-elements.tooltip');

const isTooltip = (element: Element): element is NcTooltip => TOOLTIP in element;

/** The element's own `<nc-tooltip>`. Only the ends are searched, as it may have thousands of shapes. */
function tooltipChildOf({ element, parent }: SceneNode): NcTooltip | undefined {
  let child = parent && element.firstElementChild;
  for (let i = 1; child && !isTooltip(child) && child !== element.lastElementChild; i++) {
    child = i < MAX_SEARCHED ? child.nextElementSibling : element.lastElementChild;
  }
  return child && isTooltip(child) ? child : undefined;
}

const ownerIn = (path: readonly SceneNode[]): SceneNode | undefined =>
  path.find((node) => (node.element as NcElement).tooltip || tooltipChildOf(node));

function describe(focused: Element | undefined, tooltip: NcTooltip): void {
  const text = tooltip.textContent.replace(/\s+/g, ' ').trim();
  if (focused && focused.ariaDescription !== text) focused.setAttribute('aria-description', text);
}

/** Why a tooltip is showing, and where. */
interface Cause {
  readonly event: Event;
  /** The nodes that the event went through. */
  readonly path: readonly SceneNode[];
  readonly targetOf: (owner: SceneNode) => Rect;
  /** What the tooltip describes to screen readers. */
  readonly focused?: Element;
}

const isTouch = (event: Event): boolean => (event as PointerEvent).pointerType === 'touch';
const pathOf = (event: Event): SceneNode[] =>
  event.composedPath().flatMap((target) => nodeOf(target) ?? []);

/** Shows the tooltip of whatever has the pointer, a finger or the keyboard's focus in one canvas. */
export class Tooltips {
  readonly #stage: Stage;
  /** Shows text for all the elements that have no `<nc-tooltip>`. */
  #shared: NcTooltip | undefined;
  #shown:
    { tooltip: NcTooltip; owner: SceneNode; cause: Cause; listeners: AbortController } | undefined;
  /** Its tooltip was dismissed, and stays away until the pointer or the focus moves on. */
  #dismissed: SceneNode | undefined;
  /** The finger that is down, until it has moved too far for a tap or a hold. */
  #touch: { start: PointerEvent; timer: number } | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
    const canvas = stage.element;
    const onHover = (event: PointerEvent): void => {
      if (!isTouch(event)) this.#show(this.#causeOf(event));
      else if (event.type === 'pointermove') this.#onTouchMove(event);
    };
    canvas.addEventListener('pointerover', onHover);
    canvas.addEventListener('pointermove', onHover);
    canvas.addEventListener('pointerleave', (event) => isTouch(event) || this.#hide());
    canvas.addEventListener('pointerdown', (event) => this.#onPress(event));
    canvas.addEventListener('pointerup', (event) => isTouch(event) && this.#onTouchEnd(event));
    canvas.addEventListener('pointercancel', () => {
      this.#endTouch();
      this.#hide();
    });
    canvas.addEventListener('focusout', () => this.#dismissed || this.#byTouch || this.#hide());
    canvas.addEventListener('focusin', (event) => {
      const [focused] = event.composedPath() as Element[];
      if (!focused.matches(':focus-visible')) return;
      const targetOf = (owner: SceneNode): Rect =>
        rectOfBox(geometryBounds(owner, worldMatrix(owner)));
      this.#show({ event, path: pathOf(event), targetOf, focused });
    });
  }

  /** Hides a tooltip whose element has left. */
  check(): void {
    if (this.#shown && !(this.#shown.owner.scene && this.#shown.owner.shown)) this.#hide();
  }

  /** The scene has changed, and with it perhaps what the tooltip has to say. */
  refresh(): void {
    if (!this.#shown) return;
    const { owner, cause, tooltip } = this.#shown;
    if (tooltip === this.#shared && !this.#withText(owner, cause.event)) this.#hide();
    else describe(cause.focused, tooltip);
  }

  get #byTouch(): boolean {
    return !!this.#shown && isTouch(this.#shown.cause.event);
  }

  #causeOf(event: PointerEvent): Cause {
    const { canvasX: x, canvasY: y } = event;
    const scale = readableScale(this.#stage);
    const [above, below] = isTouch(event) ? [FINGER_REACH, FINGER_REACH] : [0, CURSOR_HEIGHT];
    const target = { x, y: y - above * scale, width: 0, height: (above + below) * scale };
    return { event, path: pathOf(event), targetOf: () => target };
  }

  #onPress(event: PointerEvent): void {
    this.#endTouch();
    this.#hide(!isTouch(event));
    if (!isTouch(event) || !event.isPrimary) return;
    const cause = this.#causeOf(event);
    if (ownerIn(cause.path))
      this.#touch = { start: event, timer: setTimeout(() => this.#show(cause), HOLD) };
  }

  /** A finger that has brought up a tooltip takes it along. */
  #onTouchMove(event: PointerEvent): void {
    if (this.#byTouch) return this.#show(this.#causeOf(event));
    const { clientX, clientY } = this.#touch?.start ?? event;
    if (Math.hypot(event.clientX - clientX, event.clientY - clientY) > TAP_SLOP) this.#endTouch();
  }

  /** A tap on a control is meant for that, so only a hold shows its tooltip. */
  #onTouchEnd(event: PointerEvent): void {
    const cause = this.#causeOf(event);
    const isControl = cause.path.some((node) => protocolsOf(node)[TAKES_POINTER]);
    if (isControl) this.#hide();
    else if (this.#touch) this.#show(cause);
    this.#endTouch();
  }

  #endTouch(): void {
    clearTimeout(this.#touch?.timer);
    this.#touch = undefined;
  }

  #show(cause: Cause): void {
    const owner = ownerIn(cause.path);
    if (owner && owner === this.#dismissed) return;
    if (owner !== this.#shown?.owner || !owner) this.#hide();
    const tooltip = owner?.scene && (tooltipChildOf(owner) ?? this.#withText(owner, cause.event));
    if (!tooltip) return this.#hide();
    tooltip.pointAt(cause.targetOf(owner), isTouch(cause.event) ? 'top' : 'bottom');
    describe(cause.focused, tooltip);
    this.#shown = { tooltip, owner, cause, listeners: this.#shown?.listeners ?? this.#listen() };
  }

  #listen(): AbortController {
    const listeners = new AbortController();
    const options = { capture: true, signal: listeners.signal };
    const view = windowOf(this.#stage.element);
    view.addEventListener('keydown', ({ key }) => key === 'Escape' && this.#hide(true), options);
    // No finger ever leaves, as a mouse does.
    view.addEventListener('pointerdown', () => this.#byTouch && this.#hide(), options);
    return listeners;
  }

  #hide(dismissed = false): void {
    this.#dismissed = dismissed ? (this.#shown?.owner ?? this.#dismissed) : undefined;
    this.#shown?.tooltip.pointAt(undefined);
    this.#shown?.listeners.abort();
    this.#shown = undefined;
  }

  #withText(owner: SceneNode, event: Event): NcTooltip | undefined {
    const { tooltip } = owner.element as NcElement;
    let text = '';
    try {
      text = String(
        (typeof tooltip === 'function' ? tooltip.call(owner.element, event) : tooltip) ?? '',
      );
    } catch (error) {
      owner.fault('tooltip', `has a tooltip that failed: ${messageOf(error)}`);
    }
    if (!text) return;
    const label = (this.#shared ??= this.#createShared()).firstChild as NcElement;
    if (label.textContent !== text) {
      label.textContent = text;
      label.requestUpdate();
    }
    return this.#shared;
  }

  #createShared(): NcTooltip {
    const { scene, overlay } = this.#stage;
    const tooltip = Object.assign(document.createElement('nc-tooltip'), { maxWidth: WIDEST });
    const { fontSize } = scene.root.style;
    const label = {
      whiteSpace: 'pre-line',
      fontSize: Math.max(12, Math.round(fontSize * 0.85)),
      fill: 'var(--nc-text, currentColor)',
      stroke: 'none',
    };
    tooltip.append(Object.assign(document.createElement('nc-text'), label));
    overlay.append(create('span', '', tooltip));
    addExtra(scene.root, tooltip[NODE]);
    return tooltip;
  }
}
