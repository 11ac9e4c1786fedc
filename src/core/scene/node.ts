import type { Outline } from '../geometry/outline.ts';
import { type Box, EMPTY_BOX, type Size } from '../math/box.ts';
import { matrix } from '../math/matrix.ts';
import type { Clip, Effects } from '../primitives/effects.ts';
import type { Part, Primitive } from '../primitives/primitives.ts';
import { type CssValues, Matches } from '../values/matches.ts';
import { messageOf } from '../values/messages.ts';
import { type Declarations, INITIAL_STYLE, type Style } from '../values/style.ts';
import type { ValueType } from '../values/values.ts';
import { sharedKey } from '../version.ts';
import type { Children } from './children.ts';
import { DESCENDANT, NEW } from './dirty.ts';
import type { DrawContext, Drawing } from './drawing.ts';
import type { Purpose } from './masks.ts';
import type { NodeCache } from './node-cache.ts';
import type { Scene } from './scene.ts';
import type { TransformModifier } from './transform.ts';

/** The key of an element's node. Copies of one version on a page know each other's elements by it. */
export const NODE: unique symbol = Symbol.for(sharedKey('node'));

/**
 * The node of one of the kit's elements; `undefined` for anything else.
 *
 * @example
 * nodeOf(event.target)?.mark(PAINT);
 */
export function nodeOf(target: EventTarget | null | undefined): SceneNode | undefined {
  return (target as { [NODE]?: SceneNode } | null | undefined)?.[NODE];
}

/** What the page must render of an element: nothing, its text for screen readers, or a real box. */
export type Presence = 'none' | 'text' | 'box';

/** How the engine calls an element back. One object serves every element of a class. @internal */
export interface NodeHooks<E extends HTMLElement = HTMLElement> {
  draw(element: E, context: DrawContext): Drawing | undefined;
  setState(element: E, state: string, on: boolean): void;
  /** The element that fills the real box, such as a native `<button>`. */
  control(element: E): HTMLElement;
  /** The cursor where the style names none. */
  cursor(element: E): string;
}

/** Hears what happens to one node. Calls can come in the middle of an update, so fire no events. */
export interface NodeObserver {
  /** It has entered a scene, or left one. */
  sceneChanged?(): void;
  /** The CSS on or around it may have changed. */
  rulesChanged?(): void;
  /** One of its element's attributes or properties has another value. */
  propertyChanged?(): void;
  /** It, or something inside it, has been brought up to date after a change other than its own move. */
  settled?(): void;
  /** It has been brought up to date after its own move, and no other change. */
  moved?(): void;
}

/** An attribute's value that depends on CSS. @internal */
export interface Expression {
  readonly text: string;
  readonly type: ValueType<unknown>;
  /** Takes what it has come to; `undefined` if that is not valid. */
  assign(value: unknown): void;
}

const NO_PRIMITIVES: readonly Part[] = [];
/** The faults that arose while a node was in no scene, by subject. */
const unreported = new WeakMap<SceneNode, Map<string, string>>();

/** An element's place in the scene. */
export class SceneNode {
  /** What has changed since the last update, as bits such as `GEOMETRY`. */
  dirty = NEW;
  readonly element: HTMLElement;
  /** @internal */
  readonly hooks: NodeHooks;
  scene: Scene | null = null;
  parent: SceneNode | null = null;
  children: Children | null = null;
  /** Is greater for siblings that come later in the DOM. */
  order = 0;
  /** Its index among them in paint order; -1 until it has one. @internal */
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
  /** Its paint and font attributes. */
  attributes: Declarations | null = null;
  /** Its attributes that have `var()`, math or relative units, by name. @internal */
  expressions: Map<string, Expression> | undefined;
  /** Children that the element makes itself, beside those in the DOM. */
  extras: SceneNode[] | undefined;
  /** A second node of its parent's element, for a piece that needs its own clip or order. */
  isPart = false;
  /** With one it serves its parent, as a mask does, and is not drawn in its place. Set it before it joins a scene. */
  declare purpose?: Purpose;
  /** Draws it from earlier pixels where it can. */
  cache: NodeCache | undefined;

