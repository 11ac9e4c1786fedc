import {
  flatAncestors,
  hideFromTopLayer,
  isShown,
  LiftedPortal,
  lowerPortal,
  popupPoint,
  raisePortal,
  type Rect,
  type SceneNode,
  type Stage,
  stageOfNode,
  windowOf,
} from '../../core/extension.ts';
import { containsRect } from '../rects.ts';
import type { Areas } from './areas.ts';
import { place, type PlacementRequest } from './placement.ts';

export interface PopupOptions {
  /** Its real box, which goes in the top layer with it. */
  readonly box?: HTMLElement;
  /** Puts that box there, after each frame. */
  readonly showBox?: (stage: Stage, lifted: boolean) => void;
  /** It has to be placed again. */
  readonly invalidate: () => void;
  /** Escape closes it, so that is not for one below it. */
  readonly takesEscape?: () => boolean;
}

/** The popups that are open on each canvas, lowest first. */
const stacks = new WeakMap<Stage, Popup[]>();

/** Keeps a portal above the rest, beside its reference and in view, and lifts it off a canvas that is too small. */
export class Popup {
  readonly node: SceneNode;
  readonly #options: PopupOptions;
  #open: { stage: Stage; listeners: AbortController } | undefined;
  #lifted: LiftedPortal | undefined;
  /** Its place is not all on what shows of the canvas. */
  #overflows = false;
  /** The last answer, and what was asked. */
  #placed: { rect: Rect; request: PlacementRequest } | undefined;
  #asked = '';

  /** Lifts those that need it. One above a lifted popup would otherwise be drawn under it. */
  static liftAll(stage: Stage): void {
    let lifts = false;
    let restacks = false;
    for (const popup of [...(stacks.get(stage) ?? [])]) {
      if (stageOfNode(popup.node) !== stage || !isShown(popup.node)) popup.close();
      if (!popup.#open) continue;
      lifts ||= popup.#overflows;
      // The top layer keeps things in the order in which they came.
      restacks ||= lifts && !popup.#lifted;
      if (restacks || (popup.#lifted && !lifts)) popup.#drop();
      if (lifts) popup.#lifted ??= new LiftedPortal(stage, popup.node);
    }
  }

  static followAll(stage: Stage): void {
    for (const popup of stacks.get(stage) ?? []) {
      popup.#lifted?.paint();
      popup.#options.showBox?.(stage, !!popup.#lifted);
    }
  }

  constructor(node: SceneNode, options: PopupOptions) {
    this.node = node;
    this.#options = options;
  }

  /** Whether Escape is for this popup, and not for one that was opened over it. */
  get hasEscape(): boolean {
    const { element } = this.node;
    return !this.above.some(
      (other) =>
        other.#options.takesEscape?.() || flatAncestors(other.node.element).includes(element),
    );
  }

  /** Those that were opened after it. */
  get above(): Popup[] {
    const stack = (this.#open && stacks.get(this.#open.stage)) ?? [];
    return stack.slice(stack.indexOf(this) + 1);
  }

  /** Opens it beside its reference. Call it whenever anything may have changed. */
  placeBeside(areas: Areas, asked: Omit<PlacementRequest, 'areas'>): Rect {
    const request = { ...asked, areas: [areas.seen, areas.window] };
    const rect = this.#estimate(request);
    this.placeAt(!containsRect(areas.seen, rect));
    this.#ask(request, rect);
    return rect;
  }

  /** Opens it where its element has put it. `raised` is false for one that keeps its place among the portals. */
  placeAt(overflows: boolean, raised = true): void {
    const stage = stageOfNode(this.node)!;
    if (this.#open?.stage !== stage) this.#start(stage, raised);
    this.#overflows = overflows;
  }

  close(): void {
    if (!this.#open) return;
    const { stage, listeners } = this.#open;
    listeners.abort();
    stacks.set(
      stage,
      stacks.get(stage)!.filter((other) => other !== this),
    );
    lowerPortal(this.node);
    this.#drop();
    this.#open = this.#placed = undefined;
    this.#asked = '';
  }

  #start(stage: Stage, raised: boolean): void {
    this.close();
    this.#open = { stage, listeners: new AbortController() };
    stacks.set(stage, [...(stacks.get(stage) ?? []), this]);
    if (raised) raisePortal(this.node);
    const view = windowOf(stage.element);
    const options = { capture: true, passive: true, signal: this.#open.listeners.signal };
    // Scrolling is not heard outside its shadow root.
    const roots = flatAncestors(stage.element).map((up) => up.getRootNode());
    for (const target of new Set([view, view.visualViewport, ...roots])) {
      for (const type of ['scroll', 'resize'])
        target?.addEventListener(type, this.#options.invalidate, options);
    }
  }

  #drop(): void {
    this.#lifted?.drop();
    this.#lifted = undefined;
    if (this.#options.box) hideFromTopLayer(this.#options.box);
  }

  /** Layout cannot wait for Floating UI's answer. Until that comes, the popup moves with its reference. */
  #estimate({ reference, size, distance, areas }: PlacementRequest): Rect {
    if (!this.#placed)
      return { ...popupPoint(size, reference.x, reference, areas[0], distance), ...size };
    const { rect, request: before } = this.#placed;
    return {
      x: Math.round(rect.x + reference.x - before.reference.x),
      y: Math.round(rect.y + reference.y - before.reference.y),
      width: size.width,
      height: size.height === before.size.height ? rect.height : size.height,
    };
  }

  #ask(request: PlacementRequest, estimate: Rect): void {
    const key = JSON.stringify(request);
    if (key === this.#asked) return;
    this.#asked = key;
    const { stage } = this.#open!;
    const { frames } = stage.stats;
    void place(request).then((rect) => {
      if (key !== this.#asked) return;
      this.#placed = { rect, request };
      if (containsRect(rect, estimate) && containsRect(estimate, rect)) return;
      this.#options.invalidate();
      // The browser has yet to show the frame that has the estimate.
      if (stage.stats.frames !== frames && stage.renderMode !== 'on-demand') stage.flush();
    });
  }
}
