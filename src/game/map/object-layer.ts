import {
  type Box,
  BoxList,
  Grid,
  type Outline,
  outlineBounds,
  transformBox,
} from '../../core/extension.ts';
import type { LayerTraits, Placed } from './model.ts';
import { collidersOf, type Stamp, tileBox, tileExtent } from './tile.ts';

/** A layer of things that lie anywhere. */
export class ObjectLayer {
  readonly traits: LayerTraits;
  #placed: readonly Placed[];
  #grid: Grid | undefined;

  constructor(traits: LayerTraits, placed: readonly Placed[]) {
    this.traits = traits;
    this.#placed = placed;
  }

  /** The list is replaced, never changed, so that copies of a map can share it. */
  get placed(): readonly Placed[] {
    return this.#placed;
  }

  set placed(placed: readonly Placed[]) {
    this.#placed = placed;
    this.#grid = undefined;
  }

  /** The indexes of those that touch an area. */
  search(area: Box): number[] {
    if (!this.#grid) {
      const boxes = new BoxList(this.#placed.length);
      this.#placed.forEach((placed, index) => boxes.set(index, boundsOf(placed)));
      this.#grid = new Grid(boxes);
    }
    const found: number[] = [];
    this.#grid.search(area, found);
    return found.sort((a, b) => a - b);
  }

  collidersIn(area: Box, solidLayer: boolean, types: readonly string[]): Outline[] {
    return this.search(area).flatMap((index) => {
      const placed = this.#placed[index];
      const { type, properties, outline } = placed.object;
      const solid = solidLayer || properties['solid'] === true || types.includes(type);
      return placed.tile ? collidersOf(placed as Stamp, solid) : (solid && outline) || [];
    });
  }
}

function boundsOf({ object, tile, matrix }: Placed): Box {
  if (object.outline) return outlineBounds(object.outline);
  return transformBox(matrix, tile ? tileExtent(tile) : tileBox(object));
}
