// Small Tiled maps, made on the spot.
import { file, strip } from '../../support/art.js';
import { colorAt } from '../../support/pixels.js';
import { create, scene } from '../../support/scene.js';

export const [RED, GREEN, BLUE, WHITE] = ['ff0000', '00ff00', '0000ff', 'ffffff'];
export const colors = strip([RED, GREEN, BLUE, WHITE].map((color) => `#${color}`)).toDataURL();
export const tileset = (inside = '', attributes = 'firstgid="1"', image = `source="${colors}"`) =>
  `<tileset ${attributes} tilewidth="16" tileheight="16"><image ${image}/>${inside}</tileset>`;
export const layer = (gids, attributes = '', inside = '') =>
  `<layer ${attributes} width="${gids.length}" height="1">${inside}<data encoding="csv">\n${gids}\n</data></layer>`;
export const objects = (inside, attributes = '') =>
  `<objectgroup ${attributes}>${inside}</objectgroup>`;
export const xml = (inside, attributes = '') =>
  `<?xml version="1.0"?>\n<!-- <a> -->\n<map width="4" height="2" tilewidth="16" tileheight="16" ${attributes}>${inside}</map>`;
export const tmx = (...parts) => file(xml(...parts));
export const SOLID = '<properties><property name="solid" type="bool" value="true"/></properties>';
export const EVERYWHERE = { minX: -1e9, minY: -1e9, maxX: 1e9, maxY: 1e9 };

export async function show(src, properties) {
  const canvas = await scene('', 'width="200" height="200" pixelated');
  canvas.clock.paused = true;
  const map = canvas.appendChild(create('nc-tilemap', { src, ...properties }));
  await canvas.updateComplete;
  const at = (x, y) => (canvas.flush(), colorAt(canvas, x, y));
  return {
    canvas,
    map,
    at,
    row: (count) => Array.from({ length: count }, (_, i) => at(i * 16 + 8, 8)),
  };
}
