// Writes the angled maps that the tests draw, and Tiled's own picture of each. It needs
// `tmxrasterizer` and `zstd`: node scripts/tiled-references.mjs
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { noise, sheet } from './game-assets/picture.mjs';

const FOLDER = 'test/fixtures/game/angled';
const [COLUMNS, ROWS] = [6, 5];

/** Larger than any cell, and with no symmetry, so that a wrong order, flip or place shows. */
const tile = (color) => (x, y) =>
  x + y > 7 && (x < 10 && y > 20 ? 'ffffff' : x > 19 && y < 14 ? '000000' : color);

const HEXAGON = 'orientation="hexagonal" tilewidth="24" tileheight="20" hexsidelength="8"';
const DIAMOND = 'tilewidth="24" tileheight="12"';
const OBJECTS = `<objectgroup name="things" offsetx="2" offsety="1">
  <object id="1" gid="1" x="30" y="34" width="26" height="30"/>
  <object id="2" gid="${2 ** 31 + 2}" x="40" y="40" width="52" height="30"/>
  <object id="3" gid="3" x="36" y="48" width="26" height="30" rotation="90"/></objectgroup>`;

/** Each with its attributes, the number of flag bits that its gids use, and what else it has. */
const MAPS = {
  isometric: [`orientation="isometric" ${DIAMOND}`, 3],
  'isometric-odd-size': ['orientation="isometric" tilewidth="25" tileheight="13"', 0],
  'isometric-left-up': [`orientation="isometric" ${DIAMOND} renderorder="left-up"`, 0],
  'isometric-objects': [`orientation="isometric" ${DIAMOND}`, 0, OBJECTS],
  'hexagonal-objects': [`${HEXAGON} staggeraxis="x" staggerindex="odd"`, 0, OBJECTS],
  'hexagonal-turned': [`${HEXAGON} staggeraxis="y" staggerindex="odd"`, 4],
  'staggered-odd-size': ['orientation="staggered" tilewidth="25" tileheight="13"', 0],
};
for (const axis of ['x', 'y']) {
  for (const index of ['odd', 'even']) {
    const stagger = `staggeraxis="${axis}" staggerindex="${index}"`;
    MAPS[`staggered-${axis}-${index}`] = [`orientation="staggered" ${DIAMOND} ${stagger}`, 3];
    MAPS[`hexagonal-${axis}-${index}`] = [`${HEXAGON} ${stagger}`, 2];
  }
}

function tmx(attributes, bits, more = '') {
  const gids = Uint32Array.from({ length: COLUMNS * ROWS }, (_, i) => {
    const flags = Math.floor(noise(i, 1) * 2 ** bits) * 2 ** (32 - bits);
    return i % 7 === 3 ? 0 : flags + 1 + Math.floor(noise(i, 2) * 4);
  });
  const data = execFileSync('zstd', { input: gids }).toString('base64');
  return `<map version="1.8" ${attributes} width="${COLUMNS}" height="${ROWS}">
 <tileset firstgid="1" name="tiles" tilewidth="26" tileheight="30"><tileoffset x="-1" y="2"/><image source="tiles.png"/></tileset>
 <layer name="ground" width="${COLUMNS}" height="${ROWS}"><data encoding="base64" compression="zstd">${data}</data></layer>
 ${more}
</map>
`;
}

mkdirSync(FOLDER, { recursive: true });
writeFileSync(
  `${FOLDER}/tiles.png`,
  sheet(['d03030', '30a040', '3050d0', 'e0c020'].map(tile), 26, 30),
);
for (const [name, map] of Object.entries(MAPS)) {
  const path = `${FOLDER}/${name}`;
  writeFileSync(`${path}.tmx`, tmx(...map));
  execFileSync('tmxrasterizer', ['--no-smoothing', `${path}.tmx`, `${path}.png`], {
    env: { ...process.env, QT_QPA_PLATFORM: 'offscreen' },
  });
}
