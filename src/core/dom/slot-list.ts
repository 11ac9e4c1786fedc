import { sameItems } from '../values/same-items.ts';
import { create } from './elements.ts';
import { IS_FIREFOX } from './engine.ts';

/**
 * `assign` takes its nodes as arguments, of which there can be only so many. Firefox crashes when a node
 * is inserted again while one that was assigned to its slot before it is away, so there each has its own.
 */
export const NODES_PER_SLOT = IS_FIREFOX ? 1 : 20000;

export type Slottable = Element | Text;

/** Asking the browser where a node is assigned would make it assign all its siblings again. */
const listOf = new WeakMap<Slottable, SlotList>();

/**
 * Renders some of a host's children in one place of its shadow root.
 *
 * @example
 * const slots = new SlotList();
 * Slots.of(element).root.append(slots.first);
 * slots.assign([...element.children]);
 */
export class SlotList {
  /** Put this in the shadow root. Any more slots that are needed follow it. */
  readonly first = create('slot');
  #slots = [this.first];
  #nodes: readonly Slottable[] = [];

  /** Returns whether that is a change. */
  assign(nodes: readonly Slottable[]): boolean {
    const before = this.#nodes;
    if (this.#holds(nodes, before)) return false;
    const slots = this.#slots;
    const count = Math.max(1, Math.ceil(nodes.length / NODES_PER_SLOT));
    for (const spare of slots.splice(count)) {
      spare.assign();
      spare.remove();
    }
    for (let i = 0; i < count; i++) {
      if (!slots[i]) slots[i - 1].after((slots[i] = create('slot')));
      const range = [i * NODES_PER_SLOT, (i + 1) * NODES_PER_SLOT];
      const own = nodes.slice(...range);
      if (!this.#holds(own, before.slice(...range))) slots[i].assign(...own);
    }
    for (const node of before) if (listOf.get(node) === this) listOf.delete(node);
    for (const node of nodes) listOf.set(node, this);
    this.#nodes = nodes;
    return true;
  }

  /** Another list may have taken a node since. */
  #holds(nodes: readonly Slottable[], before: readonly Slottable[]): boolean {
    return sameItems(nodes, before) && nodes.every((node) => listOf.get(node) === this);
  }
}
