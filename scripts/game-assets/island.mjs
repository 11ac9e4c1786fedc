// The ground's tiles, and the island as a Tiled map.
import { fromRows, moved, noise, sheet } from './picture.mjs';

const TILE = 16;

// One character for each corner of a tile: ~ is water, : is sand, and all else is on grass.
// T and B are trees, R a rock, * a gem, @ the fox, and h and v slimes that go across or down.
const PLAN = `
~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
~~~~~::::::::~~~~~~~~~~::::::::~~~~~~
~~~:::.......::~~~~~~:::.......::~~~~
~~::..T...T...:::::::::..B...B..::~~~
~~:.....*.........T........*.....:~~~
~~:.T.......T..........h.......B.:~~~
~~:.....h.......R....B...........::~~
~~::..T..........................::~~
~~~::.........::::::::.....R..v...:~~
~~~~:...R....::~~~~~~::...........:~~
~~~::........:~~~~~~~~:..*...T....:~~
~~::..*...v..::~~~~~~~:..........::~~
~~:...........:::~~~:::....T....::~~~
~~:.T...........:::::...........:~~~~
~~:.....B...T..........v........::~~~
~~::................B.......h....::~~
~~~:....h........@..............*.:~~
~~~:.T.........*.........T........:~~
~~~::....T..R........R.......T...::~~
~~~~::.*........::::.....*......::~~~
~~~~~::.......:::~~:::......:::::~~~~
~~~~~~:::::::::~~~~~~:::::::::~~~~~~~
~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~`
  .trim()
  .split('\n');

const [COLUMNS, ROWS] = [PLAN[0].length - 1, PLAN.length - 1];
/** Clockwise from the top left. A tile's mask has a bit for each corner that is covered. */
// prettier-ignore
const CORNERS = [[0, 0], [1, 0], [1, 1], [0, 1]];
const MASKS = [...Array(16).keys()];

/** From 0 to 1: how covered a pixel is, with a wobble that repeats from tile to tile. */
function cover(mask, x, y) {
  const [u, v] = [(x + 0.5) / TILE, (y + 0.5) / TILE];
  const weight = ([right, low], bit) =>
    ((mask >> bit) & 1) * (right ? u : 1 - u) * (low ? v : 1 - v);
  const wobble = 0.03 * (Math.sin(u * 2 * Math.PI) + Math.sin(v * 2 * Math.PI + 1));
  return CORNERS.reduce((sum, corner, bit) => sum + weight(corner, bit), wobble);
}

const band = (level, ...bands) => bands.find(([from]) => level > from)?.[1];

const water = (frame) => (x, y) => {
  const ripple = (left, row, phase) =>
    y === row && Math.abs(x - left) < [0, 1, 2, 3, 2, 1][(frame + phase) % 6];
  return ripple(4, 4, 0) || ripple(11, 12, 3) ? '5cb0e6' : '3d8fd6';
};
const sand = (mask) => (x, y) =>
  band(
    cover(mask, x, y),
    [0.58, noise(x, y) < 0.05 ? 'e3c283' : 'f3dca0'],
    [0.46, 'dcba7e'],
    [0.38, 'f2fbff'],
    [0.12, '7fdcee88'],
  );
const grass = (mask) => (x, y) =>
  band(cover(mask, x, y) + noise(x, y) * 0.1, [0.56, '7cc455'], [0.42, '5aa54c'], [0.33, 'dcba7e']);

const PLANTS = { g: '5aa54c', l: '9bd967', w: 'ffffff', y: 'ffd84d', p: 'ff9ec4' };
const plants = [
  [['g.g', '.g.'], 3, 4],
  [['g..g', 'g.g.', '.gg.'], 9, 9],
  [['l.l..', '.l...', '...ll'], 5, 10],
  [['.l.l', 'l.l.'], 10, 2],
  [['.w.', 'wyw', '.w.', '.g.'], 4, 3],
  [['.p....', 'pyp...', '.p..w.', '.g..g.'], 7, 8],
].map(([rows, x, y]) => moved(fromRows(rows, PLANTS), x, y));

