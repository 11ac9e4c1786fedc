import {
  type DrawContext,
  type Drawing,
  GEOMETRY,
  type Matrix,
  type SceneNode,
  STYLE,
} from '../../core/extension.ts';
import { LayerView } from './layer-view.ts';
import type { MapLayer } from './model.ts';
import { isAnimated, pictureIndex, type Tile } from './tile.ts';

/** Keeps things of equal depth in the order of their list, whichever was loaded first. */
export const TIE_BREAK = 1e-9;

/** One thing of a layer. */
export interface Item {
  readonly tile: Tile | undefined;
  readonly matrix: Matrix;
  readonly depth: number;
  readonly opacity?: number;
  draw(context: DrawContext): Drawing;
}

interface Shown {
  readonly item: Item;
  readonly part: SceneNode;
  readonly since: number;
  picture?: number;
}

/** Each loaded thing is a node, so it is sorted, picked and redrawn as an element would be. */
export abstract class NodeView<Layer extends MapLayer> extends LayerView<Layer> {
  readonly #shown = new Map<unknown, Shown>();
  /** Those that animate or fade. */
  readonly #changing = new Set<Shown>();

  edited(): void {
    this.load();
  }

  tick(): boolean {
    for (const shown of this.#changing) this.#refresh(shown);
    return this.#changing.size > 0;
  }

  /** What is in the loaded area, under keys that stay the same while the things do. */
  protected abstract find(): Map<unknown, Item>;

  protected load(): void {
    const wanted = this.find();
    const gone = [...this.#shown].filter(([key]) => !wanted.has(key));
    this.removeParts(gone.map(([, { part }]) => part));
    for (const [key, shown] of gone) {
      this.#shown.delete(key);
      this.#changing.delete(shown);
    }
    for (const [key, item] of wanted) {
      if (this.#shown.has(key)) continue;
      const part = this.addPart(item.depth, item.draw, (m) => Object.assign(m, item.matrix));
      const shown = { item, part, since: this.host.time };
      this.#shown.set(key, shown);
      this.#refresh(shown);
    }
    if (this.#changing.size) this.host.wake();
  }

  #refresh(shown: Shown): void {
    const { item, part, since } = shown;
    const { tile } = item;
    const faded = this.fadedSince(since);
    const opacity = faded * this.layer.traits.opacity * (item.opacity ?? 1);
    if (opacity !== (part.attributes!.opacity ?? 1)) {
      part.attributes = { ...part.attributes, opacity };
      part.mark(STYLE);
    }
    const picture = tile && pictureIndex(tile, this.host.time);
    if (picture !== shown.picture) {
      shown.picture = picture;
      part.mark(GEOMETRY);
    }
    if (faded < 1 || (tile && isAnimated(tile))) this.#changing.add(shown);
    else this.#changing.delete(shown);
  }
}
