// What the manual's examples take for granted.
import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

export function examplesIn(path, language) {
  const fenced = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms');
  return [...readFileSync(path, 'utf8').matchAll(fenced)].map(([, code]) => code);
}

const each = (names, content) =>
  Object.fromEntries(names.split(' ').map((name) => [`/${name}`, content]));
const atlas = (animation) =>
  JSON.stringify({
    frames: { a: { frame: { x: 0, y: 0, w: 16, h: 16 } } },
    animations: { [animation]: ['a'] },
    meta: { image: 'hero.png' },
  });
const layer = (name, tile) =>
  `<layer name="${name}" width="8" height="8"><data encoding="csv">${Array(64).fill(tile)}</data></layer>`;
const glyphs = [...'12 coins'].map(
  (letter) =>
    `char id=${letter.charCodeAt()} x=0 y=0 width=6 height=8 xoffset=0 yoffset=0 xadvance=7 page=0`,
);
const bundle = readFileSync('dist/nc-elements.js');

/** Other packages that they import. */
export const LIBRARIES = ['d3-axis', 'd3-scale', 'd3-selection', 'd3-zoom', 'gsap'];

function bundled(name) {
  const stdin = { contents: `export * from '${name}';`, resolveDir: '.' };
  return buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles[0].text;
}

/** Stand-ins for the files that they name. */
export const FILES = {
  '/nc-elements.js': bundle,
  ...Object.fromEntries(LIBRARIES.map((name) => [`/${name}.js`, bundled(name)])),
  '/node_modules/nc-elements/dist/nc-auto.js': `import '/dist/nc-auto.js';`,
  '/node_modules/nc-elements/dist/cloak.css': readFileSync('dist/cloak.css'),
  ...each(
    'hills.png chart.png sky.png coin.png door.png hero.png land.png',
    readFileSync('docs/picture.png'),
  ),
  ...each(
    'theme.ogg a.ogg a.mp3 b.ogg b.mp3 bird-1.wav bird-2.wav jump.wav step-1.wav step-2.wav',
    readFileSync('demo/assets/game/gem.wav'),
  ),
  ...each(
    'level.tmx town.tmx',
    `<map orientation="orthogonal" width="8" height="8" tilewidth="16" tileheight="16">
      <tileset firstgid="1" name="land" tilewidth="16" tileheight="16" tilecount="1" columns="1">
      <image source="land.png" width="16" height="16"/></tileset>
      ${layer('ground', 1)}${layer('walls', 0)}${layer('water', 0)}<objectgroup name="props"/></map>`,
  ),
  '/hero.json': atlas('run'),
  '/door.json': atlas('swing'),
  '/pixel.fnt': [
    'info size=8',
    'common lineHeight=8 base=8',
    'page id=0 file="hero.png"',
    ...glyphs,
  ].join('\n'),
  '/scores.json': '[]',
  '/story': 'Once',
};

/** Runs in the page, and makes the variables that their scripts use without declaring. */
export function declareVariables() {
  const canvas = document.body.appendChild(document.createElement('nc-canvas'));
  const tags = {
    wheel: 'circle',
    ship: 'circle',
    card: 'rect',
    cube: 'cube',
    bar: 'progress',
    label: 'rich-text',
    drawer: 'draw',
    table: 'table',
    map: 'tilemap',
    calendar: 'calendar',
  };
  for (const [name, tag] of Object.entries(tags)) {
    const make = () => canvas.appendChild(document.createElement(`nc-${tag}`));
    let element;
    Object.defineProperty(window, name, { get: () => (element ??= make()) });
  }
  canvas.append(Object.assign(document.createElement('nc-rect'), { width: 9, height: 9 }));
  Object.assign(window, { canvas, signal: new AbortController().signal });
}
