import { type Blend, box, type Box, cssTypes, IDENTITY, quote } from '../../../core/extension.ts';
import type { Job } from '../../assets/cache.ts';
import { badField, type Fields, listIn, numberIn, reading } from '../../assets/fields.ts';
import { limits } from '../../assets/limits.ts';
import { parseXml } from '../../assets/xml.ts';
import { GridLayer } from '../grid-layer.ts';
import {
  type LayerTraits,
  type MapLayer,
  type MapSource,
  type Placed,
  PLAIN_LAYER,
  type TileMap,
} from '../model.ts';
import { ObjectLayer } from '../object-layer.ts';
import { orthogonal, type Projection } from '../projection.ts';
import { fromXml } from './from-xml.ts';
import { imageIn } from './images.ts';
import { loadTemplate, readObject } from './objects.ts';
import { gidOf, GidPalette, imagePalette, Repeats } from './palettes.ts';
import { readProjection } from './projections.ts';
import { readCells } from './tile-layers.ts';
import { ID_BITS, noSuchTile, Tilesets } from './tilesets.ts';
import { colorIn, cssColor, flagIn, pairIn, propertiesOf } from './values.ts';

/** Above any id that Tiled gives. */
const SPARE_IDS = 2 ** 31;

/** Makes one element's copy of a layer. */
type LayerSource = () => MapLayer;

/** Reads a Tiled map, from its XML or from the object that its JSON holds. */
export async function readTiled(job: Job, source: string | Fields): Promise<MapSource> {
  const root = typeof source === 'string' && parseXml(source);
  if (root && root.tag !== 'map') throw new Error(`it holds a <${root.tag}>, not a <map>`);
  const map = root ? fromXml(root) : (source as Fields);
  const projection = readProjection(map);
  const tilesets = await Tilesets.read(job, listIn(map, 'tilesets'));
  const palette = new GidPalette(tilesets, projection, map.renderorder);
  const reader = new LayerReader(job, projection, tilesets, palette);
  const layers = await reader.readGroup(map, PLAIN_LAYER);
  for (const problem of tilesets.problems) job.warn(`an unused tileset is left out: ${problem}`);
  if (reader.stale.size) {
    const ids = [...reader.stale].sort((a, b) => a - b).join(', ');
    job.warn(`tiles that no tileset has are left empty: ${quote(ids)}`);
  }
  const shared: Omit<TileMap, 'layers'> = {
    projection,
    properties: propertiesOf(map),
    parallaxOrigin: pairIn(map, 'parallaxorigin', 0),
    bounds: flagIn(map, 'infinite') ? undefined : boundsOf(map, projection),
    types: new Set([...tilesets.types, ...reader.types]),
    load: (value) => palette.load(gidOf(value)),
    place(value, id, x, y, layer) {
      const gid = gidOf(value);
      if (gid && !palette.has(gid)) throw noSuchTile(gid);
      return readObject({ gid, id, x, y }, {}, { tilesets, projection, layer, space: IDENTITY });
    },
  };
  return () => ({ ...shared, layers: layers.map((make) => make()) });
}

/** Tiled's own picture of a map that has a size. */
function boundsOf(map: Fields, projection: Projection): Box {
  const [columns, rows] = ['width', 'height'].map((key) => numberIn(map, key, 0, 0));
  const { maxX, maxY } = projection.areaOf(box(0, 0, columns - 1, rows - 1));
  return box(0, 0, maxX, maxY);
}

class LayerReader {
  /** The ids of tiles that are used, but that no tileset has. */
  readonly stale = new Set<number>();
  /** The classes of the objects. */
  readonly types = new Set<string>();
  readonly #job: Job;
  readonly #projection: Projection;
  readonly #tilesets: Tilesets;
  readonly #palette: GidPalette;
  #cellCount = 0;
  #lastId = SPARE_IDS;

  constructor(job: Job, projection: Projection, tilesets: Tilesets, palette: GidPalette) {
    this.#job = job;
    this.#projection = projection;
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
      return reading(`layer "${layer.name ?? ''}"`, () => this.#readLayer(layer, traits));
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
      const copies = orthogonal({ x: 0, y: 0, width: image.width, height: image.height });
      const shared = new GridLayer(traits, copies, imagePalette(image), new Repeats(layer));
      return () => shared;
    }
    if (layer.type !== 'tilelayer') throw new Error(`${layer.type} layers are not supported`);
    const cells = await readCells(layer, this.#palette, {
      spend: (count) => {
        this.#cellCount += count;
        if (this.#cellCount > limits.cells)
          throw new Error(`the map has over ${limits.cells} cells`);
      },
      stale: (gid) => this.stale.add(gid & ID_BITS),
    });
    return () => new GridLayer(traits, this.#projection, this.#palette, cells.copy());
  }

  #readObject(object: Fields, group: Fields, layer: LayerTraits): Promise<Placed> {
    // Before Tiled 0.11 objects had no ids, and edits go by those.
    const id = object.id ?? ++this.#lastId;
    return reading(`object ${object.id ?? ''}`, async () => {
      const template = object.template
        ? await this.#job.need(loadTemplate, object.template)
        : undefined;
      const tilesets = template && !object.gid ? template.tilesets : this.#tilesets;
      const gid = numberIn({ ...template?.object, ...object }, 'gid', 0, 0);
      if (gid) await tilesets.load(gid);
      const context = { tilesets, projection: this.#projection, layer };
      const placed = readObject({ ...object, id }, template?.object ?? {}, context);
      if (gid && !placed.tile) this.stale.add(gid & ID_BITS);
      this.types.add(placed.object.type);
      // In the order of their list, and under the element's children.
      return group.draworder === 'index' ? { ...placed, depth: -1e6 } : placed;
    });
  }
}

function readTraits(layer: Fields, outer: LayerTraits): LayerTraits {
  // Before Tiled 0.15, an image layer had its offset in `x` and `y`.
  const isOld = layer.type === 'imagelayer' && !layer.offsetx && !layer.offsety;
  const [offset, parallax] = [
    pairIn(layer, isOld ? '' : 'offset', 0),
    pairIn(layer, 'parallax', 1),
  ];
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
