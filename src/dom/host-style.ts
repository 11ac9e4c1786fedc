import { createHostStyle } from './elements.ts';
import { Slots } from './slots.ts';

const hostStyles = new WeakMap<Element, CSSStyleDeclaration>();

/** Style for an element's real box, apart from that which places it. */
export function hostStyleOf(element: Element): CSSStyleDeclaration {
  if (!hostStyles.has(element)) hostStyles.set(element, createHostStyle(Slots.of(element).root));
  return hostStyles.get(element)!;
}
