import {
  box,
  type Box,
  boxOutline,
  count,
  type DrawContext,
  type Drawing,
  include,
  LIVE_ATTRIBUTES,
  messageOf,
  NODE,
  outlineBounds,
  overlaps,
  type Point,
  quote,
  type Rect,
  restrict,
  seconds,
  text,
  type ValueType,
} from '../../../src/core/extension.ts';
import { type Asset, hold } from '../../../src/game/assets/cache.ts';
import type { ColliderOutline } from '../../../src/game/collision/collider.ts';
import { EditedMap } from '../../../src/game/map/edited-map.ts';
import { type MapEdit, objectLayers, tileLayer } from '../../../src/game/map/edits.ts';
import { GridLayer, type TileValue } from '../../../src/game/map/grid-layer.ts';
import { loadMap, readMap } from '../../../src/game/map/load-map.ts';
import type { MapData } from '../../../src/game/map/map-data.ts';
import { MapView } from '../../../src/game/map/map-view.ts';
import type { MapLayer, MapObject, MapSource, TileMap } from '../../../src/game/map/model.ts';
import { cornersAt, type MapOrientation } from '../../../src/game/map/projection.ts';
import { Solidity } from '../../../src/game/map/solidity.ts';
import { Spawner } from '../../../src/game/map/spawn.ts';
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
const checked = { changed: (map: NcTilemap) => map.checkNames() };

