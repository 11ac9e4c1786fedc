import { restoreStyles } from '../../src/core/dom/elements.ts';

/** An element and all inside it are being passed through the kit's own document. */
let passing = false;

/**
 * Prepares an element for the document that it has been moved to. Internals, which hold states such
 * as hover, are attached on first use, but only a document that defines the tag allows that. So the
 * outermost element of a move is taken back for a moment, in which each attaches its own.
 */
export function onAdopted(element: HTMLElement, attachInternals: () => unknown): void {
  restoreStyles(element.shadowRoot);
  const { ownerDocument, parentNode, nextSibling, localName } = element;
  if (ownerDocument === document) {
    if (passing) attachInternals();
    return;
  }
  const registry = ownerDocument.defaultView?.customElements;
  if (passing || !registry || registry.get(localName)) return;
  passing = true;
  try {
    document.adoptNode(element);
    if (parentNode) parentNode.insertBefore(element, nextSibling);
    else ownerDocument.adoptNode(element);
  } finally {
    passing = false;
  }
}
