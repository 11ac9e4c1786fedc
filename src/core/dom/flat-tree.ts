import { nodeOf, type SceneNode } from '../scene/node.ts';
import { sharedKey } from '../version.ts';
import { isShadowRoot, isTag } from './realm.ts';

const TEMPLATE: unique symbol = Symbol.for(sharedKey('template'));
type Templated = Node & { [TEMPLATE]?: HTMLElement };

/**
 * For an element of the kit that renders a template, the element that holds that.
 *
 * @example
 * const content = (templateOf(element) ?? element).children;
 */
export function templateOf(node: Templated): HTMLElement | undefined {
  return node[TEMPLATE];
}

export function setTemplate(host: Templated, container: HTMLElement): void {
  host[TEMPLATE] = container;
}

/**
 * The node of the element that has made this one for its own use, in its shadow root.
 *
 * @example
 * const isInternal = !!internalOwnerOf(element);
 */
export function internalOwnerOf(node: Node): SceneNode | undefined {
  const { host } = node.getRootNode() as Partial<ShadowRoot>;
  return host && !templateOf(host) ? nodeOf(host) : undefined;
}

/**
 * The parent in the flat tree, passing over the slots that the kit itself adds.
 *
 * @example
 * const holder = closestNode(flatParent(element));
 */
export function flatParent(element: Element): Element | null {
  const parent = element.parentNode;
  if (nodeOf(parent) && !templateOf(parent!)) return parent as Element;
  return element.assignedSlot ?? (isShadowRoot(parent) ? parent.host : element.parentElement);
}

/**
 * The element and its ancestors, innermost first, as far as `last` or the top.
 *
 * @example
 * const isInert = flatAncestors(element).some((up) => up.hasAttribute('inert'));
 */
export function flatAncestors(element: Element | null, last?: Element): Element[] {
  const ancestors = [];
  for (; element; element = element === last ? null : flatParent(element)) ancestors.push(element);
  return ancestors;
}

/**
 * The node of the element, or of its nearest ancestor that has one.
 *
 * @example
 * const focused = closestNode(document.activeElement);
 */
export function closestNode(element: Element | null): SceneNode | undefined {
  while (element && !nodeOf(element)) element = flatParent(element);
  return nodeOf(element);
}

/** Closed shadow roots can be found only from inside, so elements in them leave word here. */
export const closedRoots = new WeakMap<Element, ShadowRoot>();

export function shadowRootOf(element: Element): ShadowRoot | undefined {
  return element.shadowRoot ?? closedRoots.get(element);
}

/**
 * What a wrapper or slot renders.
 *
 * @example
 * const texts = [...flatChildNodes(element)].filter(isText);
 */
export function flatChildNodes(element: Element): Iterable<Node> {
  const assigned = isTag(element, 'slot') ? element.assignedNodes() : [];
  return assigned.length ? assigned : (shadowRootOf(element) ?? element).childNodes;
}
