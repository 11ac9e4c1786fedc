import { nodeOf, type SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import { closedRoots, flatChildNodes, shadowRootOf, templateOf } from './flat-tree.ts';
import { isElement, isShadowRoot, isTag } from './realm.ts';

/**
 * The nodes that take children through a slot, by that slot and by its host. Following
 * `assignedSlot` instead would make the browser assign every sibling again for each one added.
 */
const slotted = new WeakMap<Node, Set<SceneNode>>();

/** Tells the scenes that can show a container's content that it has changed. */
export function contentChanged(container: Node | null, arrivals?: number): void {
  while (container) {
    const node = nodeOf(container);
    if (node && !templateOf(container)) return node.scene?.restructure(node, arrivals);
    const takers = slotted.get(container);
    for (const taker of takers ?? []) {
      if (taker.scene && taker.element.isConnected) taker.scene.restructure(taker);
      else takers!.delete(taker);
    }
    if (node) return node.scene?.restructure(node);
    if (isShadowRoot(container)) {
      if (container.mode === 'closed') closedRoots.set(container.host, container);
      container = container.host;
    } else {
      container = container.parentNode;
    }
  }
}

export function onSlotChange({ target }: Event): void {
  contentChanged(target as Node);
}

/**
 * Runs something that edits a template. Unlike the kit's elements, slots and wrappers do not tell when they come or go.
 *
 * @example
 * editTemplate(templateOf(element), () => templateOf(element).append(create('slot')));
 */
export function editTemplate(container: HTMLElement, edit: () => void): void {
  const observer = new MutationObserver(() => {});
  observer.observe(container, { childList: true, subtree: true });
  try {
    edit();
  } finally {
    const isWrapper = (node: Node): boolean => isElement(node) && !nodeOf(node);
    for (const { target, addedNodes, removedNodes } of observer.takeRecords()) {
      if ([...addedNodes, ...removedNodes].some(isWrapper)) contentChanged(target);
    }
    observer.disconnect();
  }
}

/** Makes the scene's tree match the flat tree. */
export function syncTree(scene: Scene): void {
  const { restructured } = scene;

  for (const [node, arrivals] of restructured) {
    // Without a shadow root, the page renders whatever has arrived.
    if (arrivals === Infinity || !node.element.shadowRoot) scene.presenceChanged.add(node);
    if (node.scene === scene)
      syncChildren(scene, node, node.isPart ? undefined : lastArrivals(node, arrivals));
  }
  restructured.clear();
}

/** The nodes that have arrived in a parent, if they are its last children and it has room for them. */
function lastArrivals(parent: SceneNode, count: number): SceneNode[] | undefined {
  if (count >= (parent.children?.spare ?? 0)) return;
  const found: SceneNode[] = [];
  let child = parent.element.lastElementChild;
  while (found.length < count) {
    const node = nodeOf(child);
    if (!node || node.scene) return;
    found.push(node);
    child = child!.previousElementSibling;
  }
  return found.reverse();
}

const contentOf = ({ element }: SceneNode): Element => templateOf(element) ?? element;

function syncChildren(scene: Scene, parent: SceneNode, appended?: SceneNode[]): void {
  const found = appended ?? [...(parent.extras ?? [])];
  let child = !appended && !parent.isPart && contentOf(parent).firstElementChild;
  for (; child; child = child.nextElementSibling) collect(child, parent, found);
  for (const added of scene.setChildren(parent, found, !!appended)) {
    if (added.extras || (!added.isPart && contentOf(added).firstElementChild))
      syncChildren(scene, added);
  }
}

/** Any other element is a wrapper, which the scene sees through. */
function collect(element: Element, parent: SceneNode, found: SceneNode[]): void {
  const node = nodeOf(element);
  if (node) {
    // A canvas inside another keeps its own scene.
    if (node.scene?.root !== node) found.push(node);
    return;
  }
  const { hidden, style } = element as HTMLElement;
  if (hidden || style?.display === 'none') return;
  if (parent.scene!.host.awaitsDefinition(element)) return;
  if (isTag(element, 'slot')) {
    element.addEventListener('slotchange', onSlotChange);
    for (const key of [element, (element.getRootNode() as ShadowRoot).host ?? element]) {
      slotted.set(key, (slotted.get(key) ?? new Set()).add(parent));
    }
  }
  shadowRootOf(element)?.addEventListener('slotchange', onSlotChange);
  for (const child of flatChildNodes(element)) {
    if (isElement(child)) collect(child, parent, found);
  }
}
