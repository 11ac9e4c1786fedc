import type { TextRange } from './splice.ts';

/** Where a range lies in an element's text content. */
export function offsetsOf(element: Element, range: AbstractRange): TextRange {
  const offsetOf = (node: Node, offset: number): number => {
    if (!element.contains(node)) return 0;
    const upTo = element.ownerDocument.createRange();
    upTo.setStart(element, 0);
    upTo.setEnd(node, offset);
    return upTo.toString().length;
  };
  return [
    offsetOf(range.startContainer, range.startOffset),
    offsetOf(range.endContainer, range.endOffset),
  ];
}

/** What is selected of an element in a shadow root. */
export function selectionIn(element: Element): TextRange {
  const root = element.getRootNode() as ShadowRoot & { getSelection?(): Selection };
  const selection = root.getSelection?.() ?? element.ownerDocument.getSelection()!;
  if (!selection.rangeCount) return [0, 0];
  if (element.contains(selection.anchorNode)) return offsetsOf(element, selection.getRangeAt(0));
  // Safari hides a shadow root from all but this, and at first took the roots as arguments.
  const [range] = selection.getComposedRanges?.(Object.assign(root, { shadowRoots: [root] })) ?? [];
  return range ? offsetsOf(element, range) : [0, 0];
}

export function select(element: Element, [from, to]: TextRange): void {
  const { ownerDocument } = element;
  const positionOf = (offset: number): [Node, number] => {
    const texts = ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    let last: [Node, number] = [element, 0];
    for (let text; (text = texts.nextNode() as Text | null); offset -= text.length) {
      if (offset <= text.length) return [text, offset];
      last = [text, text.length];
    }
    return last;
  };
  ownerDocument.getSelection()!.setBaseAndExtent(...positionOf(from), ...positionOf(to));
}
