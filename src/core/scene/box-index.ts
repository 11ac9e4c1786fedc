import { area, box, type Box, include, intersection } from '../math/box.ts';
import { BoxList } from './box-list.ts';
import { Grid } from './grid.ts';

/** Fewer boxes than this are always scanned. */
const FEW = 64;
/** A grid costs many scans to build, so it is built only once this many show that it will pay. */
const SCANS_PER_GRID = 12;

const scratch = box();

/**
 * Numbered boxes that can be searched by area, with a grid whenever that beats scanning.
 *
 * @example
 * const index = new BoxIndex();
 * index.boxes = new BoxList(1);
 * index.setBounds(0, box(0, 0, 10, 10));
 * index.finishUpdate();
 * index.search([box(5, 5, 20, 20)]); // [0]
 */
export class BoxIndex {
  /** Around all of them. */
  bounds = box();
  /** Call `dropGrid` after writing to it directly. */
  boxes = new BoxList(0);
  #boundsStale = false;
  #grid: Grid | null = null;
  #scans = 0;

  /** Call before many boxes move: scanning then beats keeping the grid right. */
  dropGrid(): void {
    this.#grid = null;
    this.#scans = 0;
    this.#boundsStale = true;
  }

  setBounds(index: number, bounds: Box): void {
    if (!this.#boundsStale) {
      const { minX, minY, maxX, maxY } = this.boxes.get(index, scratch);
      const all = this.bounds;
      this.#boundsStale =
        minX === all.minX || minY === all.minY || maxX === all.maxX || maxY === all.maxY;
      include(all, bounds);
    }
    this.boxes.set(index, bounds);
    this.#grid?.update(index);
  }

  /** Call once every changed box has been set. */
  finishUpdate(): void {
    const { boxes } = this;
    if (this.#grid && this.#grid.cellCount > 4 * boxes.length) this.dropGrid();
    if (!this.#boundsStale) return;
    this.#boundsStale = false;
    this.bounds = box();
    for (let i = 0; i < boxes.length; i++) include(this.bounds, boxes.get(i, scratch));
  }

  /** The indexes of the boxes that overlap any of the areas, each once and in order. */
  search(areas: readonly Box[]): number[] {
    const grid = this.#gridFor(areas);
    const found: number[] = [];
    for (const part of areas) {
      if (grid) grid.search(part, found);
      else this.#scan(part, found);
    }
    if (!grid && areas.length < 2) return found;
    // A typed array sorts sooner, but takes longer to make than a pick does.
    if (areas.length < 2 && found.length < FEW) return found.sort((a, b) => a - b);
    const sorted = new Int32Array(found).sort();
    found.length = 0;
    for (let i = 0; i < sorted.length; i++) {
      if (!i || sorted[i] !== sorted[i - 1]) found.push(sorted[i]);
    }
    return found;
  }

  #scan(part: Box, found: number[]): void {
    const { boxes } = this;
    for (let i = 0; i < boxes.length; i++) if (boxes.overlaps(i, part)) found.push(i);
  }

  /** A grid helps only a search that leaves most boxes out. */
  #gridFor(areas: readonly Box[]): Grid | null {
    if (this.boxes.length < FEW) return null;
    const covered = areas.reduce((sum, part) => sum + area(intersection(part, this.bounds)), 0);
    if (covered > area(this.bounds) / 4) return null;
    if (++this.#scans > SCANS_PER_GRID) this.#grid ??= new Grid(this.boxes);
    return this.#grid;
  }
}
