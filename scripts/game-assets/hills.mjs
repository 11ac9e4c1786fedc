// The tiles and the level of demo/platformer.html.
import { fromRows, noise, outlined, oval, sheet, stack } from './picture.mjs';
import { INK } from './sprites.mjs';
import { objectLayer, properties, tag, tileLayer, tmx } from './tmx.mjs';

// # ground   / ` slopes   - ledge   = ferry   | lift   o gem   s slime
// @ start    F flag       G goal    t c trees f flowers
const LEVEL = [
  '                                                                              ',
  '                                                                              ',
  '                                                                              ',
  '                                                               o              ',
  '                                                                              ',
  '                        oo                                        f o o  G  t ',
  '                       ----                                      #############',
  '            o o                                       o          #############',
  '             f       oo      o                       ---         #############',
  '           /###`    ----                                         #############',
  '          /#####`                      o   o                     #############',
  '   @  t  /#######` f     c       F              F #   s   # f    #############',
  '############################   #####=          ###############|  #############',
  '############################   #####           ###############   #############',
  '############################   #####           ###############   #############',
];

/** Grass over soil. `depth` says how far below the surface a pixel is. */
const earth = (depth) => (x, y) => {
  const below = depth(x, y);
  const turf = 4 + Math.round(noise(x >> 1, 7) * 2);
  if (below < 0) return;
  if (below < turf) return below < 1 ? '276b47' : below < 3 ? '8fd65a' : '55b04b';
  if (below < turf + 1) return '5a3a2e';
  const speck = noise(x >> 1, y >> 1, 3);
  return speck < 0.06 ? 'b07a4c' : speck > 0.92 ? '7a4e34' : '96623c';
};

const plank = outlined(
  (x, y) => y > 0 && y < 5 && (x % 8 === 7 ? '96623c' : y < 2 ? 'f0c987' : 'd9a066'),
  '5a3a2e',
);
const water = (phase) => (x, y) => {
  const below = y - 5 - Math.round(Math.sin(((x + phase * 4) * Math.PI) / 8));
  return below >= 0 && (below < 1 ? 'e8fbff' : below < 3 ? '7fdcee' : '3d8fd6');
};
const flowers = fromRows(
  [
    ...Array(11).fill(''),
    '...p.......w....',
    '..pyp.....wyw...',
    '...p...g...w....',
    '...g..g.g..g....',
    '..gg...g...gg...',
  ],
  { p: 'ff9ec4', y: 'ffe066', w: 'ffffff', g: '388c48' },
);

const TILES = {
  grass: earth((x, y) => y),
  soil: earth(() => 99),
  up: earth((x, y) => y + x - 15),
  down: earth((x, y) => y - x),
  underUp: earth((x, y) => y + x + 1),
  underDown: earth((x, y) => y + 16 - x),
  plank,
  flowers,
  deep: () => '3d8fd6',
  ...Object.fromEntries([0, 1, 2, 3].map((phase) => [`water${phase}`, water(phase)])),
};
const id = (name) => Object.keys(TILES).indexOf(name);
const gid = (name) => id(name) + 1;
const FIRST_TREE = 100;

const flag = (cloth, shade) => (wave) =>
  outlined(
    stack(
      oval(3, 3, 2, 2, 'ffe066'),
      (x, y) => x >= 2 && x < 4 && y > 3 && 'fff3dc',
      (x, y) => {
        const across = y - 10 - Math.round(Math.sin(x / 2 - wave * 1.6) * (x > 5));
        return x >= 4 && Math.abs(across) < (15 - x) / 2.2 && (across > 0 ? shade : cloth);
      },
    ),
    INK,
  );
const flags = [flag('d5dae3', 'a9b1c2'), flag('f2485a', 'b92d4b'), flag('ffe066', 'f09a1e')];

/** A skyline that repeats every 256 px. */
const ridge = (top, size, shift, color) => (x, y) => {
  const wave = (turns) => Math.sin(((x + shift) * turns * Math.PI) / 128) / turns;
  return y > top + size * (wave(1) + wave(3) + wave(4) / 2) && color;
};
const cloud = (x, y) =>
  stack(
    ...[
      [0, 0, 22, 6],
      [-6, -5, 10, 6],
      [7, -3, 9, 5],
    ].map(([dx, dy, ...radii]) => oval(x + dx, y + dy, ...radii, 'ffffffd0')),
  );