/**
 * A Tiled map or a `MapData`, with its origin at `x`, `y`. Only what is near the view is loaded.
 * A `<template data-class>` inside it makes elements of the objects of that class.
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
  /** The layers whose tiles and objects are sorted by `y` with its children, by name. */
  @attribute(names, undefined, arranging) declare sortedLayers: readonly string[] | undefined;
  /** The layers, classes, terrains and objects that are obstacles as a whole, by name. */
  @attribute(names, undefined, checked) declare solid: readonly string[] | undefined;
  /** The layers and classes that are platforms, which stop only what comes down on them. */
  @attribute(names, undefined, checked) declare oneWay: readonly string[] | undefined;
  /** Seconds that what is loaded or edited takes to fade in. */
  @attribute(seconds, 0) declare fade: number;
  /** How many tiles beyond the view are loaded too. */
  @attribute(count, 2) declare loadMargin: number;
  /** Changes to make to the map once it has loaded. `toHTML()` writes the live ones here. */
  @attribute(editList, undefined, { changed: (map: NcTilemap) => map.forgetEdits() })
  declare edits: readonly MapEdit[] | undefined;

  readonly #view = new MapView(this[NODE], this);
  readonly #spawner = new Spawner(this[NODE], () => this.#spawn());
  readonly #copy = new EditedMap({
    changed: (layer, area) => this.#view.edited(layer, area),
    refused: (error) => this[NODE].fault('edit', `cannot be edited: ${messageOf(error)}`),
    outdated: () => this.rebuild(),
  });

  /** The map's own custom properties. */
  get properties(): MapProperties {
    return this.#map?.properties ?? {};
  }

  /** How its cells lie, once it has loaded. */
  get orientation(): MapOrientation | undefined {
    return this.#map?.projection.orientation;
  }

  /** The names of its layers, in paint order. */
  get layerNames(): string[] {
    return this.#map?.layers.map(({ traits }) => traits.names[0]) ?? [];
  }

  /** The objects of all its layers, near the view or not, except those made into elements. */
  get objects(): MapObject[] {
    return objectLayers(this.#map).flatMap(({ placed }) => placed.map(({ object }) => object));
  }

  /** The object that a template has made an element for. */
  objectOf(element: Element): MapObject | undefined {
    return this.#spawner.objectOf(element);
  }

  /** The column `x` and the row `y` at a point of its own space. */
  cellAt(x: number, y: number): Point | undefined {
    return this.#map?.projection.cellAt(x, y);
  }

  /** The box around a cell, in its own space. */
  cellRect(column: number, row: number): Rect | undefined {
    const projection = this.#map?.projection;
    return projection && { ...projection.place(column, row), ...projection.cell };
  }

  /** The corners of a cell in its own space, as a polygon's `points` takes them. */
  cellPoints(column: number, row: number): number[] | undefined {
    const projection = this.#map?.projection;
    return projection && cornersAt(projection, projection.place(column, row));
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
    const id = this.#copy.nextId;
    this.#edit(['add', id, type, x, y, layer]);
    return id;
  }

  /** Takes an object out of the map. */
  removeObject(id: number): void {
    this.#edit(['remove', id]);
  }

  /** Its map is on its way, so bodies with gravity wait for it. */
  get collidersPending(): boolean {
    return this.pending;
  }

  /** The obstacles that touch an area, near the view or not. Both are in its own space. */
  collidersIn(area: Box): Iterable<ColliderOutline> {
    const { solid = [], oneWay = [] } = this;
    return (this.#map?.layers ?? [])
      .flatMap((layer) => layer.collidersIn(area, new Solidity(layer.traits, solid, oneWay)))
      .filter((outline) => overlaps(outlineBounds(outline), area));
  }

  /** Requests its map once more, after a failure. */
  override retry(): void {
    super.retry();
    this.#follow();
  }

  override [LIVE_ATTRIBUTES](): Map<string, string> {
    const attributes = super[LIVE_ATTRIBUTES]();
    const { edits } = this.#copy;
    if (edits.length) attributes.set('edits', JSON.stringify(edits));
    else attributes.delete('edits');
    return attributes;
  }

  /** @internal */
  forgetEdits(): void {
    this.#spawner.clear();
    this.#copy.edits = this.edits ?? [];
    this.rebuild();
  }

  /** @internal */
  rebuild(): void {
    this.#view.show(undefined);
    this.#copy.build(this.tileSize);
    this.arrange();
    this.checkNames();
    this.#spawner.schedule();
  }

  /** @internal */
  arrange(): void {
    const map = this.#copy.map;
    const { layers, sortedLayers = [], childrenLayer = map?.childrenLayer } = this;
    const find = (name: string): MapLayer | undefined => {
      const found = map?.layers.findLast((layer) => isAmong(layer, [name]));
      const known = map?.layers.map(({ traits }) => traits.names[0]).join(', ');
      if (map && !found) this[NODE].fault(name, `has no layer "${quote(name)}"; it has ${known}`);
      return found;
    };
    layers?.forEach(find);
    sortedLayers.forEach(find);
    const shown = (layer: MapLayer): boolean =>
      layers ? isAmong(layer, layers) : layer.traits.visible;
    const among = childrenLayer ? find(childrenLayer) : undefined;
    this.#view.show(map, { shown, among, sorted: (layer) => isAmong(layer, sortedLayers) });
    this.requestUpdate();
  }

  /** @internal */
  checkNames(): void {
    const map = this.#copy.map;
    if (!map) return;
    const layers = new Set(map.layers.flatMap(({ traits }) => traits.names));
    const list = (known: Iterable<string>): string =>
      [...known].filter(Boolean).join(', ') || 'none';
    for (const name of [...(this.solid ?? []), ...(this.oneWay ?? [])]) {
      if (layers.has(name) || map.types.has(name)) continue;
      const known = `its layers are ${list(layers)}, and its classes ${quote(list(map.types))}`;
      this[NODE].fault(name, `has no layer or class "${quote(name)}" to collide with; ${known}`);
    }
  }

  /** @internal */
  protected request(): Asset<MapSource> | undefined {
    const { data, src } = this;
    const asset = data ? holdData(data, (job) => readMap(job, data)) : src && hold(loadMap, src);
    // Its elements are there by the first frame that shows it.
    if (asset)
      asset.loaded.then(
        () => this.#spawn(),
        () => {},
      );
    return asset || undefined;
  }

  /** @internal */
  protected show(_: MapSource | undefined, context: DrawContext): Drawing {
    const map = this.#map;
    for (const load of this.#copy.fetching) context.waitFor(load);
    const bounds = box();
    for (const layer of map?.layers ?? []) {
      if (layer instanceof GridLayer && layer.palette.codec) include(bounds, layer.bounds);
    }
    return { outline: boxOutline(map?.bounds ?? bounds), primitives: [] };
  }

  get #map(): TileMap | undefined {
    this.#follow();
    return this.#copy.map;
  }

  #follow(): void {
    if (this.#copy.source !== this.loaded) {
      this.#copy.source = this.loaded;
      this.rebuild();
    }
  }

  #edit(edit: MapEdit): void {
    this.#follow();
    this.#copy.edit(edit);
    if (edit[0] === 'add') this.#spawner.schedule();
    this.requestUpdate();
  }

  /** Each object that becomes elements leaves the map by an edit, so `toHTML()` has it once. */
  #spawn(): void {
    const map = this.#map;
    if (!map) return;
    const objects = objectLayers(map).flatMap(({ placed }) => placed);
    this.#copy.removeAll(this.#spawner.spawn(objects));
  }
}

function isAmong({ traits }: MapLayer, list: readonly string[]): boolean {
  return traits.names.some((name) => list.includes(name));
}
