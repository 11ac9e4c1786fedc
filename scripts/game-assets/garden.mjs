// The tiles and the map of demo/isometric.html.
import { noise, outlined, oval, sheet, stack } from './picture.mjs';
import { INK, SHADOW } from './sprites.mjs';
import { objectLayer, tag, tileLayer, tmx } from './tmx.mjs';

// . grass   : path   ~ water   # wall   h hedge   l lantern   t c trees   o gem   @ start
const PLAN = [
  '###############',
  '#t...#o..#...c#',
  '#.o..#...#.o...',
  '#....##:##.....',
  '#hh....:...hhh.',
  '#....l:::l.....',
  '#....::~::...t.',
  '#o::::~~~::::o.',
  '#....::~::.....',
  '#c...l:::l.~~..',
  '#......:..~~~..',
  '#.###..:..~~o..',
  '#.o.#..@.......',
  '#...#..:..h.c..',
  '#t.....:..h....',
];

/** A cell is a diamond of 32×16. A tile is 32×48, and the lowest 8 rows hang below its cell. */
const inDiamond = (x, y, half = 16) => Math.abs(x - 15.5) + 2 * Math.abs(y - 31.5) <= half + 0.5;

/** A block on a cell, from `low` to `high` px above it. `side` gets how far down it a pixel is. */
const block = (low, high, top, side, half) => (x, y) => {
  if (inDiamond(x, y + high, half)) return top(x, y + high);
  for (let level = high - 1; level >= low; level--) {
    if (inDiamond(x, y + level, half)) return side(x, high - level, x < 16);
  }
};

const speckled = (seed, plain, light, dark) => (x, y) => {
  const speck = noise(x >> 1, y, seed);
  return speck < 0.08 ? light : speck > 0.92 ? dark : plain;
};
const soil = (x, down, left) =>
  down < 3 ? (left ? '55b04b' : '388c48') : left ? '96623c' : '6b4230';
const ground = (top) => block(-8, 0, top, soil);
const paving = (x, y) =>
  inDiamond(x, y, 14) ? speckled(5, 'e6d5b0', 'f3e7c9', 'd6c299')(x, y) : 'c4ad82';
const ripples = (phase) => (x, y) =>
  noise((x + phase * 2) >> 2, y, 9) < 0.1 ? '7fdcee' : '4aa3e0';
const bricks = (x, down, left) => {
  const joint = down % 6 === 0 || (x + (Math.floor(down / 6) % 2) * 4) % 8 === 0;
  return left ? (joint ? '8790a8' : 'a9b1c2') : joint ? '565d7a' : '757e9a';
};
const leaves = (x, down, left) =>
  (left ? speckled(2, '388c48', '55b04b', '276b47') : speckled(3, '276b47', '388c48', '1c4a3b'))(
    x,
    down,
  );
const post = (low, high, half, top, left, right) =>
  block(
    low,
    high,
    () => top,
    (x, down, isLeft) => (isLeft ? left : right),
    half,
  );

const TILES = {
  grass: ground(speckled(1, '7cc95a', '9be070', '66b850')),
  mown: ground(speckled(4, '72c055', '8fd65a', '5fb04c')),
  path: ground(paving),
  wall: block(0, 24, speckled(6, 'd5dae3', 'e8ebf0', 'c2c8d6'), bricks),
  hedge: block(0, 12, speckled(7, '55b04b', '8fd65a', '388c48'), leaves),
  lantern: stack(
    outlined(
      stack(
        post(23, 25, 6, '666e8a', '565d7a', '3d4260'),
        post(16, 23, 4, 'fffbe0', 'ffe066', 'ffb52e'),
        post(3, 16, 2, 'd5dae3', 'a9b1c2', '757e9a'),
        post(0, 3, 7, 'd5dae3', 'a9b1c2', '757e9a'),
      ),
      INK,
    ),
    oval(16, 32, 11, 5, SHADOW),
  ),
  ...Object.fromEntries(
    [0, 1, 2, 3].map((phase) => [`water${phase}`, block(-8, -3, ripples(phase), soil)]),
  ),
};
const id = (name) => Object.keys(TILES).indexOf(name);
const FIRST_TREE = 100;

const floorAt = (letter, x, y) =>
  1 +
  id(
    { ':': 'path', '@': 'path', l: 'path', '~': 'water0' }[letter] ??
      ((x + y) % 2 ? 'grass' : 'mown'),
  );
const wallAt = (letter) => 1 + id({ '#': 'wall', h: 'hedge', l: 'lantern' }[letter]);

/** On an isometric map, objects are measured along its axes, 16 to a cell. */
function thingAt(letter, column, row) {
  const centre = { x: column * 16 + 8, y: row * 16 + 8 };
  const type = { '@': 'start', o: 'gem' }[letter];
  if (type) return [{ type, ...centre }, tag('point', {})];
  const tree = 'tc'.indexOf(letter);
  if (tree >= 0) return [{ gid: FIRST_TREE + tree, ...centre, width: 48, height: 48 }];
}

const frames = [0, 1, 2, 3].map((i) => tag('frame', { tileid: id(`water${i}`), duration: 260 }));
const trunk = tag(
  'objectgroup',
  {},
  tag('object', { id: 1, x: 11, y: 26, width: 10, height: 5 }, tag('ellipse', {})),
);

export const GARDEN = {
  'garden-tiles.png': sheet(Object.values(TILES), 32, 48),
  'garden.tmx': tmx(
    { orientation: 'isometric', tilewidth: 32, tileheight: 16 },
    PLAN,
    tag(
      'tileset',
      { firstgid: 1, name: 'garden', tilewidth: 32, tileheight: 48 },
      tag('tileoffset', { x: 0, y: 8 }),
      tag('image', { source: 'garden-tiles.png' }),
      tag('tile', { id: id('water0'), type: 'water' }, tag('animation', {}, frames)),
    ),
    tag(
      'tileset',
      { firstgid: FIRST_TREE, name: 'trees', tilewidth: 32, tileheight: 32 },
      tag('tileoffset', { x: 0, y: 3 }),
      tag('image', { source: 'props.png' }),
      [0, 1].map((tile) => tag('tile', { id: tile, type: 'tree' }, trunk)),
    ),
    tileLayer('floor', PLAN, floorAt),
    tileLayer('walls', PLAN, wallAt),
    objectLayer('things', PLAN, thingAt),
    // An unseen fence, so that nothing walks off the edge.
    tag(
      'objectgroup',
      { name: 'edge' },
      tag('object', { id: 999, x: 0, y: 0 }, tag('polyline', { points: '240,0 240,240 0,240' })),
    ),
  ),
};
