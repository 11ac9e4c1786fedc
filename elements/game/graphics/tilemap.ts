import {
  box,
  type Box,
  boxOutline,
  count,
  type Drawing,
  include,
  LIVE_ATTRIBUTES,
  messageOf,
  NODE,
  type Outline,
  outlineBounds,
  overlaps,
  type Point,
  quote,
  type Rect,
  rectOfBox,
  restrict,
  seconds,
  text,
  type ValueType,
} from '../../../src/core/extension.ts';
import { type Asset, hold } from '../../../src/game/assets/cache.ts';
import {
  applyEdit,
  EditLog,
  type MapEdit,
  objectLayers,
  tileLayer,
} from '../../../src/game/map/edits.ts';
import {
  areaOfCells,
  cellsOfArea,
  GridLayer,
  type TileValue,
} from '../../../src/game/map/grid-layer.ts';
import { loadMap, readMap } from '../../../src/game/map/load-map.ts';
import type { MapData } from '../../../src/game/map/map-data.ts';
import { MapView } from '../../../src/game/map/map-view.ts';
import type { MapLayer, MapObject, MapSource, TileMap } from '../../../src/game/map/model.ts';
import type { MapProperties } from '../../../src/game/map/tile.ts';
import { json, side } from '../../../src/game/values.ts';
import { attribute } from '../../base/attribute.ts';
import { holdData, NcLoading, reloading } from './loading.ts';

/** What is in a cell of a tile layer. */
export interface MapTile {
  /** A terrain's id, or a Tiled gid with its flip bits. */
  readonly value: TileValue;
  /** The terrain's id, or the tile's class in Tiled. */
  readonly type: string;
  readonly properties: MapProperties;
}

const names: ValueType<readonly string[]> = {
  expected: 'names with commas between them',
  parse: (value) =>
    Array.isArray(value)
      ? value.map(String)
      : text
          .parse(value)
          ?.split(/\s*,\s*/)
          .filter(Boolean),
  format: (list) => list.join(', '),
};

const editList = restrict(
  json,
  'a list of edits, as toHTML() writes it',
  (list) =>
    Array.isArray(list) && list.every((edit) => ['tile', 'add', 'remove'].includes(edit?.[0])),
);

const replacing = {
  changed(map: NcTilemap) {
    map.forgetEdits();
    reloading.changed(map);
  },
};
const arranging = { changed: (map: NcTilemap) => map.arrange() };

/**
 * A Tiled map or a `MapData`, with its origin at `x`, `y`. Only what is near the view is loaded.
 *
 * @tag nc-tilemap
 * @fires {CustomEvent<MapRange>} nc-range - Other cells are near the view than before.
 */
export class NcTilemap extends NcLoading<MapSource> {
  /** The URL of a Tiled map, or of a `MapData` as JSON. */
  @attribute(text, '', replacing) declare src: string;
  /** A `MapData` or a Tiled map as an object, in place of a file. */
  @attribute(json, undefined, replacing) declare data: MapData | object | undefined;
  /** The side of a `MapData`'s cells, in px. Unset, it follows the data. */
  @attribute(side, undefined, { changed: (map: NcTilemap) => map.rebuild() })
  declare tileSize: number | undefined;
  /** The layers or groups to draw, by name. Unset, it draws those that are visible. */
  @attribute(names, undefined, arranging) declare layers: readonly string[] | undefined;
  /** The layer that its children are drawn with, sorted by `y` among that layer's objects. */
  @attribute(text, undefined, arranging) declare childrenLayer: string | undefined;
  /** The layers, classes, terrains and objects that are obstacles as a whole, by name. */
  @attribute(names) declare solid: readonly string[] | undefined;
  /** Seconds that what is loaded or edited takes to fade in. */
  @attribute(seconds, 0) declare fade: number;
  /** How many tiles beyond the view are loaded too. */
  @attribute(count, 2) declare loadMargin: number;
  /** Changes to make to the map once it has loaded. `toHTML()` writes the live ones here. */
  @attribute(editList, undefined, { changed: (map: NcTilemap) => map.forgetEdits() })
  declare edits: readonly MapEdit[] | undefined;

  readonly #view = new MapView(this[NODE], this);
  #log = new EditLog();
  #source: MapSource | undefined;
  #built: TileMap | undefined;

  /** The map's own custom properties. */
  get properties(): MapProperties {
    return this.#map?.properties ?? {};
  }

  /** The names of its layers, in paint order. */
  get layerNames(): string[] {
    return this.#map?.layers.map(({ traits }) => traits.names[0]) ?? [];
  }

