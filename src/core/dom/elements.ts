import type { CSSResultOrNative } from '@lit/reactive-element/css-tag.js';

/** Makes an element of the kit's own shadow DOM, without the parsing that Trusted Types guard. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  id = '',
  ...children: Node[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (id) element.id = id;
  element.append(...children);
  return element;
}

/** Adds styles to a shadow root. They are constructed sheets, which a strict CSP allows. */
export function adoptStyles(root: ShadowRoot, ...styles: CSSResultOrNative[]): void {
  const sheets = styles.map((style) =>
    style instanceof CSSStyleSheet ? style : style.styleSheet!,
  );
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, ...sheets];
}

/** Replaces the declarations that were given last. */
export type HostStyle = (declarations: string) => void;

/** Styles a shadow host without giving it a `style` attribute. */
export function createHostStyle(root: ShadowRoot): HostStyle {
  const sheet = new CSSStyleSheet();
  adoptStyles(root, sheet);
  // WebKit does not notice an edit to a rule of an adopted sheet.
  return (declarations) => sheet.replaceSync(`:host{${declarations}}`);
}

/** What elements extend. In Node there is none, and a stand-in lets the modules load. */
export const BaseElement = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;
