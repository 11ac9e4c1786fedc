import { nodeOf } from '../../src/core/extension.ts';
import { replaceGetter } from './provide.ts';

/** The element of the kit whose shadow root holds a node, if one's does. */
export function kitHostOf(node: unknown): Element | undefined {
  const { host } = ((node as Node | null)?.getRootNode?.() ?? {}) as Partial<ShadowRoot>;
  return nodeOf(host) && host;
}

function isInside(node: Node | undefined, root: Node): boolean {
  const own = node?.getRootNode?.() as ShadowRoot | undefined;
  return !!own && (own === root || isInside(own.host, root));
}

/** Corrects happy-dom where the kit's shadow roots need it. In jsdom these change nothing. */
export function correctShadowRoots(): void {
  // A listener outside a shadow root sees its host as the target.
  replaceGetter(Event.prototype, 'target', (event, target: Node | null) => {
    const listener = event.currentTarget as Node | null;
    while (listener && kitHostOf(target) && !isInside(listener, target!.getRootNode()))
      target = kitHostOf(target)!;
    return target;
  });
  // A button looks for its form in its own root.
  replaceGetter(HTMLButtonElement.prototype, 'form', (button, form: Element | null) => {
    const root = kitHostOf(button)?.shadowRoot;
    return root ? root.getElementById(button.getAttribute('form') ?? '') : form;
  });
  // This throws while the focus is in another shadow root.
  const { get } = Object.getOwnPropertyDescriptor(ShadowRoot.prototype, 'activeElement')!;
  Object.defineProperty(ShadowRoot.prototype, 'activeElement', {
    get(this: ShadowRoot) {
      try {
        return get!.call(this) as Element | null;
      } catch {
        return null;
      }
    },
  });
}
