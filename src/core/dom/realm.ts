// A canvas can be moved to an iframe or a pop-out window. Nodes and events made there are of that
// window's classes, so `instanceof` fails on them, and the globals here are not theirs.

export type View = Window & typeof globalThis;

/**
 * The window that shows a node. A document with none, such as a template's, gives this one.
 *
 * @example
 * windowOf(element).requestAnimationFrame(() => element.focus());
 */
export function windowOf(node: Node): View {
  return (node.ownerDocument ?? (node as Document)).defaultView ?? window;
}

/**
 * Whether a value is an element, of any window.
 *
 * @example
 * isElement(document.body); // true
 */
export function isElement(value: unknown): value is Element {
  return (value as Node | undefined)?.nodeType === Node.ELEMENT_NODE;
}

/**
 * Whether a value is an HTML element, of any window.
 *
 * @example
 * isHtml(document.createElementNS('http://www.w3.org/2000/svg', 'g')); // false
 */
export function isHtml(value: unknown): value is HTMLElement {
  return isElement(value) && value.namespaceURI === 'http://www.w3.org/1999/xhtml';
}

/**
 * Whether a value is an HTML element with a tag, of any window.
 *
 * @example
 * isTag(document.body, 'body'); // true
 */
export function isTag<Tag extends keyof HTMLElementTagNameMap>(
  value: unknown,
  tag: Tag,
): value is HTMLElementTagNameMap[Tag] {
  return isHtml(value) && value.localName === tag;
}

/**
 * Whether a node is text, of any window.
 *
 * @example
 * isText(new Text('Hello')); // true
 */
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