  // Written by whatever arranges it.
  /** Replaces the element's own `width` and `height`. */
  assignedSize: Partial<Size> | undefined;
  /** Orders siblings that have the same `zIndex`. */
  sortKey = 0;
  /** A portal that is painted and picked here, in this node's place. */
  proxyFor: SceneNode | undefined;
  /** It is a portal that another node is the proxy for. */
  hasProxy = false;
  /** In the order in which they apply. `addModifier` and `removeModifier` change them. */
  modifiers: readonly TransformModifier[] | undefined;

  // Written by the cascade.
  /** @internal */
  matches = Matches.none;
  /** @internal */
  css: CssValues | undefined;
  style: Style = INITIAL_STYLE;

  // Written when the node settles.
  /** From its own space to its parent's. */
  readonly matrix = matrix();
  outline: Outline | undefined;
  primitives = NO_PRIMITIVES;
  /** @internal */
  ring: Primitive | null = null;
  /** What its own primitives can paint. With only one, that is asked instead. @internal */
  ink: Box | undefined = EMPTY_BOX;
  clipping: Clip | undefined;
  effects: Effects | null = null;
  /** The children that have a `purpose`. Like that, it takes no room in the many nodes without. */
  declare definitions?: readonly SceneNode[];

  #observers: readonly NodeObserver[] | undefined;
  #faults: Map<string, string> | undefined;

  /** @internal */
  constructor(element: HTMLElement, hooks: NodeHooks) {
    this.element = element;
    this.hooks = hooks;
  }

  get shown(): boolean {
    return !this.hidden && this.style.display !== 'none' && !this.purpose;
  }

  /** Records a change. Only the first since the last update costs more than setting a bit. */
  mark(bits: number): void {
    const wasClean = !this.dirty;
    const { parent } = this;
    this.dirty |= bits;
    if (this.scene) this.scene.revision++;
    if (parent) parent.children!.changes |= bits;
    if (!wasClean) return;
    if (parent) {
      parent.children!.changed.push(this);
      parent.mark(DESCENDANT);
    } else {
      this.scene?.host.wake();
    }
  }

  /** Returns a function that ends the observation. */
  observe(observer: NodeObserver): () => void {
    this.#observers = [...(this.#observers ?? []), observer];
    return () => {
      this.#observers = this.#observers?.filter((other) => other !== observer);
    };
  }

  /** @internal */
  notify(change: keyof NodeObserver): void {
    if (!this.#observers) return;
    for (const observer of this.#observers) {
      try {
        observer[change]?.();
      } catch (error) {
        this.fault(change, `failed in ${change}: ${messageOf(error)}`);
      }
    }
  }

  /** Sets or clears a `:state()` of its element. */
  setState(state: string, on: boolean): void {
    this.attempt('could not show its state', () => this.hooks.setState(this.element, state, on));
  }

  /**
   * Runs code that a user may have written. What that throws is this node's fault, and stops nothing.
   *
   * @example
   * node.attempt('could not be arranged', () => element.arrange());
   */
  attempt<T>(problem: string, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      this.fault(problem, `${problem}: ${messageOf(error)}`);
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

  /** Hands over the faults that arose while the node was in no scene. @internal */
  reportEarlierFaults(): void {
    if (!this.#faults) return;
    unreported.get(this)?.forEach((message) => this.scene!.host.report(this.element, message));
    unreported.delete(this);
  }

  /** Forgets what it drew, as it leaves a scene. @internal */
  reset(): void {
    this.rank = -1;
    this.sortKey = 0;
    this.dirty = NEW;
    this.scene = this.parent = this.children = null;
    this.primitives = NO_PRIMITIVES;
    this.ink = EMPTY_BOX;
    this.definitions &&= undefined;
    this.notify('sceneChanged');
  }
}
