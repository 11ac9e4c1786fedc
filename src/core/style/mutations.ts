import { closestNode } from '../dom/flat-tree.ts';
import { ALL_RULES, GEOMETRY } from '../scene/dirty.ts';
import { nodeOf } from '../scene/node.ts';
import { classKeys, see } from './element-keys.ts';
import { clientOf, clientsInside, featureChanged } from './invalidation.ts';
import { CHILD_LIST } from './selector-features.ts';

/** The attributes that give an element a style with no rule of the page's, or take it out of a scene. */
export const STYLING_ATTRIBUTES = ['dir', 'part', 'hidden'];

/** The attributes that extensions read, which no element observes for them. */
export const extensionAttributes = new Set<string>();

/** Inline declarations that can reach a scene from around it. */
const INHERITABLE = /--|color|font|direction|fill|stroke|letter-|container|\ball\b/;
/** The elements around a canvas whose inline style last had none. */
const plainAncestors = new WeakSet<Element>();

/** Takes in a change to something that selectors can look at. */
export function onMutation({ type, target, attributeName, oldValue }: MutationRecord): void {
  const element = (target.nodeType === Node.ELEMENT_NODE ? target : (target as ShadowRoot).host) as
    Element | undefined;
  if (!element) return;
  if (type === 'childList') return void featureChanged(element, CHILD_LIST);

  const name = attributeName!;
  const node = closestNode(element);
  const inside = clientsInside(element);
  if (name === 'class' && (node || inside)) see(element);
  featureChanged(element, `[${name}`);
  for (const key of changedKeys(name, oldValue, element)) featureChanged(element, key);
  if (extensionAttributes.has(name)) nodeOf(element)?.mark(GEOMETRY);
  if (STYLING_ATTRIBUTES.includes(name) || (name !== 'style' && clientOf(node)?.opaque)) {
    ownValuesChanged(element);
  }
  if (name === 'style') return;
  clientOf(node)?.restyleContent(node!.element);
  for (const client of inside ?? []) {
    if (client.opaque) client.restyleAll();
    else client.restyleContent();
  }
}

/** Takes in a change to the inline style of an element in a scene or around one. */
export function onInlineStyle({ target }: MutationRecord): void {
  const element = target as Element;
  if (clientsInside(element)) {
    // Pages animate the transforms of their elements, frame after frame.
    const plain = !INHERITABLE.test(element.getAttribute('style') ?? '');
    if (plain && plainAncestors.has(element)) return;
    plainAncestors[plain ? 'add' : 'delete'](element);
  }
  ownValuesChanged(element);
}

/** An element's values have changed, though the same rules may match it. */
export function ownValuesChanged(element: Element): void {
  for (const client of clientsInside(element) ?? []) client.suspect();
  const node = closestNode(element);
  if (!node?.scene || (!node.parent && node.element === element)) return;
  node.mark(ALL_RULES);
  // A wrapper may have been hidden or shown.
  if (node.element !== element) node.scene.restructure(node);
}

/** The classes or ids that an element has gained or lost. */
function changedKeys(name: string, oldValue: string | null, element: Element): string[] {
  const value = element.getAttribute(name);
  if (name === 'id') return [oldValue, value].flatMap((id) => (id ? `#${id.toLowerCase()}` : []));
  if (name !== 'class') return [];
  const [before, after] = [classKeys(oldValue), classKeys(value)];
  return [...before, ...after].filter((key) => before.includes(key) !== after.includes(key));
}
