import { area, type Box, box, include, intersection, overlaps } from '../math/box.ts';
import { Grid } from './grid.ts';
import type { SceneNode } from './node.ts';

/** Fewer children than this are always scanned. */
const FEW = 64;
/** Building a grid costs about this many scans, so it is built only after as many. */
const SCANS_PER_GRID = 12;

export const paintOrder = (a: SceneNode, b: SceneNode): number =>
  a.zIndex - b.zIndex || a.order - b.order;

/** A node's children, indexed in that node's space so that moving it disturbs nothing here. */
export class Children {
  /** In paint order. */
  list: SceneNode[] = [];
  /** Those that are dirty. May also hold some that have since left. */
  changed: SceneNode[] = [];
  /** Where departed children were. */
  vacated: Box[] = [];
  /** Around all of them. */
  bounds = box();
  #boundsStale = false;
  #grid: Grid | null = null;
  #scans = 0;

  /** Call before many children move: scanning then beats keeping the index right. */
  dropIndex(): void {
    this.#grid = null;
    this.#scans = 0;
    this.#boundsStale = true;
  }

  /** Call before a child's bounds change, and when it leaves. */
  withdraw(child: SceneNode): void {
    const { minX, minY, maxX, maxY } = this.bounds;
    this.#boundsStale ||=
      child.minX === minX || child.minY === minY || child.maxX === maxX || child.maxY === maxY;
    this.#grid?.remove(child);
  }

  /** Call once a child's bounds are right. */
  enter(child: SceneNode): void {
    include(this.bounds, child);
    this.#grid?.place(child);
  }

  /** Call when all changed children have entered again. */
  finishUpdate(): void {
    if (this.#grid && this.#grid.cellCount > 4 * this.list.length) this.dropIndex();
    if (!this.#boundsStale) return;
    this.#boundsStale = false;
    this.bounds = box();
    for (const child of this.list) include(this.bounds, child);
  }

  /** The children that overlap any of the areas, in paint order. */
  within(areas: readonly Box[]): SceneNode[] {
    const { list, bounds } = this;
    if (list.length >= FEW) {
      const covered = areas.reduce((sum, part) => sum + area(intersection(part, bounds)), 0);
      const selective = covered <= area(bounds) / 4;
      if (selective && !this.#grid && ++this.#scans > SCANS_PER_GRID) this.#grid = new Grid(list);
      if (selective && this.#grid) {
        const found: SceneNode[] = [];
        for (const part of areas) this.#grid.search(part, found);
        return found.sort(paintOrder).filter((child, i) => child !== found[i - 1]);
      }
    }
    const [only] = areas;
    return areas.length === 1
      ? list.filter((child) => overlaps(child, only))
      : list.filter((child) => areas.some((part) => overlaps(child, part)));
  }
}
