import {
  box,
  type Box,
  CHILDREN,
  EMPTY_BOX,
  fire,
  inflate,
  intersection,
  isEmpty,
  overlaps,
  type Point,
  sameBox,
  type SceneNode,
  sceneSpaceOf,
  setSortKey,
  type Stage,
} from '../../core/extension.ts';
import { Ticking } from '../../motion/ticking.ts';
import { type Viewer, watchView } from '../view.ts';
import { GridLayer } from './grid-layer.ts';
import { GridView } from './grid-view.ts';
import type { LayerView, MapHost } from './layer-view.ts';
import type { MapLayer, TileMap } from './model.ts';
import { ObjectView } from './object-view.ts';
import { SortedView } from './sorted-view.ts';

/** The `detail` of `nc-range`. Cells are given as their column `x` and their row `y`. */
export interface MapRange {
  /** The first and last columns and rows that are loaded. */
  readonly range: Box;
  readonly entered: Iterable<Point>;
  readonly left: Iterable<Point>;
}

export interface MapViewOptions {
  readonly fade: number;
  readonly loadMargin: number;
}

/** Which layers of a map are shown, and where an element's children go among them. */
export interface Arrangement {
  shown(layer: MapLayer): boolean;
  /** The children's layer. Without one they go with the last sorted layer, or above all. */
  readonly among?: MapLayer;
  /** Those whose tiles and objects are sorted by `y` with the children. */
  sorted?(layer: MapLayer): boolean;
}

/** Between one layer and the next, which leaves children room for a `z-index` of their own. */
const LAYER_GAP = 1e6;

/** Shows one element's map around the view, and sorts the element's children in among it. */
export class MapView implements MapHost, Viewer {
  readonly node: SceneNode;
  time = 0;
  readonly #options: MapViewOptions;
  readonly #ticking: Ticking;
  readonly #sorted = new Set<SceneNode>();
  #map: TileMap | undefined;
  #views: LayerView[] = [];
  #sorts = false;
  #range = EMPTY_BOX;

  constructor(node: SceneNode, options: MapViewOptions) {
    this.node = node;
    this.#options = options;
    this.#ticking = new Ticking(node, (dt) => {
      this.time += dt;
      this.#ticking.running = this.#views.map((view) => view.tick()).includes(true);
    });
    watchView(this);
  }

  get fade(): number {
    return this.#options.fade;
  }

  wake(): void {
    this.#ticking.running = true;
  }

  show(map: TileMap | undefined, { shown, among, sorted }: Arrangement = { shown: Boolean }): void {
    for (const view of this.#views) view.dispose();
    if (map !== this.#map) this.#range = EMPTY_BOX;
    this.#map = map;
    const layers = map?.layers ?? [];
    among ??= sorted && layers.findLast(sorted);
    const level = among ? layers.indexOf(among) : layers.length;
    this.#sorts = !!among;
    this.#views = layers.flatMap((layer, index): LayerView | [] => {
      if (!shown(layer)) return [];
      const byY = !!sorted?.(layer);
      const zIndex = byY ? 0 : (index - level) * LAYER_GAP;
      if (layer instanceof GridLayer) return new (byY ? SortedView : GridView)(this, layer, zIndex);
      return Object.assign(new ObjectView(this, layer, zIndex), { byY });
    });
    this.#sort(true);
  }

  edited(layer: MapLayer, area = EMPTY_BOX): void {
    this.#views.find((view) => view.layer === layer)?.edited(area);
  }

  layOut(): void {
    this.#sort(!!(this.node.dirty & CHILDREN));
  }

  see(view: Box, stage: Stage): void {
    const map = this.#map;
    if (!map || isEmpty(view)) return;
    const { projection } = map;
    const { loadMargin } = this.#options;
    const range = inflate(projection.rangeOf(view), loadMargin);
    // The rows and columns of an isometric map that cross the view reach far beyond it.
    const margin = (loadMargin + 1) * Math.max(projection.cell.width, projection.cell.height);
    const near = intersection(projection.areaOf(range), inflate(view, margin));
    const { x = 0, y = 0 } = map.parallaxOrigin ?? {};
    const moving = Number(!!sceneSpaceOf(this.node));
    for (const layerView of this.#views) {
      const { parallax } = layerView.layer.traits;
      layerView.follow(near, {
        x: moving * (1 - parallax.x) * ((view.minX + view.maxX) / 2 - x),
        y: moving * (1 - parallax.y) * ((view.minY + view.maxY) / 2 - y),
      });
    }
    const before = this.#range;
    if (stage.exportViewport || sameBox(before, range)) return;
    this.#range = range;
    const detail = {
      range: { ...range },
      entered: cellsOutside(range, before),
      left: cellsOutside(before, range),
    };
    stage.afterFrame(() => fire<MapRange>(this.node.element, 'nc-range', detail));
  }

  /** Gives children their `y` as their depth, and takes it back from those that have left. */
  #sort(all: boolean): void {
    const { node } = this;
    for (const child of all ? this.#sorted : []) {
      if (child.parent !== node || !this.#sorts) {
        setSortKey(child, 0);
        this.#sorted.delete(child);
      }
    }
    for (const child of (this.#sorts && node.children?.[all ? 'list' : 'changed']) || []) {
      if (child.isPart || child.parent !== node) continue;
      setSortKey(child, child.y);
      this.#sorted.add(child);
    }
  }
}

/** Found only when asked for, since a far view can hold millions. */
function cellsOutside(range: Box, other: Box): Iterable<Point> {
  return {
    *[Symbol.iterator]() {
      for (let y = range.minY; y <= range.maxY; y++) {
        for (let x = range.minX; x <= range.maxX; x++) {
          if (!overlaps(other, box(x, y, x, y))) yield { x, y };
        }
      }
    },
  };
}
