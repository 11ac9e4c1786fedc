import { type Box, BoxList, boxOfRect, Grid, transformBox } from '../../core/extension.ts';
import type { ColliderOutline } from '../collision/collider.ts';
import type { LayerTraits, Placed } from './model.ts';
import type { Solidity } from './solidity.ts';
import { collidersOf, tileExtent } from './tile.ts';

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

  collidersIn(area: Box, solidity: Solidity): ColliderOutline[] {
    return this.search(area).flatMap((index) => {
      const { object, tile, matrix } = this.#placed[index];
      const whole = solidity.isWhole(object) || tile?.properties.solid === true;
      if (tile) return solidity.mark(object, collidersOf({ tile, matrix }, whole));
      return whole && object.outline ? solidity.mark(object, [object.outline]) : [];
    });
  }
}

function boundsOf({ object, tile, matrix }: Placed): Box {
  return tile ? transformBox(matrix, tileExtent(tile)) : boxOfRect(object.bounds);
}
