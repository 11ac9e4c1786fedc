import { box, type Box, includePoint } from '../../core/extension.ts';
import { limits } from '../assets/limits.ts';

const SHIFT = 5;
const SIDE = 1 << SHIFT;
const MASK = SIDE - 1;

export type CellVisitor = (value: number, column: number, row: number) => void;

/** A whole number for each cell of an endless grid, kept in blocks so that gaps cost nothing. */
export class Cells {
  /** The first and last columns and rows that have been set. */
  range = box();
  #blocks = new Map<number, Map<number, Uint32Array>>();

  get(column: number, row: number): number {
    const block = this.#blocks.get(row >> SHIFT)?.get(column >> SHIFT);
    return block?.[(row & MASK) * SIDE + (column & MASK)] ?? 0;
  }

  set(column: number, row: number, value: number): void {
    const fits = (n: number): boolean => Number.isInteger(n) && Math.abs(n) <= limits.cellIndex;
    if (!fits(column) || !fits(row)) {
      throw new Error(
        `${column},${row} is no cell; expected whole numbers within ±${limits.cellIndex}`,
      );
    }
    let line = this.#blocks.get(row >> SHIFT);
    if (!line) this.#blocks.set(row >> SHIFT, (line = new Map()));
    let block = line.get(column >> SHIFT);
    if (!block) line.set(column >> SHIFT, (block = new Uint32Array(SIDE * SIDE)));
    block[(row & MASK) * SIDE + (column & MASK)] = value;
    includePoint(this.range, column, row);
  }

  /** Visits, in reading order, the cells that are not 0 in every `step`th row and column. */
  forEach({ minX, minY, maxX, maxY }: Box, step: number, visit: CellVisitor): void {
    const first = (least: number, block: number): number =>
      Math.ceil(Math.max(least, block * SIDE) / step) * step;
    for (const [top, line] of blocksIn(this.#blocks, minY, maxY)) {
      const blocks = blocksIn(line, minX, maxX);
      for (let row = first(minY, top); row <= maxY && row >> SHIFT === top; row += step) {
        for (const [left, block] of blocks) {
          for (let x = first(minX, left); x <= maxX && x >> SHIFT === left; x += step) {
            const value = block[(row & MASK) * SIDE + (x & MASK)];
            if (value) visit(value, x, row);
          }
        }
      }
    }
  }

  copy(): Cells {
    const copy = new Cells();
    copy.range = { ...this.range };
    copy.#blocks = structuredClone(this.#blocks);
    return copy;
  }
}

/** The blocks that hold some rows or columns, in order. */
function blocksIn<T>(blocks: Map<number, T>, least: number, most: number): [number, T][] {
  const [from, to] = [Math.floor(least / SIDE), Math.floor(most / SIDE)];
  const keys =
    to - from < blocks.size
      ? Array.from({ length: to - from + 1 }, (_, i) => from + i)
      : [...blocks.keys()].filter((key) => key >= from && key <= to).sort((a, b) => a - b);
  return keys.filter((key) => blocks.has(key)).map((key) => [key, blocks.get(key)!]);
}
