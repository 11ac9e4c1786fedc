import { type Blend, box, cssTypes, type Rect } from '../../../core/extension.ts';
import type { Job } from '../../assets/cache.ts';
import { badField, type Fields, listIn, numberIn, within } from '../../assets/fields.ts';
import { limits } from '../../assets/limits.ts';
import { parseXml } from '../../assets/xml.ts';
import { GridLayer, type Palette } from '../grid-layer.ts';
import {
  type LayerTraits,
  type MapLayer,
  type MapSource,
  type Placed,
  PLAIN_LAYER,
} from '../model.ts';
import { ObjectLayer } from '../object-layer.ts';
import { fromXml } from './from-xml.ts';
import { loadTemplate, readObject } from './objects.ts';
import { gidPalette, imagePalette, readCells, Repeats } from './tile-layers.ts';
import { imageIn, readTileset, type Tileset } from './tilesets.ts';
import { colorIn, cssColor, flagIn, pairIn, propertiesOf } from './values.ts';

/** Makes one element's copy of a layer. */
type LayerSource = () => MapLayer;

/** Reads a Tiled map, from its XML or from the object that its JSON holds. */
export async function readTiled(job: Job, source: string | Fields): Promise<MapSource> {
  const root = typeof source === 'string' && parseXml(source);
  if (root && root.tag !== 'map') throw new Error(`it holds a <${root.tag}>, not a <map>`);
  const map = root ? fromXml(root) : (source as Fields);
  const { orientation = 'orthogonal' } = map;
  if (orientation !== 'orthogonal') {
    throw new Error(`${orientation} maps are not supported, only orthogonal ones`);
  }
  const [width, height] = ['tilewidth', 'tileheight'].map((key) =>
    numberIn(map, key, undefined, 1),
  );
  const cell = { x: 0, y: 0, width, height };
  const tilesets = await Promise.all(
    listIn(map, 'tilesets').map((entry) => readTileset(job, entry, job.url)),
  );
  tilesets.sort((a, b) => a.firstGid - b.firstGid);
  const reader = new LayerReader(job, cell, tilesets, gidPalette(tilesets, cell, map.renderorder));
  const layers = await reader.readGroup(map, PLAIN_LAYER);
  const shared = {
    cell,
    properties: propertiesOf(map),
    parallaxOrigin: pairIn(map, 'parallaxorigin', 0),
    bounds: flagIn(map, 'infinite')
      ? undefined
      : box(0, 0, numberIn(map, 'width', 0, 0) * width, numberIn(map, 'height', 0, 0) * height),
    place: (gid: unknown, id: number, x: number, y: number, layer: LayerTraits): Placed =>
      readObject({ gid, id, x, y }, tilesets, { ...layer, offset: PLAIN_LAYER.offset }),
  };
  return () => ({ ...shared, layers: layers.map((make) => make()) });
}

class LayerReader {
  readonly #job: Job;
  readonly #cell: Rect;
  readonly #tilesets: readonly Tileset[];
  readonly #palette: Palette;
  #cellCount = 0;

  constructor(job: Job, cell: Rect, tilesets: readonly Tileset[], palette: Palette) {
    this.#job = job;
    this.#cell = cell;
    this.#tilesets = tilesets;
    this.#palette = palette;
  }

  async readGroup(group: Fields, outer: LayerTraits, outerTint?: number[]): Promise<LayerSource[]> {
    if (outer.names.length >= limits.nesting) {
      throw new Error(`its groups are over ${limits.nesting} deep`);
    }
    const read = async (layer: Fields): Promise<LayerSource | LayerSource[]> => {
      const tint =
        colorIn(layer, 'tintcolor')?.map((n, i) => (n * (outerTint?.[i] ?? 255)) / 255) ??
        outerTint;
      const traits = { ...readTraits(layer, outer), tint: tint && cssColor(tint) };
      if (layer.type === 'group') return this.readGroup(layer, traits, tint);
      return within(`layer "${layer.name ?? ''}"`, () => this.#readLayer(layer, traits));
    };
    return (await Promise.all(listIn(group, 'layers').map(read))).flat();
  }

  async #readLayer(layer: Fields, traits: LayerTraits): Promise<LayerSource | []> {
    const job = this.#job;
    if (layer.type === 'objectgroup') {
      const placed = await Promise.all(
        listIn(layer, 'objects').map((object) => this.#readObject(object, layer, traits)),
      );
      return () => new ObjectLayer(traits, placed);
    }
    if (layer.type === 'imagelayer') {
      if (!layer.image) return [];
      const image = await imageIn(job, layer, job.url);
      const cell = { x: 0, y: 0, width: image.width, height: image.height };
      const shared = new GridLayer(traits, cell, imagePalette(image), new Repeats(layer));
      return () => shared;
    }
    if (layer.type !== 'tilelayer') throw new Error(`${layer.type} layers are not supported`);
    const cells = await readCells(layer, this.#palette, (count) => {
      this.#cellCount += count;
      if (this.#cellCount > limits.cells) throw new Error(`the map has over ${limits.cells} cells`);
    });
    return () => new GridLayer(traits, this.#cell, this.#palette, cells.copy());
  }

  #readObject(object: Fields, layer: Fields, traits: LayerTraits): Promise<Placed> {
    return within(`object ${object.id ?? ''}`, async () => {
      const template = object.template && (await this.#job.need(loadTemplate, object.template));
      const placed = readObject(object, this.#tilesets, traits, template);
      // In the order of their list, and under the element's children.
      return layer.draworder === 'index' ? { ...placed, depth: -1e6 } : placed;
    });
  }
}

function readTraits(layer: Fields, outer: LayerTraits): LayerTraits {
  const [offset, parallax] = [pairIn(layer, 'offset', 0), pairIn(layer, 'parallax', 1)];
  const mode =
    layer.mode && cssTypes.blend.parse(layer.mode === 'add' ? 'plus-lighter' : layer.mode);
  if (layer.mode && !mode) throw badField('mode', layer.mode, 'a blend mode');
  return {
    names: [String(layer.name ?? ''), ...outer.names],
    properties: { ...outer.properties, ...propertiesOf(layer) },
    visible: outer.visible && flagIn(layer, 'visible', true),
    opacity: outer.opacity * numberIn(layer, 'opacity', 1, 0),
    blend: (mode as Blend) || outer.blend,
    offset: { x: outer.offset.x + offset.x, y: outer.offset.y + offset.y },
    parallax: { x: outer.parallax.x * parallax.x, y: outer.parallax.y * parallax.y },
  };
}
