import type { Box } from '../../core/extension.ts';
import { applyEdit, EditLog, type MapEdit, removeObjects, valueOfEdit } from './edits.ts';
import type { MapLayer, MapSource, Placed, TileMap } from './model.ts';

export interface EditedMapHost {
  /** An edit has changed a layer, in an area or anywhere. */
  readonly changed: (layer: MapLayer, area?: Box) => void;
  refused(error: unknown): void;
  /** Images have come that decide the size of tiles, so the map has to be built again. */
  outdated(): void;
}

/** One element's copy of a map, and the edits that lead to it from the file. */
export class EditedMap {
  /** What it is built from, once that has loaded. */
  source: MapSource | undefined;
  /** The images that edits have asked for, while they are on their way. */
  readonly fetching = new Set<Promise<unknown>>();
  readonly #host: EditedMapHost;
  #log = new EditLog();
  #map: TileMap | undefined;
  /** Images have come since it was built. */
  #stale = false;

  constructor(host: EditedMapHost) {
    this.#host = host;
  }

  get map(): TileMap | undefined {
    return this.#map;
  }

  /** Setting them takes effect at the next `build()`. */
  get edits(): readonly MapEdit[] {
    return this.#log.list;
  }

  set edits(edits: readonly MapEdit[]) {
    this.#log = new EditLog();
    for (const edit of edits) this.#log.add(edit);
  }

  /** The id for the next object that is added. */
  get nextId(): number {
    return this.#log.nextId;
  }

  /** Makes a new copy, and makes every edit again. */
  build(tileSize: number | undefined): void {
    this.#map = this.source?.(tileSize);
    for (const edit of this.#log.list) this.#apply(edit);
  }

  edit(edit: MapEdit): void {
    if (this.#apply(edit)) this.#log.add(edit);
  }

  /** As a `remove` edit for each, in one pass over the map. */
  removeAll(objects: ReadonlySet<Placed>): void {
    for (const { object } of objects) this.#log.add(['remove', object.id]);
    removeObjects(this.#map!, (placed) => objects.has(placed), this.#host.changed);
  }

  /** Returns `false` if the map refuses it. One that has yet to load refuses nothing. */
  #apply(edit: MapEdit): boolean {
    const map = this.#map;
    if (!map) return true;
    try {
      applyEdit(map, edit, this.#host.changed);
      const value = valueOfEdit(edit);
      const images = value && map.load?.(value);
      if (images) this.#waitFor(images);
      return true;
    } catch (error) {
      this.#host.refused(error);
      return false;
    }
  }

  #waitFor(images: Promise<unknown>): void {
    const { source } = this;
    const load = images
      .then(
        () => (this.#stale = true),
        (error) => source === this.source && this.#host.refused(error),
      )
      .then(() => {
        this.fetching.delete(load);
        if (this.fetching.size || !this.#stale) return;
        this.#stale = false;
        this.#host.outdated();
      });
    this.fetching.add(load);
  }
}
