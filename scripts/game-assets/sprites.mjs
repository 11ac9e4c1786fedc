// The fox, the slimes, the gems, the hearts, and what stands on the island.
import { fromRows, moved, noise, outlined, oval, sheet, stack } from './picture.mjs';

export const INK = '2b2139';
export const SHADOW = '1b2a3a44';

const FUR = {
  o: 'f08a3c',
  d: 'c8602b',
  w: 'fff3dc',
  k: INK,
  b: '4f7fd9',
  n: '3a5cab',
  f: '6b3b2a',
};

// prettier-ignore
const FOX = {
  down: [
    '...d........d...',
    '...oo......oo...',
    '...owo....owo...',
    '...oooooooooo...',
    '..oooooooooooo..',
    '..oookooookooo..',
    '..wwokooookoww..',
    '...wwwwkkwwww...',
    '....dwwwwwwd....',
    '....bbbbbbbb....',
    '...obnwwwwnbo...',
    '....nnwwwwnn....',
  ],
  up: [
    '...d........d...',
    '...oo......oo...',
    '...odo....odo...',
    '...oooooooooo...',
    '..oooooooooooo..',
    '..oooooooooooo..',
    '..wooooooooodw..',
    '...dddddddddd...',
    '....bbbwwbbb....',
    '....bbwwwwbb....',
    '...obboooobbo...',
    '....nnnddnnn....',
  ],
  side: [
    '......d...d.....',
    '.....oo..oo.....',
    '.....odo.owo....',
    '.....ooooooo....',
    '....ooooooooo...',
    '....ooooookoo...',
    '.w..oowwookoook.',
    '.ww..dwwwwwwww..',
    '.woo..dwwwww....',
    '.ooobbbbbbb.....',
    '..odbbbobww.....',
    '....nnnnnww.....',
  ],
};

// Standing, a step, standing, the other step.
const LEGS = {
  front: [
    ['.....ff..ff.....'],
    ['.....ff..ff.....', '.....ff.........'],
    ['.....ff..ff.....'],
    ['.....ff..ff.....', '.........ff.....'],
  ],
  side: [
    ['......ffff......'],
    ['.....ff..ff.....', '....ff....ff....'],
    ['......ffff......'],
    ['......ffff......', '.......ff.......'],
  ],
};

const foxes = Object.entries(FOX).flatMap(([facing, body]) =>
  LEGS[facing === 'side' ? 'side' : 'front'].map((legs) => {
    const fox = moved(fromRows([...body, ...legs], FUR), 0, 3 - legs.length);
    return stack(outlined(fox, INK), oval(8, 15.5, 6, 2.5, SHADOW));
  }),
);

/** Seen from the side, with its feet on the last row: four frames of a run, and a leap. */
const runners = [...LEGS.side, ['....fff..fff....', '...ff...........']].map((legs) =>
  outlined(moved(fromRows([...FOX.side, ...legs], FUR), 0, 3 - legs.length), INK),
);

/** Light comes from the top left. `rough` breaks the bands of colour up. */
export const lit =
  (colors, rough = 0) =>
  (u, v, x, y) => {
    const dark = 0.5 + 0.22 * u + 0.42 * v + rough * (noise(x >> 1, y >> 1) - 0.5);
    return colors[Math.max(0, Math.min(colors.length - 1, Math.floor(dark * colors.length)))];
  };

const slimes = [0, 1, 0, -1].map((squash) => {
  const [width, height] = [5.6 + squash * 0.9, 4.8 - squash * 0.9];
  const top = Math.round(14 - 2 * height);
  const face = fromRows(['.....w..........', '', '......k..k......', '......k..k......'], {
    k: INK,
    w: 'ffffff',
  });
  const body = oval(8, 14 - height, width, height, lit(['e7a6f5', 'c56be0', 'c56be0', '9146bf']));
  return stack(moved(face, 0, top + 2), outlined(body, '4a2370'), oval(8, 14, 7, 2, SHADOW));
});

const floatingGems = [4.6, 3.8, 2.4, 3.8].map((half, turn) => {
  const gem = (x, y) => {
    const [across, down] = [x - 7.5, y - (turn === 2 ? 4.5 : 5.5)];
    const inside = down > -3 && Math.abs(across) / half + Math.abs(down) / (down < 0 ? 5 : 6) <= 1;
    const left = across < 0 === turn < 3;
    return inside && (down < 0 ? (left ? 'fffbe0' : 'ffe066') : left ? 'ffcd3c' : 'f09a1e');
  };
  return outlined(gem, '7a3f14');
});
const gems = floatingGems.map((gem) => stack(gem, oval(8, 14.5, 3.5, 1.5, SHADOW)));

const HEART = ['', '..rr.rr..', '.rwrrrrr.', '.rrrrrrr.', '..rrrrd..', '...rrd...', '....d....'];
const heart = outlined(fromRows(HEART, { r: 'f2485a', w: 'ffd0d0', d: 'b92d4b' }), INK);

function tree(leaves, edge) {
  const tufts = [
    [16, 9, 8, 7],
    [9, 16, 7, 6.5],
    [23, 16, 7, 6.5],
    [16, 18, 10, 7],
  ];
  const crown = stack(...tufts.map((tuft) => oval(...tuft, lit(leaves, 0.4))));
  const trunk = (x, y) =>
    y > 20 &&
    y < 30 &&
    Math.abs(x - 15.5) < (y > 27 ? 3 : 2) &&
    (x < 16 && y > 25 ? '96623c' : '6b4230');
  return stack(outlined(crown, edge), outlined(trunk, '3f2a2a'), oval(16, 29, 11, 3, SHADOW));
}

const stone = lit(['d5dae3', 'a9b1c2', '8790a8', '666e8a'], 0.3);
const rock = stack(
  outlined(stack(oval(21, 27, 4, 3, stone), oval(15, 24.5, 7, 5.5, stone)), '3d4260'),
  oval(16, 29, 10, 2.5, SHADOW),
);

const PROPS = [
  tree(['8fd65a', '55b04b', '388c48', '276b47'], '1c4a3b'),
  tree(['ffe1ec', 'ffb3cf', 'f088b4', 'c8649c'], '7d3a6b'),
  rock,
];

const runnerAtlas = {
  frames: Object.fromEntries(
    runners.map((_, i) => [`runner-${i}`, { frame: { x: 16 * i, y: 0, w: 16, h: 16 } }]),
  ),
  animations: { run: [0, 1, 2, 3].map((i) => `runner-${i}`) },
  meta: { image: 'runner.png' },
};

export const SPRITES = {
  'runner.json': JSON.stringify(runnerAtlas),
  'fox.png': sheet(foxes, 16, 18, 4),
  'runner.png': sheet(runners, 16, 16),
  'floating-gem.png': sheet(floatingGems, 16, 16),
  'slime.png': sheet(slimes, 16, 16),
  'gem.png': sheet(gems, 16, 16),
  'heart.png': sheet([heart], 9, 8),
  'props.png': sheet(PROPS, 32, 32),
};
