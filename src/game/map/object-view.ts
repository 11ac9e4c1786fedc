import { boxOutline, GEOMETRY, type SceneNode, STYLE } from '../../core/extension.ts';
import { LayerView } from './layer-view.ts';
import type { Placed } from './model.ts';
import type { ObjectLayer } from './object-layer.ts';
import { isAnimated, pictureIndex, showTile, tileBox } from './tile.ts';

/** Keeps objects of equal depth in the order of their list, whichever was loaded first. */
const TIE_BREAK = 1e-9;

interface Shown {
  readonly part: SceneNode;
  readonly since: number;
  picture?: number;
}

/** Each loaded object is a node, so it is sorted, picked and redrawn as an element would be. */
export class ObjectView extends LayerView<ObjectLayer> {
  readonly #shown = new Map<Placed, Shown>();
  /** Those that animate or fade. */
  readonly #changing = new Set<Placed>();

  edited(): void {
    this.load();
  }

  tick(): boolean {
    for (const placed of this.#changing) this.#refresh(placed);
    return this.#changing.size > 0;
  }

  protected load(): void {
    const wanted = new Map(this.layer.search(this.loaded).map((i) => [this.layer.placed[i], i]));
    const gone = [...this.#shown].filter(([placed]) => !wanted.has(placed));
    this.removeParts(gone.map(([, { part }]) => part));
    for (const [placed] of gone) {
      this.#shown.delete(placed);
      this.#changing.delete(placed);
    }
    for (const [placed, index] of wanted) {
      if (!this.#shown.has(placed) && !placed.hidden && (placed.tile ?? placed.write)) {
        this.#show(placed, index);
      }
    }
    if (this.#changing.size) this.host.wake();
  }

  #show(placed: Placed, index: number): void {
    const { tile, write, object, matrix, depth } = placed;
    const { host, layer } = this;
    const part = this.addPart(
      depth + index * TIE_BREAK,
      (context) => ({
        outline: boxOutline(tileBox(tile ?? object)),
        primitives: tile ? [showTile(tile, host.time, layer.traits.tint)] : write!(context),
        clips: !tile,
      }),
      (m) => Object.assign(m, matrix),
    );
    this.#shown.set(placed, { part, since: host.time });
    this.#refresh(placed);
  }

  #refresh(placed: Placed): void {
    const shown = this.#shown.get(placed)!;
    const { part, since } = shown;
    const { tile } = placed;
    const faded = this.fadedSince(since);
    const opacity = faded * this.layer.traits.opacity * (placed.opacity ?? 1);
    if (opacity !== (part.attributes!.opacity ?? 1)) {
      part.attributes = { ...part.attributes, opacity };
      part.mark(STYLE);
    }
    const picture = tile && pictureIndex(tile, this.host.time);
    if (picture !== shown.picture) {
      shown.picture = picture;
      part.mark(GEOMETRY);
    }
    if (faded < 1 || (tile && isAnimated(tile))) this.#changing.add(placed);
    else this.#changing.delete(placed);
  }
}