function groundAt(letter, x, y) {
  if (letter !== '#') return { '/': gid('up'), '`': gid('down'), '-': gid('plank') }[letter];
  return gid({ '#': 'soil', '/': 'underUp', '`': 'underDown' }[LEVEL[y - 1][x]] ?? 'grass');
}

function sceneryAt(letter, x, y) {
  if (letter === 'f') return gid('flowers');
  return y > 12 && letter !== '#' ? gid(y > 13 ? 'deep' : 'water0') : 0;
}

function actorAt(letter, column, row) {
  const foot = { x: column * 16 + 8, y: row * 16 + 16 };
  const type = { '@': 'start', o: 'gem', s: 'slime', F: 'flag', G: 'goal' }[letter];
  if (type) return [{ type, ...foot }, tag('point', {})];
  const [x, y] = [column * 16, row * 16];
  const to = { '=': { toX: x + 128, toY: y }, '|': { toX: x, toY: y - 96 } }[letter];
  // The lift sinks below the ground, which leaves time to step onto it.
  const from = { x, y: letter === '|' ? y + 14 : y };
  return to && [{ type: 'lift', ...from, width: 48, height: 6 }, properties(to)];
}

const treeAt = (letter, x, y) =>
  'tc'.includes(letter)
    ? [
        {
          gid: FIRST_TREE + 'tc'.indexOf(letter),
          x: x * 16 - 24,
          y: y * 16 + 22,
          width: 64,
          height: 64,
        },
      ]
    : undefined;

const slope = (name, points) =>
  tag(
    'tile',
    { id: id(name) },
    tag('objectgroup', {}, tag('object', { id: 1, x: 0, y: 0 }, tag('polygon', { points }))),
  );
const frames = [0, 1, 2, 3].map((i) => tag('frame', { tileid: id(`water${i}`), duration: 180 }));
const backdrop = (name, parallaxx) =>
  tag('imagelayer', { name, parallaxx, repeatx: 1 }, tag('image', { source: `hills-${name}.png` }));

export const HILLS = {
  'hills-tiles.png': sheet(Object.values(TILES), 16, 16),
  'hills-far.png': sheet(
    [stack(ridge(120, 22, 0, '9fcfe0'), cloud(50, 44), cloud(180, 72))],
    256,
    240,
  ),
  'hills-near.png': sheet([ridge(164, 14, 90, '7bbfb0')], 256, 240),
  'lift.png': sheet(
    [
      outlined(
        (x, y) =>
          x > 0 &&
          x < 47 &&
          y > 0 &&
          y < 7 &&
          (x % 11 === 2 && y === 3 ? INK : y < 3 ? 'ffe066' : 'f09a1e'),
        INK,
      ),
    ],
    48,
    8,
  ),
  'flags.png': sheet(
    flags.flatMap((one) => [0, 1, 2, 3].map(one)),
    16,
    32,
  ),
  'hills.tmx': tmx(
    { orientation: 'orthogonal', tilewidth: 16, tileheight: 16 },
    LEVEL,
    tag(
      'tileset',
      { firstgid: 1, name: 'hills', tilewidth: 16, tileheight: 16 },
      tag('image', { source: 'hills-tiles.png' }),
      slope('up', '0,16 16,0 16,16'),
      slope('down', '0,0 16,16 0,16'),
      tag('tile', { id: id('plank'), type: 'ledge' }),
      tag('tile', { id: id('water0') }, tag('animation', {}, frames)),
    ),
    tag(
      'tileset',
      { firstgid: FIRST_TREE, name: 'trees', tilewidth: 32, tileheight: 32 },
      tag('image', { source: 'props.png' }),
    ),
    backdrop('far', 0.2),
    backdrop('near', 0.5),
    objectLayer('trees', LEVEL, treeAt),
    tileLayer('ground', LEVEL, groundAt),
    objectLayer('actors', LEVEL, actorAt),
    tileLayer('scenery', LEVEL, sceneryAt),
  ),
};