  /** The objects of all its layers, near the view or not. */
  get objects(): MapObject[] {
    return objectLayers(this.#map).flatMap(({ placed }) => placed.map(({ object }) => object));
  }

  /** The column `x` and the row `y` at a point of its own space. */
  cellAt(x: number, y: number): Point | undefined {
    const range = this.#map && cellsOfArea(this.#map.cell, box(x, y, x, y));
    return range && { x: range.minX, y: range.minY };
  }

  /** Where a cell is in its own space. */
  cellRect(column: number, row: number): Rect | undefined {
    return this.#map && rectOfBox(areaOfCells(this.#map.cell, box(column, row, column, row)));
  }

  /** What is in a cell of a layer; by default of the first tile layer. */
  getTile(column: number, row: number, layer?: string): MapTile | undefined {
    const { cells, palette } = (this.#map && tileLayer(this.#map, layer)) ?? {};
    const found = palette?.codec!.read(cells!.get(column, row));
    const { type = String(found?.value), properties = {} } = found?.tile ?? {};
    return found && { value: found.value, type, properties };
  }

  /** Puts a terrain or a gid in a cell, or with `null` empties it. */
  setTile(column: number, row: number, value: TileValue | null, layer?: string): void {
    this.#edit(['tile', column, row, value ?? null, layer]);
  }

  /** Adds one of a `MapData`'s objects, or a Tiled gid as an object, and returns its id. */
  addObject(type: TileValue, x: number, y: number, layer?: string): number {
    const id = this.#log.nextId;
    this.#edit(['add', id, type, x, y, layer]);
    return id;
  }

  /** Takes an object out of the map. */
  removeObject(id: number): void {
    this.#edit(['remove', id]);
  }

  /** The obstacles that touch an area, near the view or not. Both are in its own space. */
  collidersIn(area: Box): Iterable<Outline> {
    const { solid = [] } = this;
    return (this.#map?.layers ?? [])
      .flatMap((layer) => {
        const whole = layer.traits.properties['solid'] === true || isAmong(layer, solid);
        return layer.collidersIn(area, whole, solid);
      })
      .filter((outline) => overlaps(outlineBounds(outline), area));
  }

  /** Requests its map once more, after a failure. */
  override retry(): void {
    super.retry();
    this.#follow();
  }

  override [LIVE_ATTRIBUTES](): Map<string, string> {
    const attributes = super[LIVE_ATTRIBUTES]();
    const { list } = this.#log;
    if (list.length) attributes.set('edits', JSON.stringify(list));
    else attributes.delete('edits');
    return attributes;
  }

  /** @internal */
  forgetEdits(): void {
    this.#log = new EditLog();
    for (const edit of this.edits ?? []) this.#log.add(edit);
    this.rebuild();
  }

  /** @internal */
  rebuild(): void {
    this.#built = this.#source?.(this.tileSize);
    this.#view.show(undefined, Boolean);
    for (const edit of this.#log.list) this.#apply(edit);
    this.arrange();
  }

  /** @internal */
  arrange(): void {
    const map = this.#built;
    const { layers, childrenLayer = map?.childrenLayer } = this;
    const find = (name: string): MapLayer | undefined => {
      const found = map?.layers.findLast((layer) => isAmong(layer, [name]));
      const known = map?.layers.map(({ traits }) => traits.names[0]).join(', ');
      if (map && !found) this[NODE].fault(name, `has no layer "${quote(name)}"; it has ${known}`);
      return found;
    };
    layers?.forEach(find);
    const shown = (layer: MapLayer): boolean =>
      layers ? isAmong(layer, layers) : layer.traits.visible;
    this.#view.show(map, shown, childrenLayer ? find(childrenLayer) : undefined);
    this.requestUpdate();
  }

  /** @internal */
  protected request(): Asset<MapSource> | undefined {
    const { data, src } = this;
    if (data) return holdData(data, (job) => readMap(job, data));
    return src ? hold(loadMap, src) : undefined;
  }

  /** @internal */
  protected show(): Drawing {
    const map = this.#map;
    const bounds = box();
    for (const layer of map?.layers ?? []) {
      if (layer instanceof GridLayer && layer.palette.codec) include(bounds, layer.bounds);
    }
    return { outline: boxOutline(map?.bounds ?? bounds), primitives: [] };
  }

  get #map(): TileMap | undefined {
    this.#follow();
    return this.#built;
  }

  #follow(): void {
    if (this.#source !== this.loaded) {
      this.#source = this.loaded;
      this.rebuild();
    }
  }

  #edit(edit: MapEdit): void {
    this.#follow();
    if (this.#apply(edit)) this.#log.add(edit);
    this.requestUpdate();
  }

  /** Returns `false` if the map refuses it. One that has yet to load refuses nothing. */
  #apply(edit: MapEdit): boolean {
    try {
      if (this.#built) applyEdit(this.#built, edit, (...where) => this.#view.edited(...where));
      return true;
    } catch (error) {
      this[NODE].fault('edit', `cannot be edited: ${messageOf(error)}`);
      return false;
    }
  }
}

function isAmong({ traits }: MapLayer, list: readonly string[]): boolean {
  return traits.names.some((name) => list.includes(name));
}
