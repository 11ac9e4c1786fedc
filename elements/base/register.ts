/** Defines tags, leaving alone any that another copy of the kit has defined. */
export function register(classes: Record<string, CustomElementConstructor>): void {
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  for (const [tag, Class] of Object.entries(classes)) {
    if (registry && !registry.get(tag)) registry.define(tag, Class);
  }
}
