import { ReactiveElement } from '@lit/reactive-element';
import { authoredAttributes } from '../../src/dom/markup.ts';
import { GEOMETRY } from '../../src/scene/dirty.ts';
import { NODE, type NodeHooks, SceneNode } from '../../src/scene/node.ts';
import { attributesOf, propertyNames, VALUES } from './attribute.ts';

type Properties = Record<string, unknown>;

/** What the canvas and the elements in it share: a scene node, and attributes that write to it. */
export abstract class NcBase extends ReactiveElement {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...attributesOf(this.prototype).keys()];
  }

  /** @internal */
  readonly [NODE]: SceneNode;
  /** @internal */
  readonly [VALUES]: Properties = {};
  #internals: ElementInternals | undefined;
  /** Properties that were set before the tag was defined. */
  #early: Properties | undefined;

  protected constructor(hooks: NodeHooks) {
    super();
    this[NODE] = new SceneNode(this, hooks);
    this.#takeEarlyProperties();
  }

  /** Attached on first use, which most shapes never come to. */
  protected get internals(): ElementInternals {
    return (this.#internals ??= this.attachInternals());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // An upgrade applies attributes first, and a property set from script must win over those.
    if (this.#early) Object.assign(this, this.#early);
    this.#early = undefined;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const known = attributesOf(Object.getPrototypeOf(this) as object).get(name);
    if (known) (this as object as Properties)[known.property] = value;
    else super.attributeChangedCallback(name, old, value);
  }

  /** Draws the element again. Lit calls it when a subclass's reactive property changes. */
  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    // Lit's constructor asks for a first update, which would cost every shape a microtask.
    if (!this[NODE]) return;
    this[NODE].mark(GEOMETRY);
    super.requestUpdate(...change);
  }

  /** @internal The attributes that would give another element this one's current values. */
  liveAttributes(): Map<string, string> {
    const attributes = authoredAttributes(this);
    const write = (name: string, text: string | null): unknown =>
      text === null ? attributes.delete(name) : attributes.set(name, text);
    for (const [name, known] of attributesOf(Object.getPrototypeOf(this) as object)) {
      write(name, known.serialise(this));
    }
    for (const [key, options] of (this.constructor as typeof NcBase).elementProperties) {
      if (options.attribute === false || typeof key !== 'string') continue;
      const name = typeof options.attribute === 'string' ? options.attribute : key.toLowerCase();
      write(name, litAttributeText((this as object as Properties)[key]));
    }
    return attributes;
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected setState(state: string, on: boolean): void {
    if (on) this.internals.states.add(state);
    else this.internals.states.delete(state);
  }

  #takeEarlyProperties(): void {
    const self = this as object as Properties;
    for (const key of Object.keys(this)) {
      if (!propertyNames.has(key) || !(key in Object.getPrototypeOf(this))) continue;
      (this.#early ??= {})[key] = self[key];
      delete self[key];
    }
  }
}

function litAttributeText(value: unknown): string | null {
  if (value === undefined || value === null || value === false) return null;
  return value === true ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value);
}
