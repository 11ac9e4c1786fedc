import { hashToUnit, matrix, quote } from '../../core/extension.ts';
import type { Job } from '../assets/cache.ts';
import { badField, type Fields, isFields, listIn, numberIn, reading } from '../assets/fields.ts';
import { Cells } from './cells.ts';
import { type CellStamp, GridLayer, type Palette } from './grid-layer.ts';
import { type MapSource, type Placed, PLAIN_LAYER } from './model.ts';
import { ObjectLayer } from './object-layer.ts';
import { orthogonal } from './projection.ts';
import { readEntity } from './read-entity.ts';
import { NEIGHBOURS, spill, TERRAIN_DIRECTIONS, type TerrainDirection } from './terrain.ts';
import { type Tile, tileExtent } from './tile.ts';

interface Terrain {
  readonly id: string;
  readonly order: number;
  readonly pieces: Map<string, Tile[]>;
}

/** A cell with no terrain that others spill into. A terrain's value is 2 more than its place in
 * the drawing order. */
const BARE = 1;

export async function readMapData(job: Job, data: Fields): Promise<MapSource> {
  const sheets = data.spritesheets ?? {};
  const [terrains, types] = await Promise.all([
    readEach(data, 'terrains', (terrain, id) => readTerrain(job, terrain, sheets, id)),
    readEach(data, 'objects', (type, id) => readEntity(job, type, sheets, id)),
  ]);
  terrains.sort((a, b) => a.order - b.order);
  const codec = terrainCodec(terrains);
  const cells = new Cells();
  for (const [key, id] of Object.entries<string>(data.terrainMap ?? {})) {
    const [column, row] = /^[^,]+,[^,]+$/.test(key) ? key.split(',').map(Number) : [];
    reading(`terrainMap "${quote(key)}"`, () => codec.write(cells, column, row, id));
  }

  const place = (type: unknown, id: number, x: number, y: number): Placed => {
    const tile = types.find((known) => known.type === type);
    if (!tile) throw badField('object', type, `one of ${types.map((known) => known.type)}`);
    const { width, height, properties } = tile;
    const fields = data.objects[tile.type];
    return {
      object: {
        id,
        name: '',
        type: tile.type,
        layer: 'objects',
        x,
        y,
        width,
        height,
        rotation: 0,
        bounds: { x: x - width / 2, y: y - height / 2, width, height },
        properties,
      },
      matrix: matrix(1, 0, 0, 1, x - width / 2, y - height / 2),
      tile,
      depth: fields.useYForDrawingOrder ? y : numberIn(fields, 'drawingOrder', 0),
    };
  };
  const placed = listIn(data, 'mapObjects').map((at, i) =>
    reading(`mapObjects[${i}]`, () =>
      place(at.object, i + 1, numberIn(at, 'x'), numberIn(at, 'y')),
    ),
  );

  const tiles = terrains.flatMap(({ pieces }) => [...pieces.values()].flat());
  const ownSize = numberIn(data, 'tileSize', tiles[0]?.width ?? 32, 1);
  return (size = ownSize) => {
    const projection = orthogonal({ x: -size / 2, y: -size / 2, width: size, height: size });
    const palette = { codec, reach: reachOf(tiles, size), stamps: terrainStamps(terrains, size) };
    return {
      projection,
      types: new Set([...terrains.map(({ id }) => id), ...types.map(({ type }) => type)]),
      layers: [
        new GridLayer({ ...PLAIN_LAYER, names: ['terrain'] }, projection, palette, cells.copy()),
        new ObjectLayer({ ...PLAIN_LAYER, names: ['objects'] }, placed),
      ],
      properties: data.properties ?? {},
      childrenLayer: 'objects',
      place,
    };
  };
}

function readEach<T>(
  data: Fields,
  key: string,
  read: (fields: Fields, id: string) => Promise<T>,
): Promise<T[]> {
  return Promise.all(
    Object.entries(data[key] ?? {}).map(([id, fields]) =>
      reading(`${key} "${id}"`, async () => {
        if (isFields(fields)) return read(fields, id);
        throw badField(id, fields, 'an object');
      }),
    ),
  );
}

async function readTerrain(
  job: Job,
  terrain: Fields,
  sheets: Fields,
  id: string,
): Promise<Terrain> {
  const pieces = await readEach(terrain, 'directions', async (_, name) => {
    if (!TERRAIN_DIRECTIONS.includes(name as TerrainDirection)) {
      throw new Error(`expected one of ${TERRAIN_DIRECTIONS.join(', ')}`);
    }
    const variants = listIn(terrain.directions, name);
    return [name, await Promise.all(variants.map((v) => readEntity(job, v, sheets, id)))] as const;
  });
  return { id, order: numberIn(terrain, 'drawingOrder', 0), pieces: new Map(pieces) };
}

function terrainCodec(terrains: Terrain[]): NonNullable<Palette['codec']> {
  const ids = terrains.map(({ id }) => id);
  return {
    read(value) {
      const terrain = terrains[value - 2];
      return terrain && { value: terrain.id, tile: terrain.pieces.get('fill-full')?.[0] };
    },
    write(cells, column, row, id) {
      const index = id === null ? -1 : ids.indexOf(String(id));
      if (id !== null && index < 0) throw badField('terrain', id, `one of ${ids}`);
      cells.set(column, row, index + 2);
      for (const [dx, dy] of NEIGHBOURS) {
        if (!cells.get(column + dx, row + dy)) cells.set(column + dx, row + dy, BARE);
      }
    },
  };
}

function terrainStamps(terrains: Terrain[], size: number): Palette['stamps'] {
  return (cells, own, column, row) => {
    const around = NEIGHBOURS.map(([dx, dy]) => cells.get(column + dx, row + dy));
    const found: CellStamp[] = [];
    for (const value of new Set([own, ...around])) {
      if (value <= BARE) continue;
      const { pieces } = terrains[value - 2];
      for (const name of value === own ? ['fill-full'] : spill(around.map((n) => n === value))) {
        const variants = pieces.get(name);
        const tile = variants?.[Math.floor(hashToUnit(column, row) * variants.length)];
        if (!tile) continue;
        const centred = matrix(1, 0, 0, 1, (size - tile.width) / 2, (size - tile.height) / 2);
        found.push({ tile, order: value, matrix: centred, spilt: value !== own });
      }
    }
    return found;
  };
}

function reachOf(tiles: Tile[], size: number): number {
  return tiles.reduce((reach, tile) => {
    const { minX, minY, maxX, maxY } = tileExtent(tile);
    const [x, y] = [tile.width / 2, tile.height / 2];
    return Math.max(reach, Math.max(x - minX, maxX - x, y - minY, maxY - y) - size / 2);
  }, 0);
}
