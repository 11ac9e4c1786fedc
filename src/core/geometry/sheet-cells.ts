import type { Rect, Size } from '../math/box.ts';

/**
 * The equal cells of a sprite sheet, in reading order.
 *
 * @example
 * new SheetCells({ width: 64, height: 32 }, { width: 16, height: 16 }).get(5).x; // 16
 */
export class SheetCells {
  readonly length: number;
  readonly #columns: number;
  readonly #cell: Size;
  readonly #margin: number;
  readonly #spacing: number;

  constructor(sheet: Size, cell: Size, margin = 0, spacing = 0) {
    const fit = (side: keyof Size): number =>
      Math.max(0, Math.floor((sheet[side] - margin + spacing) / (cell[side] + spacing)));
    this.#columns = fit('width');
    this.length = this.#columns * fit('height');
    this.#cell = cell;
    this.#margin = margin;
    this.#spacing = spacing;
  }

  /** The cell of a number, if the sheet has one. */
  get(index: number): Rect | undefined {
    if (!(Number.isInteger(index) && index >= 0 && index < this.length)) return;
    const { width, height } = this.#cell;
    const x = this.#margin + (index % this.#columns) * (width + this.#spacing);
    const y = this.#margin + Math.floor(index / this.#columns) * (height + this.#spacing);
    return { x, y, width, height };
  }
}
