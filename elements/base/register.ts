/** The kit's tags that the page has so far. */
export const registeredTags = new Set<string>();

/**
 * Defines tags, leaving alone any that another copy of the kit has defined.
 *
 * @example
 * register({ 'my-diamond': Diamond });
 */
export function register(classes: Record<string, CustomElementConstructor>): void {
  // In Node, Lit puts a registry of its own in place, though there is no DOM.
  if (!globalThis.HTMLElement || !globalThis.customElements) return;
  for (const [tag, Class] of Object.entries(classes)) {
    registeredTags.add(tag);
    if (!customElements.get(tag)) customElements.define(tag, Class);
  }
}
