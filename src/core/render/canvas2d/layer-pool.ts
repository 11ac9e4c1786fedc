import type { Box } from '../../math/box.ts';
import { Sheet } from './sheet.ts';

/** Spare pixels kept from one layer to the next. */
const MAX_SPARE_AREA = 4096 * 4096;

/** Sizes go up by about a quarter at a time, so that a layer that moves finds its sheet again. */
function sizeClass(pixels: number): number {
  const step = Math.max(32, 2 ** (Math.floor(Math.log2(pixels)) - 2));
  return Math.ceil(pixels / step) * step;
}

const areaOf = ({ canvas }: Sheet): number => canvas.width * canvas.height;

/** Lends out cleared sheets for layers. */
export class LayerPool {
  readonly #spare: Sheet[] = [];
  #spareArea = 0;

  take(bounds: Box, pixelated: boolean): Sheet {
    const width = sizeClass(bounds.maxX - bounds.minX);
    const height = sizeClass(bounds.maxY - bounds.minY);
    const index = this.#spare.findLastIndex(
      ({ canvas }) => canvas.width === width && canvas.height === height,
    );
    const sheet = index < 0 ? new Sheet() : this.#remove(index);
    sheet.resize(width, height);
    sheet.begin(bounds, pixelated);
    return sheet;
  }

  give(sheet: Sheet): void {
    this.#spare.push(sheet);
    this.#spareArea += areaOf(sheet);
    while (this.#spareArea > MAX_SPARE_AREA) this.#remove(0);
  }

  #remove(index: number): Sheet {
    const [sheet] = this.#spare.splice(index, 1);
    this.#spareArea -= areaOf(sheet);
    return sheet;
  }
}
