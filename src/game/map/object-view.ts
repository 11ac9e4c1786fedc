import { boxOutline } from '../../core/extension.ts';
import { type Item, NodeView, TIE_BREAK } from './node-view.ts';
import type { ObjectLayer } from './object-layer.ts';
import { showTile, tileBox } from './tile.ts';

/** Shows the tiles and texts of an object layer. */
export class ObjectView extends NodeView<ObjectLayer> {
  /** Sorts them by `y`, even if the layer has an order of its own. */
  byY = false;

  protected find(): Map<unknown, Item> {
    const { host, layer } = this;
    const found = new Map<unknown, Item>();
    for (const index of layer.search(this.loaded)) {
      const placed = layer.placed[index];
      const { tile, write, object, matrix, opacity } = placed;
      if (placed.hidden || !(tile ?? write)) continue;
      found.set(placed, {
        tile,
        matrix,
        opacity,
        depth: (this.byY ? object.y : placed.depth) + index * TIE_BREAK,
        draw: (context) => ({
          outline: boxOutline(tileBox(tile ?? object)),
          primitives: tile ? [showTile(tile, host.time, layer.traits.tint)] : write!(context),
          clips: !tile,
        }),
      });
    }
    return found;
  }
}
