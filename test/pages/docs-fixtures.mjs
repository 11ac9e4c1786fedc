// What the manual's examples take for granted.
import { readdirSync, readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

export function examplesIn(path, language) {
  const fenced = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms');
  return [...readFileSync(path, 'utf8').matchAll(fenced)].map(([, code]) => code);
}

const ASSETS = 'demo/assets/game';
const bundle = readFileSync('dist/nc-elements.js');

/** Other packages that they import. */
export const LIBRARIES = ['d3-axis', 'd3-scale', 'd3-selection', 'd3-zoom', 'gsap'];

function bundled(name) {
  const stdin = { contents: `export * from '${name}';`, resolveDir: '.' };
  return buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles[0].text;
}

/** The files that they name. Pictures, maps and sounds are the gallery's. */
export const FILES = {
  '/nc-elements.js': bundle,
  ...Object.fromEntries(LIBRARIES.map((name) => [`/${name}.js`, bundled(name)])),
  '/node_modules/nc-elements/dist/nc-auto.js': `import '/dist/nc-auto.js';`,
  '/node_modules/nc-elements/dist/cloak.css': readFileSync('dist/cloak.css'),
  ...Object.fromEntries(
    readdirSync(ASSETS).map((name) => [`/${name}`, readFileSync(`${ASSETS}/${name}`)]),
  ),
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
