import { styleHost } from '../../src/core/dom/host-style.ts';
import { PAINT, RULES } from '../../src/core/scene/dirty.ts';
import { nodeOf } from '../../src/core/scene/node.ts';
import { NcBehavior } from './behavior.ts';

const concealedElements = new WeakSet<Element>();

/**
 * Hides an element from the scene and the page, without touching the author's attributes.
 *
 * @example
 * conceal(element, !isOpen);
 */
export function conceal(element: HTMLElement, concealed: boolean): void {
  // It is never shown, and revealing it would give it a place in layouts.
  if (element instanceof NcBehavior) return;
  const node = nodeOf(element)!;
  if (concealedElements.has(element) !== concealed) {
    concealedElements[concealed ? 'add' : 'delete'](element);
    styleHost(element, 'display', concealed ? 'none !important' : '');
    // Its `display` may have been read with its CSS.
    node.mark(RULES);
  }
  const hidden = concealed || element.hasAttribute('hidden');
  if (node.hidden === hidden) return;
  node.hidden = hidden;
  node.mark(PAINT);
}

/**
 * Removing `hidden` shows an element's node, so one that conceals itself calls this afterwards.
 *
 * @example
 * attributeChangedCallback(name, old, value) {
 *   super.attributeChangedCallback(name, old, value);
 *   if (name === 'hidden') keepConcealed(this);
 * }
 */
export function keepConcealed(element: HTMLElement): void {
  conceal(element, concealedElements.has(element));
}
