import { area, type Batch, boxOutline, type Drawing } from '../../core/extension.ts';
import { snap } from './chunk.ts';
import type { GridLayer } from './grid-layer.ts';
import { type Item, NodeView, TIE_BREAK } from './node-view.ts';
import { isOpaqueAt, isUpright, showTile, type Tile, tileBox } from './tile.ts';

/** From so far out that more cells than this are loaded, fewer and larger ones stand for them. */
const MAX_CELLS = 2 ** 16;

/** Shows each tile of a layer by itself, at the depth of its cell's centre. */
export class SortedView extends NodeView<GridLayer> {
  protected find(): Map<unknown, Item> {
    const { layer, loaded } = this;
    const { height } = layer.projection.cell;
    const found = new Map<unknown, Item>();
    const finest = Math.sqrt(area(loaded) / MAX_CELLS);
    for (const { tile, matrix, cell } of layer.stampsIn(loaded, finest)) {
      found.set(`${idOf(tile)} ${Object.values(matrix)}`, {
        tile,
        matrix,
        depth: cell.y + height / 2 + cell.x * TIE_BREAK,
        draw: () => this.#draw(tile),
      });
    }
    return found;
  }

  #draw(tile: Tile): Drawing {
    const { time } = this.host;
    const picture = showTile(tile, time, this.layer.traits.tint);
    const bounds = tileBox(tile);
    const batch: Batch = {
      kind: 'batch',
      bounds,
      // On whole pixels, or the background would show between two tiles of a wall.
      render: (renderer, toDevice, opacity) =>
        renderer.draw(picture, isUpright(toDevice) ? snap(toDevice, tile) : toDevice, opacity),
      contains: (point) => isOpaqueAt(tile, time, point),
    };
    return { outline: boxOutline(bounds), primitives: [batch] };
  }
}

const ids = new WeakMap<Tile, number>();
let lastId = 0;

function idOf(tile: Tile): number {
  if (!ids.has(tile)) ids.set(tile, ++lastId);
  return ids.get(tile)!;
}
