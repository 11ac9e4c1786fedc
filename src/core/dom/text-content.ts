import { GEOMETRY } from '../scene/dirty.ts';
import { nodeOf } from '../scene/node.ts';
import { LINE_BREAK } from '../text/text-block.ts';
import { closestNode, flatChildNodes } from './flat-tree.ts';
import { isHtml, isTag, isText } from './realm.ts';

const WATCHED = {
  childList: true,
  characterData: true,
  subtree: true,
  attributeFilter: ['hidden', 'lang'],
};

/** The elements that show the text under each watched node. */
const readers = new WeakMap<Node, Element>();
let observer: MutationObserver | undefined;

function onMutations(records: MutationRecord[]): void {
  for (const record of records) {
    for (let up: Node | null = record.target; up; up = up.parentNode) {
      if (readers.has(up)) nodeOf(readers.get(up))!.mark(GEOMETRY);
    }
  }
}

function onSlotChange({ target }: Event): void {
  closestNode(target as Element)?.mark(GEOMETRY);
}

/** Takes in edits of text that the observer has seen but not yet delivered. */
export function pollTextContent(): void {
  if (observer) onMutations(observer.takeRecords());
}

/**
 * An element's text in the flat tree. From now on, a change to it draws the element again.
 *
 * @example
 * const block = context.text(readTextContent(element));
 */
export function readTextContent(element: Element): string {
  let text = '';
  walk(element, (run) => typeof run === 'string' && (text += run));
  return text;
}

/**
 * The same text in pieces, with the elements of the scene that lie between them.
 *
 * @example
 * const icons = readTextRuns(element).filter((run) => typeof run !== 'string');
 */
export function readTextRuns(element: Element): (string | Element)[] {
  const runs: (string | Element)[] = [];
  walk(element, (run) => runs.push(run));
  return runs;
}

function walk(element: Element, found: (run: string | Element) => unknown): void {
  const watch = (node: Node): void => {
    if (readers.get(node) === element) return;
    readers.set(node, element);
    (observer ??= new MutationObserver(onMutations)).observe(node, WATCHED);
  };
  const read = (node: Node): unknown => {
    if (isText(node)) return found(node.data);
    if (nodeOf(node)) return found(node as Element);
    if (!isHtml(node) || node.hidden) return;
    if (node.localName === 'br') return found(LINE_BREAK);
    if (node.localName === 'script' || node.localName === 'style') return;
    if (isTag(node, 'slot')) {
      node.addEventListener('slotchange', onSlotChange);
      node.assignedNodes().forEach(watch);
    }
    if (node.shadowRoot) watch(node.shadowRoot);
    for (const child of flatChildNodes(node)) read(child);
  };
  watch(element);
  for (const child of element.childNodes) read(child);
}

/**
 * An element's text nodes and inline HTML, without comments and elements of the scene, such as tweens.
 * @example
 * for (const node of textChildrenOf(element)) node.remove();
 */
export function textChildrenOf(element: Element): ChildNode[] {
  return [...element.childNodes].filter(
    (node) => node.nodeType !== Node.COMMENT_NODE && !nodeOf(node),
  );
}
