import { flatChildNodes, isElement, isText, nodeOf, readTextContent } from '../extension.ts';

// How widgets sort their children. These go by tag, since a child may not have been upgraded yet.

const isKitElement = (element: Element): boolean =>
  !!nodeOf(element) || element.localName.startsWith('nc-');

/** The elements of the kit among some nodes, through wrappers and slots. */
export function elementsIn(nodes: Iterable<Node>): Element[] {
  return [...nodes].flatMap((node) => {
    if (!isElement(node)) return [];
    return isKitElement(node) ? node : elementsIn(flatChildNodes(node));
  });
}

/** The same for one class, and only those that are not `hidden`. */
export function itemsIn<T extends HTMLElement>(parent: Element, Class: new () => T): T[] {
  return elementsIn(parent.childNodes).filter(
    (element): element is T => element instanceof Class && !element.hidden,
  );
}

/** Whether a child is text, or markup such as `<b>` around some. */
export function isLabel(child: Node): boolean {
  return (
    isText(child) ||
    (isElement(child) && !child.localName.includes('-') && !elementsIn([child]).length)
  );
}

export const labelOf = (element: Element): string =>
  readTextContent(element).replace(/\s+/g, ' ').trim();

export type RowPart = 'before' | 'label' | 'after' | 'nested';

/** Where a child of a row goes. Those with the tag `nested` lie outside the row. */
export function rowPartOf(child: Node, nested?: string): RowPart {
  if (isLabel(child)) return 'label';
  if (elementsIn([child]).some(({ localName }) => localName === nested)) return 'nested';
  for (let earlier = child.previousSibling; earlier; earlier = earlier.previousSibling) {
    if (isLabel(earlier) && earlier.textContent!.trim()) return 'after';
  }
  return 'before';
}
