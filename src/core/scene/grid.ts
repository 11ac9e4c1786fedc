import { box, type Box, isEmpty } from '../math/box.ts';
import type { BoxList } from './box-list.ts';

/** Cell coordinates wrap at this, so that a key is a small integer. Sharing a cell is harmless. */
const WRAP = 0x7fff;
/** Cells are no smaller than what holds about this many boxes, so that few are looked up in vain. */
const BOXES_PER_CELL = 8;
const SAMPLES = 64;

const keyOf = (column: number, row: number): number => ((column & WRAP) << 15) | (row & WRAP);
const scratch = box();

/**
 * A spatial index over a list of boxes: one hashed grid for each size of box, in steps of two.
 * A box is filed under its top-left corner alone, so moving it touches two cells at most.
 *
 * @example
 * const found = [];
 * new Grid(boxes).search(stage.viewport.visible, found);
 */
export class Grid {
  /** Cells stay when their boxes move on, so a grid that has grown too many is best rebuilt. */
  cellCount = 0;
  readonly #boxes: BoxList;
  /** By the size that none of their boxes is larger than. */
  readonly #levels = new Map<number, Map<number, number[]>>();
  readonly #cellOf: (number[] | undefined)[];
  readonly #placeInCell: Int32Array;
  readonly #leastSide: number;

  constructor(boxes: BoxList) {
    this.#boxes = boxes;
    this.#cellOf = new Array<undefined>(boxes.length).fill(undefined);
    this.#placeInCell = new Int32Array(boxes.length);
    this.#leastSide = Math.sqrt(areaPerBox(boxes) * BOXES_PER_CELL) || 1;
    for (let index = 0; index < boxes.length; index++) this.update(index);
  }

  /** Files a box under where it is now. */
  update(index: number): void {
    this.#remove(index);
    const { minX, minY, maxX, maxY } = this.#boxes.get(index, scratch);
    if (isEmpty(scratch)) return;
    let reach = this.#leastSide / 2;
    while (reach < maxX - minX || reach < maxY - minY) reach *= 2;
    let cells = this.#levels.get(reach);
    if (!cells) this.#levels.set(reach, (cells = new Map()));
    const side = Math.max(reach, this.#leastSide);
    const key = keyOf(Math.floor(minX / side), Math.floor(minY / side));
    let cell = cells.get(key);
    if (!cell) {
      cells.set(key, (cell = []));
      this.cellCount++;
    }
    this.#cellOf[index] = cell;
    this.#placeInCell[index] = cell.push(index) - 1;
  }

  /** Adds the indexes of the boxes that overlap `area` to `found`, in no order. */
  search(area: Box, found: number[]): void {
    const collect = (cell: number[] | undefined): void => {
      if (cell) for (const index of cell) if (this.#boxes.overlaps(index, area)) found.push(index);
    };
    for (const [reach, cells] of this.#levels) {
      const side = Math.max(reach, this.#leastSide);
      const left = Math.floor((area.minX - reach) / side);
      const top = Math.floor((area.minY - reach) / side);
      const columns = Math.floor(area.maxX / side) - left + 1;
      const rows = Math.floor(area.maxY / side) - top + 1;
      if (columns * rows < Math.min(cells.size, WRAP)) {
        for (let i = 0; i < columns; i++) {
          for (let j = 0; j < rows; j++) collect(cells.get(keyOf(left + i, top + j)));
        }
      } else {
        cells.forEach(collect);
      }
    }
  }

  #remove(index: number): void {
    const cell = this.#cellOf[index];
    if (!cell) return;
    const last = cell.pop()!;
    if (last !== index) {
      const place = this.#placeInCell[index];
      cell[place] = last;
      this.#placeInCell[last] = place;
    }
    this.#cellOf[index] = undefined;
  }
}

/** Judged from the middle half of a sample, so that a few far-off boxes do not count. */
function areaPerBox(boxes: BoxList): number {
  const sample = Array.from({ length: SAMPLES }, (_, i) =>
    boxes.get(Math.floor((i * boxes.length) / SAMPLES)),
  ).filter((bounds) => !isEmpty(bounds));
  const spread = (edge: keyof Box): number => {
    const sorted = Float64Array.from(sample, (bounds) => bounds[edge]).sort();
    return 2 * (sorted[(sorted.length * 3) >> 2] - sorted[sorted.length >> 2]);
  };
  return (spread('minX') * spread('minY')) / boxes.length;
}
