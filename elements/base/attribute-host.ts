import { authoredAttributes } from '../../src/core/dom/markup.ts';
import type { SceneNode } from '../../src/core/scene/node.ts';
import { kebabCase } from '../../src/core/values/style.ts';
import { type AttributeHost, attributesOf, type Declaration } from './attribute.ts';

// What the canvas and the elements in it do alike with their attributes. They share no base class,
// since only the canvas is a `ReactiveElement`.

export type Properties = Record<string, unknown>;

interface HostClass {
  readonly prototype: object;
  readonly attributes?: Record<string, Declaration<never>>;
}

/** Declares the `static attributes` of a class and its ancestors, and names all that it has. */
export function declareAttributes(Class: HostClass): string[] {
  const lineage: HostClass[] = [];
  for (let up = Class; up?.prototype; up = Object.getPrototypeOf(up) as HostClass)
    lineage.unshift(up);
  for (const ancestor of lineage) {
    const own = Object.hasOwn(ancestor, 'attributes') ? ancestor.attributes : {};
    for (const property in own) own[property](ancestor.prototype as never, property);
  }
  return [...attributesOf(Class).keys()];
}

/**
 * Takes away the properties that were set before the tag was defined, which would hide its accessors.
 * An upgrade applies attributes next, so assign these after that: a property set from script must win.
 * What belongs to `Base` is left alone.
 */
export function takeEarlyProperties(
  element: HTMLElement,
  Base: { prototype: object } = Object,
): Properties | undefined {
  const own = element as object as Properties;
  let early: Properties | undefined;
  for (const key of Object.keys(element)) {
    if (!(key in Object.getPrototypeOf(element)) || key in Base.prototype) continue;
    (early ??= {})[key] = own[key];
    delete own[key];
  }
  return early;
}

export function readAttribute(element: AttributeHost, name: string, text: string | null): void {
  const known = attributesOf(element.constructor).get(name);
  (known?.read ?? known?.set)?.(element, text);
}

/** Resets a property, even one that was set with no attribute. That is how Vue unsets one. */
export function resetProperty(element: AttributeHost, name: string): void {
  const known = attributesOf(element.constructor).get(kebabCase(name));
  if (!known?.read) known?.set(element, null);
}

/** The attributes that would give another element the same values. */
export function liveAttributesOf(element: AttributeHost): Map<string, string> {
  const attributes = authoredAttributes(element);
  for (const [name, known] of attributesOf(element.constructor)) {
    const text = known.serialise(element);
    if (text === null) attributes.delete(name);
    else attributes.set(name, text);
  }
  return attributes;
}

/** WebKit collects a set that no script holds. The next one is then empty, though `:state()` still matches. */
const stateSets = new WeakMap<ElementInternals, CustomStateSet>();

/** Sets or clears a `:state()`, and has the CSS on the element read again. */
export function showState(
  node: SceneNode,
  internals: ElementInternals,
  state: string,
  on: boolean,
): void {
  // jsdom has no states.
  const { states } = internals;
  if (!states || states.has(state) === on) return;
  stateSets.set(internals, states);
  if (on) states.add(state);
  else states.delete(state);
  node.scene?.host.stateChanged(node, state);
}
