import { type Box, isEmpty, overlaps } from '../math/box.ts';
import type { SceneNode } from './node.ts';

/** The cells for nodes no larger than `reach`. A node is filed under its top-left corner alone. */
interface Level {
  readonly reach: number;
  readonly cells: Map<number, SceneNode[]>;
}

const CELL_PER_REACH = 2;
/** Cell coordinates wrap at this, so that a key is a small integer. Sharing a cell is harmless. */
const WRAP = 0x7fff;
const SMALLEST = 2 ** -20;

const keyOf = (column: number, row: number): number => ((column & WRAP) << 15) | (row & WRAP);

/** A spatial index: one hashed grid for each size of node, in steps of four. */
export class Grid {
  readonly #levels = new Map<number, Level>();

  constructor(nodes: readonly SceneNode[]) {
    for (const node of nodes) {
      node.cell = null;
      this.place(node);
    }
  }

  /** Files a node under its current bounds. */
  place(node: SceneNode): void {
    this.remove(node);
    if (isEmpty(node)) return;
    const size = Math.max(node.maxX - node.minX, node.maxY - node.minY, SMALLEST);
    const power = Math.ceil(Math.log2(size) / 2);
    let level = this.#levels.get(power);
    if (!level) this.#levels.set(power, (level = { reach: 4 ** power, cells: new Map() }));
    const side = level.reach * CELL_PER_REACH;
    const key = keyOf(Math.floor(node.minX / side), Math.floor(node.minY / side));
    let cell = level.cells.get(key);
    if (!cell) level.cells.set(key, (cell = []));
    node.cell = cell;
    node.cellIndex = cell.push(node) - 1;
  }

  remove(node: SceneNode): void {
    const { cell, cellIndex } = node;
    if (!cell) return;
    const last = cell.pop()!;
    if (last !== node) (cell[cellIndex] = last).cellIndex = cellIndex;
    node.cell = null;
  }

  /** Cells stay when their nodes move on, so a grid that has grown too many is best rebuilt. */
  get cellCount(): number {
    let count = 0;
    for (const { cells } of this.#levels.values()) count += cells.size;
    return count;
  }

  /** Adds the nodes that overlap `area` to `found`, in no order. */
  search(area: Box, found: SceneNode[]): void {
    const collect = (cell: SceneNode[] | undefined): void => {
      if (cell) for (const node of cell) if (overlaps(node, area)) found.push(node);
    };
    for (const { reach, cells } of this.#levels.values()) {
      const side = reach * CELL_PER_REACH;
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
}
