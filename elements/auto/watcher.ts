import { isElement, nodeOf, templateOf } from '../../src/core/extension.ts';
import { requireFamilyOfTag } from '../core/tag-family.ts';

const watched = new WeakSet<Node>();
/** By tag, users' elements that are not defined yet. Each may get a shadow root when it is. */
const awaited = new Map<string, WeakRef<Element>[]>();
let observer: MutationObserver | undefined;

/** Finds the kit's undefined tags in a document or a shadow root, now and whenever any are added. */
export function watchRoot(root: Document | ShadowRoot): void {
  if (watched.has(root)) return;
  watched.add(root);
  observer ??= new MutationObserver(onMutations);
  observer.observe(root, { childList: true, subtree: true });
  scanInside(root);
}

/** Takes in additions that the observer has seen but not yet delivered. */
export function pollRoots(): void {
  onMutations(observer?.takeRecords() ?? []);
}

function onMutations(records: MutationRecord[]): void {
  for (const { addedNodes } of records) {
    for (const node of addedNodes) {
      if (!isElement(node)) continue;
      inspect(node);
      if (node.firstElementChild) scanInside(node);
    }
  }
}

function scanInside(parent: ParentNode): void {
  for (const element of parent.querySelectorAll('*')) inspect(element);
}

function inspect(element: Element): void {
  // The kit's own shadow roots hold only tags that it has loaded.
  if (nodeOf(element) && !templateOf(element)) return;
  if (element.shadowRoot) watchRoot(element.shadowRoot);
  else if (element.localName.includes('-') && !customElements.get(element.localName))
    inspectUndefined(element);
}

function inspectUndefined(element: Element): void {
  if (requireFamilyOfTag(element)) return;
  const name = element.localName;
  const waiting = awaited.get(name) ?? [];
  waiting.push(new WeakRef(element));
  if (awaited.has(name)) return;
  awaited.set(name, waiting);
  const inspectAll = (): void => {
    awaited.delete(name);
    for (const reference of waiting) {
      const root = reference.deref()?.shadowRoot;
      if (root) watchRoot(root);
    }
  };
  // It rejects a name that no custom element can have, such as SVG's `font-face`.
  customElements.whenDefined(name).then(inspectAll, () => awaited.delete(name));
}
