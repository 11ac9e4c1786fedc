// A canvas can be moved to an iframe or a pop-out window. Nodes and events made there are of that
// window's classes, so `instanceof` fails on them, and the globals here are not theirs.

export type View = Window & typeof globalThis;

/** The window that shows a node. A document with none, such as a template's, gives this one. */
export function windowOf(node: Node): View {
  return (node.ownerDocument ?? (node as Document)).defaultView ?? window;
}

export function isElement(value: unknown): value is Element {
  return (value as Node | undefined)?.nodeType === Node.ELEMENT_NODE;
}

export function isHtml(value: unknown): value is HTMLElement {
  return isElement(value) && value.namespaceURI === 'http://www.w3.org/1999/xhtml';
}

export function isTag<Tag extends keyof HTMLElementTagNameMap>(
  value: unknown,
  tag: Tag,
): value is HTMLElementTagNameMap[Tag] {
  return isHtml(value) && value.localName === tag;
}

export function isText(node: Node): node is Text {
  return node.nodeType === Node.TEXT_NODE;
}

export function isShadowRoot(node: Node | null): node is ShadowRoot {
  return node?.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in node;
}

let warned = false;

/** `false` in a document with no window, and under jsdom and happy-dom until they are given stand-ins. */
export function canDrawIn({ defaultView, fonts }: Document): boolean {
  if (!fonts && !warned) {
    warned = true;
    console.warn(
      "<nc-canvas> does nothing in this DOM. In tests, import 'nc-elements/testing' first.",
    );
  }
  return !!defaultView && !!fonts;
}
