import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { BaseElement } from '../../src/core/dom/elements.ts';
import { GEOMETRY } from '../../src/core/scene/dirty.ts';
import { NODE, type NodeHooks, SceneNode } from '../../src/core/scene/node.ts';
import { LIVE_ATTRIBUTES } from '../../src/core/scene/protocols.ts';
import { stageOf } from '../../src/core/stage/stage.ts';
import { onAdopted } from './adoption.ts';
import {
  declareAttributes,
  liveAttributesOf,
  type Properties,
  readAttribute,
  resetProperty,
  showState,
  takeEarlyProperties,
} from './attribute-host.ts';
import { type Declaration, VALUES } from './attribute.ts';
import { Controllers } from './controllers.ts';
import { cancelCheck, checkSoon, isKnownAttribute } from './mistakes/watch.ts';

/** What few elements have. V8 gives an element room for three fields at a time. */
interface Rare {
  internals?: ElementInternals;
  controllers?: Controllers;
  /** Properties that were set before the tag was defined. */
  early?: Properties;
}

/** What all elements in a canvas share: a scene node, attributes that write to it, and controllers. */
export abstract class NcBase extends BaseElement implements ReactiveControllerHost {
  /**
   * Declares attributes without decorators.
   *
   * @example
   * static attributes = { spikes: attribute(types.count, 5) };
   */
  static attributes: Record<string, Declaration<never>> | undefined;

  static get observedAttributes(): string[] {
    return declareAttributes(this);
  }

  readonly [NODE]: SceneNode;
  readonly [VALUES]: Properties = {};
  #rare: Rare | undefined;

  /** @internal */
  protected constructor(hooks: NodeHooks) {
    super();
    this[NODE] = new SceneNode(this, hooks);
    const early = takeEarlyProperties(this);
    if (early) this.#rare = { early };
  }

  /** Settles when the canvas has drawn all pending changes, assets included. */
  get updateComplete(): Promise<boolean> {
    return Promise.resolve(stageOf(this)?.settled()).then(() => true);
  }

  /** Has the element describe itself again, after a change that no attribute made. */
  requestUpdate(): void {
    this[NODE].mark(GEOMETRY);
    this.#rare?.controllers?.requestUpdate();
  }

  /** Hosts a Lit controller, such as a `ContextConsumer` or a `Task`. */
  addController(controller: ReactiveController): void {
    this.#rare ??= {};
    this.#rare.controllers ??= new Controllers(this[NODE]);
    this.#rare.controllers.add(controller);
  }

  removeController(controller: ReactiveController): void {
    this.#rare?.controllers?.delete(controller);
  }

  connectedCallback(): void {
    checkSoon(this);
    const rare = this.#rare;
    if (!rare) return;

    Object.assign(this, rare.early);
    rare.early = undefined;
    rare.controllers?.connected();
  }

  disconnectedCallback(): void {
    cancelCheck(this);
    this.#rare?.controllers?.disconnected();
  }

  adoptedCallback(): void {
    onAdopted(this, () => this.internals);
  }

  attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
    readAttribute(this, name, value);
  }

  /** No callback tells of an attribute that the element does not know. */
  override setAttribute(name: string, value: string): void {
    super.setAttribute(name, value);
    if (this.isConnected && !isKnownAttribute(this, name)) checkSoon(this);
  }

  /** Resets the property too, even one that was set with no attribute. That is how Vue unsets one. */
  override removeAttribute(name: string): void {
    super.removeAttribute(name);
    resetProperty(this, name);
  }

  [LIVE_ATTRIBUTES](): Map<string, string> {
    return liveAttributesOf(this);
  }

  /** Attached on first use, which most shapes never come to. */
  protected get internals(): ElementInternals {
    this.#rare ??= {};
    // happy-dom has no such method.
    return (this.#rare.internals ??= this.attachInternals?.() ?? {});
  }

  protected setState(state: string, on: boolean): void {
    showState(this[NODE], this.internals, state, on);
  }
}
