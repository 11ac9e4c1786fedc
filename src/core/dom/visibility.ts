import { pathTo } from '../scene/measure.ts';
import { nodeOf, type SceneNode } from '../scene/node.ts';
import { forEachNode } from '../scene/scene.ts';
import { createHostStyle, type HostStyle } from './elements.ts';
import { templateOf } from './flat-tree.ts';
import { Slots } from './slots.ts';

const hiddenParents = new WeakSet<SceneNode>();
const applied = new WeakMap<SceneNode, { value: string; write: HostStyle }>();

export const isInvisible = (node: SceneNode): boolean => node.style.visibility === 'hidden';

/** Keeps what the page renders of an invisible node from the focus, the pointer and screen readers. */
export function syncVisibility(node: SceneNode): void {
  if (!node.children || isInvisible(node) === hiddenParents.has(node)) return syncElement(node);
  if (!hiddenParents.delete(node)) hiddenParents.add(node);
  // A descendant that stays visible now has to say so, or no longer has to.
  forEachNode(node, syncElement);
}

function syncElement(node: SceneNode): void {
  let state = applied.get(node);
  if (node.presence === 'none' && !state) return;
  // `collapse` acts as `hidden` here, and the cascade does not read it back as the author's.
  const value = isInvisible(node) ? 'collapse' : pathTo(node).some(isInvisible) ? 'visible' : '';
  if (!value && !state) return;
  const slots = Slots.of(node.element);
  if (!state) applied.set(node, (state = { value: '', write: createHostStyle(slots.root) }));
  const changed = value !== state.value;
  if (changed) state.write(`visibility:${(state.value = value)}`);
  if (node.children?.list.length || templateOf(node.element)) return;
  // Plain text had no shadow root before, and would be lost behind this one.
  if (node.presence === 'text') slots.show((child) => !nodeOf(child));
  // Chromium gives slotted text back to screen readers only when it is laid out anew.
  if (changed) slots.container.replaceWith(slots.container);
}
