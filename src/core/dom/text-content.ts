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

/** An element's text in the flat tree. From now on, a change to it draws the element again. */
export function readTextContent(element: Element): string {
  const watch = (node: Node): void => {
    if (readers.get(node) === element) return;
    readers.set(node, element);
    (observer ??= new MutationObserver(onMutations)).observe(node, WATCHED);
  };
  const read = (node: Node): string => {
    if (isText(node)) return node.data;
    if (!isHtml(node) || nodeOf(node) || node.hidden) return '';
    if (node.localName === 'br') return LINE_BREAK;
    if (node.localName === 'script' || node.localName === 'style') return '';
    if (isTag(node, 'slot')) {
      node.addEventListener('slotchange', onSlotChange);
      node.assignedNodes().forEach(watch);
    }
    if (node.shadowRoot) watch(node.shadowRoot);
    return Array.from(flatChildNodes(node), read).join('');
  };
  watch(element);
  return Array.from(element.childNodes, read).join('');
}
