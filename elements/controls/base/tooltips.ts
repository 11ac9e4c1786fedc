import {
  addExtra,
  create,
  geometryBounds,
  messageOf,
  NODE,
  nodeOf,
  type Rect,
  rectOfBox,
  type SceneNode,
  type Stage,
  windowOf,
  worldMatrix,
} from '../../../src/core/extension.ts';
import type { NcElement } from '../../base/element.ts';
import type { NcTooltip } from '../tooltip.ts';

/** The room that a mouse cursor takes below its hot spot. */
const CURSOR_HEIGHT = 14;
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

/** Shows the tooltip of whatever has the pointer or the keyboard's focus in one canvas. */
export class Tooltips {
  readonly #stage: Stage;
  /** Shows text for all the elements that have no `<nc-tooltip>`. */
  #shared: NcTooltip | undefined;
  #shown: { tooltip: NcTooltip; owner: SceneNode; listeners: AbortController } | undefined;
  /** Its tooltip was dismissed, and stays away until the pointer or the focus moves on. */
  #dismissed: SceneNode | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
    const canvas = stage.element;
    const onPointer = (event: PointerEvent): void => {
      if (event.pointerType === 'touch') return;
      this.#show(event, () => ({
        x: event.canvasX,
        y: event.canvasY,
        width: 0,
        height: CURSOR_HEIGHT,
      }));
    };
    canvas.addEventListener('pointerover', onPointer);
    canvas.addEventListener('pointermove', onPointer);
    canvas.addEventListener('pointerleave', () => this.#hide());
    canvas.addEventListener('pointerdown', () => this.#hide(true));
    canvas.addEventListener('focusout', () => this.#dismissed || this.#hide());
    canvas.addEventListener('focusin', (event) => {
      const [focused] = event.composedPath() as Element[];
      if (!focused.matches(':focus-visible')) return;
      this.#show(event, (owner) => rectOfBox(geometryBounds(owner, worldMatrix(owner))), focused);
    });
  }

  /** Hides a tooltip whose element has left. */
  check(): void {
    if (this.#shown && !(this.#shown.owner.scene && this.#shown.owner.shown)) this.#hide();
  }

  #show(event: Event, targetOf: (owner: SceneNode) => Rect, focused?: Element): void {
    const nodes = event.composedPath().flatMap((target) => nodeOf(target) ?? []);
    const owner = nodes.find((node) => (node.element as NcElement).tooltip || tooltipChildOf(node));
    if (owner && owner === this.#dismissed) return;
    if (owner !== this.#shown?.owner || !owner) this.#hide();
    const tooltip = owner && (tooltipChildOf(owner) ?? this.#withText(owner, event));
    if (!tooltip) return this.#hide();
    tooltip.pointAt(targetOf(owner));
    focused?.setAttribute('aria-description', tooltip.textContent.replace(/\s+/g, ' ').trim());
    if (this.#shown) return;
    const listeners = new AbortController();
    this.#shown = { tooltip, owner, listeners };
    const onKey = (key: KeyboardEvent): void => {
      if (key.key === 'Escape') this.#hide(true);
    };
    windowOf(tooltip).addEventListener('keydown', onKey, {
      capture: true,
      signal: listeners.signal,
    });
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
    const label = (this.#shared ??= this.#createShared()).firstChild!;
    if (label.textContent !== text) label.textContent = text;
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
