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

/** A constructed stylesheet, which a strict Content Security Policy allows. */
export function createSheet(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

/** Replaces the declarations that were given last. */
export type HostStyle = (declarations: string) => void;

/** Styles a shadow host without giving it a `style` attribute. */
export function createHostStyle(root: ShadowRoot): HostStyle {
  const sheet = new CSSStyleSheet();
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  // WebKit does not notice an edit to a rule of an adopted sheet.
  return (declarations) => sheet.replaceSync(`:host{${declarations}}`);
}

/** What elements extend. In Node there is none, and a stand-in lets the modules load. */
export const BaseElement = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;
