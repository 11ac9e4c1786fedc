import { type Box, quote } from '../../core/extension.ts';
import { numberIn } from '../assets/fields.ts';
import { GridLayer, type TileValue } from './grid-layer.ts';
import type { MapLayer, Placed, TileMap } from './model.ts';
import { ObjectLayer } from './object-layer.ts';

/** One change to a map, in a form that JSON can hold. */
export type MapEdit =
  | readonly [kind: 'tile', column: number, row: number, value: TileValue | null, layer?: string]
  | readonly [kind: 'add', id: number, type: TileValue, x: number, y: number, layer?: string]
  | readonly [kind: 'remove', id: number];

/** The changes that lead from a file to a map, without those that later ones have undone. */
export class EditLog {
  readonly #edits = new Map<string, MapEdit>();
  #lastId = 0;

  /** Added objects count down, so that their ids are known before the file's are. */
  get nextId(): number {
    return this.#lastId - 1;
  }

  get list(): MapEdit[] {
    return [...this.#edits.values()];
  }

  add(edit: MapEdit): void {
    const key = String(edit[0] === 'tile' ? [edit[1], edit[2], edit[4]] : edit[1]);
    const undone = this.#edits.get(key)?.[0] === 'add';
    // So that it moves to the end.
    this.#edits.delete(key);
    if (!undone) this.#edits.set(key, edit);
    if (edit[0] === 'add') this.#lastId = Math.min(this.#lastId, edit[1]);
  }
}

/** The first tile layer, or the first of some name. */
export function tileLayer(map: TileMap, name?: string): GridLayer | undefined {
  return map.layers.find(
    (layer): layer is GridLayer =>
      layer instanceof GridLayer && !!layer.palette.codec && isNamed(layer, name),
  );
}

export function objectLayers(map: TileMap | undefined): ObjectLayer[] {
  return map?.layers.filter((layer) => layer instanceof ObjectLayer) ?? [];
}

const isNamed = ({ traits }: MapLayer, name?: string): boolean => !name || traits.names[0] === name;

/** Makes a change, and tells `changed` where. It throws if the map has no such layer or tile. */
export function applyEdit(
  map: TileMap,
  edit: MapEdit,
  changed: (layer: MapLayer, area?: Box) => void,
): void {
  const lacks = (kind: string, name?: string): Error =>
    new Error(`it has no ${kind} layer${name ? ` "${quote(name)}"` : ''}`);
  if (edit[0] === 'tile') {
    const [, column, row, value, name] = edit;
    const layer = tileLayer(map, name);
    if (!layer) throw lacks('tile', name);
    changed(layer, layer.set(column, row, value));
  } else if (edit[0] === 'add') {
    const [, id, type, x, y, name] = edit;
    const layer = objectLayers(map).find((candidate) => isNamed(candidate, name));
    if (!layer) throw lacks('object', name);
    const at = [numberIn({ x }, 'x'), numberIn({ y }, 'y')] as const;
    layer.placed = [...layer.placed, map.place(type, id, ...at, layer.traits)];
    changed(layer);
  } else {
    removeObjects(map, ({ object }) => object.id === edit[1], changed);
  }
}

export function removeObjects(
  map: TileMap,
  goes: (placed: Placed) => boolean,
  changed: (layer: MapLayer) => void,
): void {
  for (const layer of objectLayers(map)) {
    const kept = layer.placed.filter((placed) => !goes(placed));
    if (kept.length === layer.placed.length) continue;
    layer.placed = kept;
    changed(layer);
  }
}

/** The tile or the kind of object that an edit brings in. */
export const valueOfEdit = (edit: MapEdit): TileValue | null =>
  edit[0] === 'tile' ? edit[3] : edit[0] === 'add' ? edit[2] : null;