const FRAMES = [0, 1, 2, 3, 4, 5];
const TILES = [...MASKS.map(sand), ...MASKS.map(grass), ...FRAMES.map(water), ...plants];
const FIRST = { sand: 1, grass: 17, water: 33, plant: 39, prop: 101 };

/** The wet part of a shore tile: its wet corners, and the middle of each side that the shore crosses. */
function wetPolygon(mask) {
  return CORNERS.flatMap(([x, y], bit) => {
    const next = (bit + 1) % 4;
    const [wet, nextWet] = [bit, next].map((corner) => !((mask >> corner) & 1));
    const middle = {
      x: ((x + CORNERS[next][0]) * TILE) / 2,
      y: ((y + CORNERS[next][1]) * TILE) / 2,
    };
    return [...(wet ? [{ x: x * TILE, y: y * TILE }] : []), ...(wet === nextWet ? [] : [middle])];
  });
}

const collider = (id, object) => ({
  id,
  objectgroup: { type: 'objectgroup', objects: [{ id: 1, x: 0, y: 0, ...object }] },
});

const maskAt = (column, row, covers) =>
  CORNERS.reduce((mask, [x, y], bit) => mask | (covers.test(PLAN[row + y][column + x]) << bit), 0);

function layer(name, gidAt) {
  const data = Array.from({ length: COLUMNS * ROWS }, (_, i) =>
    gidAt(i % COLUMNS, Math.floor(i / COLUMNS)),
  );
  return { name, type: 'tilelayer', width: COLUMNS, height: ROWS, data };
}

const ground = (name, covers) =>
  layer(
    name,
    (column, row) => maskAt(column, row, covers) && FIRST[name] + maskAt(column, row, covers),
  );

let lastId = 0;
const objects = (name, kinds) => ({
  name,
  type: 'objectgroup',
  objects: PLAN.flatMap((line, row) =>
    [...line].flatMap((mark, column) =>
      kinds[mark] ? { id: ++lastId, x: column * TILE, y: row * TILE, ...kinds[mark] } : [],
    ),
  ),
});

const prop = (index) => ({ gid: FIRST.prop + index, width: 32, height: 32 });
const spawn = (type, heading = 0) => ({ type, point: true, rotation: heading });

const tileset = (name, firstgid, side, columns, rows, more) => ({
  name,
  firstgid,
  image: `${name}.png`,
  imagewidth: side * columns,
  imageheight: side * rows,
  tilewidth: side,
  tileheight: side,
  columns,
  tilecount: columns * rows,
  ...more,
});

const MAP = {
  type: 'map',
  version: '1.10',
  orientation: 'orthogonal',
  width: COLUMNS,
  height: ROWS,
  tilewidth: TILE,
  tileheight: TILE,
  tilesets: [
    tileset('ground', 1, TILE, 16, 3, {
      tiles: [
        ...MASKS.slice(1, -1).map((mask) => collider(mask, { polygon: wetPolygon(mask) })),
        {
          id: FIRST.water - 1,
          animation: FRAMES.map((frame) => ({ tileid: FIRST.water - 1 + frame, duration: 260 })),
        },
      ],
    }),
    tileset('props', FIRST.prop, 32, 3, 1, {
      objectalignment: 'bottom',
      tiles: [5, 5, 9].map((radius, id) =>
        collider(id, { ellipse: true, x: 16 - radius, y: 24, width: 2 * radius, height: 8 }),
      ),
    }),
  ],
  layers: [
    layer('water', (column, row) => (maskAt(column, row, /[^~]/) === 15 ? 0 : FIRST.water)),
    ground('sand', /[^~]/),
    ground('grass', /[^~:]/),
    layer('plants', (column, row) => {
      const pick = Math.floor(noise(column, row, 7) ** 1.3 * plants.length * 1.8);
      return maskAt(column, row, /[^~:]/) === 15 && pick < plants.length ? FIRST.plant + pick : 0;
    }),
    objects('props', { T: prop(0), B: prop(1), R: prop(2) }),
    objects('spawns', {
      '*': spawn('gem'),
      '@': spawn('fox'),
      h: spawn('slime'),
      v: spawn('slime', 90),
    }),
  ],
};

export const ISLAND = {
  'ground.png': sheet(TILES, TILE, TILE, 16),
  'island.tmj': JSON.stringify(MAP),
};
