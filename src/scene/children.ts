import { area, type Box, box, EMPTY_BOX, include, intersection } from '../math/box.ts';
import { BoxList } from './box-list.ts';
import { Grid } from './grid.ts';
import type { SceneNode } from './node.ts';

/** Fewer children than this are always scanned. */
const FEW = 64;
/** A grid costs many scans to build, so it is built only once this many show that it will pay. */
const SCANS_PER_GRID = 12;

const scratch = box();

export function compareSiblings(a: SceneNode, b: SceneNode): number {
  return a.zIndex - b.zIndex || a.depth - b.depth || a.order - b.order;
}

/**
 * A node's children, and all that each can paint. Those bounds are in the parent's space, so
 * moving the parent disturbs nothing here.
 */
export class Children {
  /** In paint order. A child's `rank` is its index here. */
  list: SceneNode[] = [];
  /** Those that are dirty. May also hold some that have since left. */
  changed: SceneNode[] = [];
  /** Where departed children were. */
  vacated: Box[] = [];
  /** Around all of them. */
  bounds = box();
  #boxes = new BoxList(0);
  #boundsStale = false;
  #grid: Grid | null = null;
  #scans = 0;

  /** Takes a new list in any order. Children that were here before keep their bounds. */
  arrange(list: SceneNode[]): void {
    const boxes = new BoxList(list.length);
    this.list = list.sort(compareSiblings);
    list.forEach((child, rank) => {
      boxes.set(rank, this.boundsOf(child, scratch));
      child.rank = rank;
    });
    this.#boxes = boxes;
    this.dropIndex();
  }

  /** Call before many children move: scanning then beats keeping the index right. */
  dropIndex(): void {
    this.#grid = null;
    this.#scans = 0;
    this.#boundsStale = true;
  }

  boundsOf({ rank }: SceneNode, out?: Box): Box {
    return rank < 0 ? EMPTY_BOX : this.#boxes.get(rank, out);
  }

  setBounds({ rank }: SceneNode, bounds: Box): void {
    if (!this.#boundsStale) {
      const { minX, minY, maxX, maxY } = this.#boxes.get(rank, scratch);
      const all = this.bounds;
      this.#boundsStale =
        minX === all.minX || minY === all.minY || maxX === all.maxX || maxY === all.maxY;
      include(all, bounds);
    }
    this.#boxes.set(rank, bounds);
    this.#grid?.update(rank);
  }

  /** Call once every changed child has its bounds. */
  finishUpdate(): void {
    const { length } = this.list;
    if (this.#grid && this.#grid.cellCount > 4 * length) this.dropIndex();
    if (!this.#boundsStale) return;
    this.#boundsStale = false;
    this.bounds = box();
    for (let rank = 0; rank < length; rank++) include(this.bounds, this.#boxes.get(rank, scratch));
  }

  /** The children that overlap any of the areas, in paint order. */
  within(areas: readonly Box[]): SceneNode[] {
    const { list } = this;
    const grid = this.#gridFor(areas);
    const ranks: number[] = [];
    for (const part of areas) {
      if (grid) grid.search(part, ranks);
      else this.#scan(part, ranks);
    }
    const sorted = grid || areas.length > 1 ? new Int32Array(ranks).sort() : ranks;
    const found = [];
    for (let i = 0; i < sorted.length; i++) {
      if (!i || sorted[i] !== sorted[i - 1]) found.push(list[sorted[i]]);
    }
    return found;
  }

  #scan(part: Box, ranks: number[]): void {
    const boxes = this.#boxes;
    for (let rank = 0; rank < boxes.length; rank++) {
      if (boxes.overlaps(rank, part)) ranks.push(rank);
    }
  }

  /** An index helps only a search that leaves most children out. */
  #gridFor(areas: readonly Box[]): Grid | null {
    if (this.list.length < FEW) return null;
    const covered = areas.reduce((sum, part) => sum + area(intersection(part, this.bounds)), 0);
    if (covered > area(this.bounds) / 4) return null;
    if (++this.#scans > SCANS_PER_GRID) this.#grid ??= new Grid(this.#boxes);
    return this.#grid;
  }
}
