import { box, type Box } from '../math/box.ts';

/**
 * Boxes side by side in one typed array. Scanning boxes that live in objects is over ten times
 * slower, since every coordinate is a separate trip to memory.
 *
 * @example
 * const boxes = new BoxList(1);
 * boxes.set(0, box(0, 0, 10, 10));
 * boxes.overlaps(0, box(5, 5, 20, 20)); // true
 */
export class BoxList {
  readonly length: number;
  readonly #values: Float64Array;

  constructor(length: number) {
    this.length = length;
    this.#values = new Float64Array(length * 4);
  }

  get(index: number, out: Box = box()): Box {
    const values = this.#values;
    out.minX = values[index * 4];
    out.minY = values[index * 4 + 1];
    out.maxX = values[index * 4 + 2];
    out.maxY = values[index * 4 + 3];
    return out;
  }

  set(index: number, { minX, minY, maxX, maxY }: Box): void {
    const values = this.#values;
    values[index * 4] = minX;
    values[index * 4 + 1] = minY;
    values[index * 4 + 2] = maxX;
    values[index * 4 + 3] = maxY;
  }

  overlaps(index: number, area: Box): boolean {
    const values = this.#values;
    return (
      values[index * 4] <= area.maxX &&
      values[index * 4 + 2] >= area.minX &&
      values[index * 4 + 1] <= area.maxY &&
      values[index * 4 + 3] >= area.minY
    );
  }
}
