import type { Outline } from '../geometry/outline.ts';
import { type Box, EMPTY_BOX, type Size } from '../math/box.ts';
import { type Matrix, matrix } from '../math/matrix.ts';
import type { PixelCache } from '../stage/pixel-cache.ts';
import type { Part, Primitive } from '../primitives/primitives.ts';
import type { Clip } from '../values/clip.ts';
import type { Effects } from '../style/effects.ts';
import type { Matches } from '../style/rule-index.ts';
import { type Declarations, INITIAL_STYLE, type Style } from '../values/style.ts';
import type { Children } from './children.ts';
import { DESCENDANT, NEW } from './dirty.ts';
import type { DrawContext, Drawing } from './drawing.ts';
import type { Scene } from './scene.ts';

/** A registered symbol, so that two copies of the kit on one page know each other's elements. */
export const NODE: unique symbol = Symbol.for('nc-elements.node');

export function nodeOf(target: EventTarget | null | undefined): SceneNode | undefined {
  return (target as { [NODE]?: SceneNode } | null | undefined)?.[NODE];
}

/** What the page must render of an element: nothing, its text for screen readers, or a real box. */
export type Presence = 'none' | 'text' | 'box';

/** How the engine calls an element back. One object serves every element of a class. */
export interface NodeHooks<E extends HTMLElement = HTMLElement> {
  draw(element: E, context: DrawContext): Drawing | undefined;
  setState(element: E, state: string, on: boolean): void;
  /** The element that fills the real box, such as a native `<button>`. */
  control(element: E): HTMLElement;
  /** The cursor where the style names none. */
  cursor(element: E): string;
}

const NO_PRIMITIVES: readonly Part[] = [];
/** The faults that arose while a node was in no scene, by subject. */
const unreported = new WeakMap<SceneNode, Map<string, string>>();

/** An element's place in the scene. */
export class SceneNode {
  dirty = NEW;

  readonly element: HTMLElement;
  readonly hooks: NodeHooks;
  scene: Scene | null = null;
  parent: SceneNode | null = null;
  children: Children | null = null;
  /** Is greater for siblings that come later in the DOM. */
  order = 0;
  /** Its index among them in paint order; -1 until it has one. */
  rank = -1;

  // Written by the element.
  x = 0;
  y = 0;
  rotation = 0;
  scale = 1;
  scaleX = 1;
  scaleY = 1;
  skewX = 0;
  skewY = 0;
  origin: string | undefined;
  clip: string | undefined;
  zIndex = 0;
  hidden = false;
  /** Drawn and picked above the scene, and left out of its ancestors' bounds. */
  portal = false;
  focusRing = false;
  presence: Presence = 'none';
  attributes: Declarations | null = null;

  /** Children that the element makes itself, beside those in the DOM. */
  extras: SceneNode[] | undefined;
  /** A second node of its parent's element, for a piece that needs its own clip or order. */
  isPart = false;
  /** Its box is a real scroller, which moves the boxes inside it by itself. */
  scrolls = false;
  /** Its own space is the scene's for all inside it. */
  isCamera = false;
  /** Orders siblings that have the same `zIndex`. */
  depth = 0;
  /** A portal that is drawn and picked here, in this node's place. */
  guest: SceneNode | undefined;
  /** It is a portal that another node has as its `guest`. */
  lodged = false;
  /** Called when it has entered a scene, and when it has left one. */
  onScene: (() => void) | undefined;
  /** Called when the CSS on or around it may have changed, for what reads more than its style. */
  onRules: (() => void) | undefined;

  /** Draws it from earlier pixels where it can. */
  cache: PixelCache | undefined;

  // Written by layout.
  /** Replaces the element's own `width` and `height`. */
  assigned: Partial<Size> | undefined;
  /** Moves the matrix that its attributes give. */
  adjust: ((transform: Matrix) => void) | undefined;

  // Written by the cascade.
  matches: Matches | undefined;
  css: Declarations | undefined;
  style: Style = INITIAL_STYLE;

  // Written when the node settles.
  readonly matrix = matrix();
  outline: Outline | undefined;
  primitives = NO_PRIMITIVES;
  ring: Primitive | null = null;
  /** What its own primitives can paint, in its own space. With only one, that is asked instead. */
  ink: Box | undefined = EMPTY_BOX;
  clipping: Clip | undefined;
  effects: Effects | null = null;

  #faults: Map<string, string> | undefined;

  constructor(element: HTMLElement, hooks: NodeHooks) {
    this.element = element;
    this.hooks = hooks;
  }

  get shown(): boolean {
    return !this.hidden && this.style.display !== 'none';
  }

  /** Records a change. Only the first since the last update costs more than setting a bit. */
  mark(bits: number): void {
    const wasClean = !this.dirty;
    const { parent } = this;
    this.dirty |= bits;
    if (parent) parent.children!.changes |= bits;
    if (!wasClean) return;
    if (parent) {
      parent.children!.changed.push(this);
      parent.mark(DESCENDANT);
    } else {
      this.scene?.host.wake();
    }
  }

  /** Reports a problem, unless it is the one last reported for this subject. */
  fault(subject: string, problem: string): void {
    const message = `<${this.element.localName}> ${problem}`;
    if (this.#faults?.get(subject) === message) return;
    (this.#faults ??= new Map()).set(subject, message);
    if (this.scene) this.scene.host.report(this.element, message);
    else unreported.set(this, (unreported.get(this) ?? new Map()).set(subject, message));
  }

  clearFault(subject: string): void {
    this.#faults?.delete(subject);
  }

  /** Hands over the faults that arose while the node was in no scene. */
  reportEarlierFaults(): void {
    if (!this.#faults) return;
    unreported.get(this)?.forEach((message) => this.scene!.host.report(this.element, message));
    unreported.delete(this);
  }

  /** Forgets what it drew, as it leaves a scene. */
  reset(): void {
    this.rank = -1;
    this.depth = 0;
    this.dirty = NEW;
    this.scene = this.parent = this.children = null;
    this.primitives = NO_PRIMITIVES;
    this.ink = EMPTY_BOX;
    this.onScene?.();
  }
}
