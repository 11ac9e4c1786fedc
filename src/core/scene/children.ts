import { box, type Box, EMPTY_BOX } from '../math/box.ts';
import { BoxIndex } from './box-index.ts';
import { BoxList } from './box-list.ts';
import { ORDER } from './dirty.ts';
import type { SceneNode } from './node.ts';

/** For each this many children, one can be appended or removed with no pass over the rest. */
const CHILDREN_PER_SPARE = 32;

const scratch = box();

/**
 * Orders siblings as they are painted: by `zIndex`, then by `sortKey`, then as in the DOM.
 *
 * @example
 * const inPaintOrder = nodes.toSorted(compareSiblings);
 */
export function compareSiblings(a: SceneNode, b: SceneNode): number {
  return a.zIndex - b.zIndex || a.sortKey - b.sortKey || a.order - b.order;
}

/**
 * A node's children, and all that each can paint. Those bounds are in the parent's space, so
 * moving the parent disturbs nothing here.
 */
export class Children extends BoxIndex {
  /** Those that are dirty. May also hold some that have since left. */
  changed: SceneNode[] = [];
  /** All the dirty bits of those. Steps that do not care for moves can then skip them. */
  changes = 0;
  /** Places to repaint that no child answers for, such as those of departed ones. @internal */
  vacated: Box[] = [];
  /** How many more can come or go before all have to be arranged again. @internal */
  spare = 0;
  /** In paint order, with gaps where children have left. A child's `rank` is its index here. */
  #slots: (SceneNode | undefined)[] = [];
  #list: SceneNode[] | undefined;

  /** In paint order. */
  get list(): SceneNode[] {
    return (this.#list ??= this.#slots.filter((child) => !!child));
  }

  /** Takes a new list in any order. Children that were here before keep their bounds. @internal */
  reorder(list: SceneNode[]): void {
    this.spare = Math.floor(list.length / CHILDREN_PER_SPARE);
    const boxes = new BoxList(list.length + this.spare);
    this.#slots = list.sort(compareSiblings);
    for (let rank = 0; rank < boxes.length; rank++) {
      const child = list[rank];
      boxes.set(rank, child ? this.boundsOf(child, scratch) : EMPTY_BOX);
      if (child) child.rank = rank;
    }
    this.boxes = boxes;
    this.#list = undefined;
    this.dropGrid();
  }

  /** There has to be a spare place. @internal */
  append(child: SceneNode): void {
    const last = this.#slots.findLast(Boolean);
    if (last && compareSiblings(last, child) > 0) child.mark(ORDER);
    child.rank = this.#slots.length;
    this.#place(child.rank, child);
  }

  /** @internal */
  drop({ rank }: SceneNode): void {
    if (rank < 0) return;
    this.setBounds(rank, EMPTY_BOX);
    this.#place(rank, undefined);
  }

  /** @internal */
  boundsOf({ rank }: SceneNode, out?: Box): Box {
    return rank < 0 ? EMPTY_BOX : this.boxes.get(rank, out);
  }

  /** Whether these are the last in paint order. @internal */
  endsWith(nodes: readonly SceneNode[]): boolean {
    return nodes.every((node, i) => node === this.#slots.at(i - nodes.length));
  }

  /** The children that overlap any of the areas, in paint order. */
  within(areas: readonly Box[]): SceneNode[] {
    return this.search(areas).map((rank) => this.#slots[rank]!);
  }

  #place(rank: number, child: SceneNode | undefined): void {
    this.#slots[rank] = child;
    this.#list = undefined;
    this.spare--;
  }
}
