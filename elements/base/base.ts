import { BaseElement } from '../../src/core/dom/elements.ts';
import { authoredAttributes } from '../../src/core/dom/markup.ts';
import { GEOMETRY } from '../../src/core/scene/dirty.ts';
import { NODE, type NodeHooks, SceneNode } from '../../src/core/scene/node.ts';
import { stageOf } from '../../src/core/stage/stage.ts';
import { kebabCase } from '../../src/core/values/style.ts';
import { attributesOf, type Declaration, VALUES } from './attribute.ts';

type Properties = Record<string, unknown>;

/** The part of Lit's `ReactiveController` that applies to an element with no template. */
export interface Controller {
  hostConnected?(): void;
  hostDisconnected?(): void;
}

/** What few elements have. V8 gives an element room for three fields at a time. */
interface Rare {
  internals?: ElementInternals;
  controllers?: Set<Controller>;
  /** Properties that were set before the tag was defined. */
  early?: Properties;
}

/** What the canvas and the elements in it share: a scene node, and attributes that write to it. */
export abstract class NcBase extends BaseElement {
  /**
   * Declares attributes without decorators.
   *
   * @example
   * static attributes = { spikes: attribute(types.count, 5) };
   */
  static attributes: Record<string, Declaration<never>> | undefined;

  static get observedAttributes(): string[] {
    declareStaticAttributes(this);
    return [...attributesOf(this).keys()];
  }

  /** @internal */
  readonly [NODE]: SceneNode;
  /** @internal */
  readonly [VALUES]: Properties = {};
  #rare: Rare | undefined;

  protected constructor(hooks: NodeHooks) {
    super();
    this[NODE] = new SceneNode(this, hooks);
    for (const key of Object.keys(this)) {
      if (!(key in new.target.prototype)) continue;
      ((this.#rare ??= {}).early ??= {})[key] = (this as object as Properties)[key];
      delete (this as object as Properties)[key];
    }
  }

  /** Settles when the canvas has drawn all pending changes, assets included. */
  get updateComplete(): Promise<boolean> {
    return Promise.resolve(stageOf(this)?.settled()).then(() => true);
  }

  /** Has the element describe itself again, after a change that no attribute made. */
  requestUpdate(): void {
    this[NODE].mark(GEOMETRY);
  }

  /** Hosts a Lit controller, such as a `ContextConsumer`. */
  addController(controller: Controller): void {
    ((this.#rare ??= {}).controllers ??= new Set()).add(controller);
    if (this.isConnected) controller.hostConnected?.();
  }

  removeController(controller: Controller): void {
    this.#rare?.controllers?.delete(controller);
  }

  connectedCallback(): void {
    const rare = this.#rare;
    if (!rare) return;
    // An upgrade applies attributes first, and a property set from script must win over those.
    Object.assign(this, rare.early);
    rare.early = undefined;
    rare.controllers?.forEach((controller) => controller.hostConnected?.());
  }

  disconnectedCallback(): void {
    this.#rare?.controllers?.forEach((controller) => controller.hostDisconnected?.());
  }

  attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
    const known = attributesOf(this.constructor).get(name);
    (known?.read ?? known?.set)?.(this, value);
  }

  /** Resets the property too, even one that was set with no attribute. That is how Vue unsets one. */
  override removeAttribute(name: string): void {
    super.removeAttribute(name);
    const known = attributesOf(this.constructor).get(kebabCase(name));
    if (!known?.read) known?.set(this, null);
  }

  /** @internal */
  liveAttributes(): Map<string, string> {
    const attributes = authoredAttributes(this);
    for (const [name, known] of attributesOf(this.constructor)) {
      const text = known.serialise(this);
      if (text === null) attributes.delete(name);
      else attributes.set(name, text);
    }
    return attributes;
  }

  /** Attached on first use, which most shapes never come to. */
  protected get internals(): ElementInternals {
    return ((this.#rare ??= {}).internals ??= this.attachInternals());
  }

  protected setState(state: string, on: boolean): void {
    if (on) this.internals.states.add(state);
    else this.internals.states.delete(state);
  }
}

function declareStaticAttributes(Class: typeof NcBase): void {
  if (Class === NcBase) return;
  declareStaticAttributes(Object.getPrototypeOf(Class) as typeof NcBase);
  const own = Object.hasOwn(Class, 'attributes') ? Class.attributes : {};
  for (const property in own) own[property](Class.prototype as never, property);
}
