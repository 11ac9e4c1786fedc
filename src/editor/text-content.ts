import {
  create,
  isText,
  LINE_BREAK,
  readTextContent,
  textChildrenOf,
  type TextOptions,
} from '../core/extension.ts';

type WhiteSpace = TextOptions['whiteSpace'];

/** The text nodes that have been written to. One that was emptied is still the one to use. */
const holders = new WeakSet<Node>();
/** Those that have been added after a `<br>`. */
const addedLines = new WeakSet<Node>();

/** An element's text as it is drawn, with a newline for each forced break. */
export function plainTextOf(element: Element, whiteSpace: WhiteSpace): string {
  const breaks = whiteSpace === 'normal' ? LINE_BREAK : new RegExp(`\r\n|[\r\n${LINE_BREAK}]`);
  const collapse = (line: string): string =>
    whiteSpace === 'pre-wrap' ? line : line.replace(/[ \t\n\r\f]+/g, ' ').replace(/^ | $/g, '');
  return readTextContent(element).split(breaks).map(collapse).join('\n');
}

/** Replaces an element's text. Frameworks hold on to their text nodes, so those stay. */
export function writeText(element: Element, text: string, whiteSpace: WhiteSpace): void {
  const content = textChildrenOf(element);
  const own = content.filter((node): node is Text => isText(node) && !addedLines.has(node));
  const kept =
    own.find((node) => holders.has(node) || node.data.trim()) ??
    own[0] ??
    element.appendChild(new Text());
  holders.add(kept);
  for (const node of content) {
    if (isText(node) && !addedLines.has(node)) node.data = '';
    else node.remove();
  }
  const [first, ...rest] = whiteSpace === 'normal' ? text.split('\n') : [text];
  kept.data = first;
  for (const line of rest.reverse().map((data) => new Text(data))) {
    addedLines.add(line);
    kept.after(create('br'), line);
  }
}

/** Returns a function that gives an element its text and inline HTML back, as they are now. */
export function snapshot(element: Element): () => void {
  const nodes = new Set(textChildrenOf(element));
  const places = [...nodes].reverse().map((node) => ({
    node,
    next: node.nextSibling,
    data: isText(node) ? node.data : '',
  }));
  return () => {
    for (const node of textChildrenOf(element)) if (!nodes.has(node)) node.remove();
    for (const { node, next, data } of places) {
      if (isText(node)) node.data = data;
      if (node.parentNode !== element)
        element.insertBefore(node, next?.parentNode === element ? next : null);
    }
  };
}
