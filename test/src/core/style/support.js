import { pixelsOf, svgPixels } from '../../../support/pixels.js';
import { addStyle, onCleanup, scene } from '../../../support/scene.js';

export const [RED, LIME, BLUE] = ['ff0000', '00ff00', '0000ff'];

export const square = (attributes = '') =>
  `<nc-rect width="50" height="50" ${attributes}></nc-rect>`;

/** The same drawing as SVG and in the kit's tags. `.a` is a group around `.b`, a rectangle, and `.c`, a line. */
export const TWINS = {
  svg: `<g class="a"><rect class="b" x="60" y="40" width="70" height="50"/>
    <polyline class="c" points="30,170 90,110 150,170"/></g>`,
  kit: `<nc-group class="a"><nc-rect class="b" x="60" y="40" width="70" height="50"></nc-rect>
    <nc-polyline class="c" points="30,170 90,110 150,170"></nc-polyline></nc-group>`,
};

/** The defaults of the two differ, so these are set before any rule under test. */
export const PAINTED = ':where(.b){fill:teal} :where(.c){fill:none;stroke:navy}';

/** The pictures of the kit and of SVG under the same rules. */
export async function drawTwins(css) {
  addStyle(PAINTED + css);
  const canvas = await scene(TWINS.kit);
  return [pixelsOf(canvas), await svgPixels(`<style>${PAINTED + css}</style>${TWINS.svg}`)];
}

/** Counts the computed styles that are asked of the kit's shapes while an action runs. */
export async function stylesAskedBy(action) {
  const original = window.getComputedStyle;
  const asked = new Set();
  window.getComputedStyle = (element) => (asked.add(element), original(element));
  try {
    await action();
  } finally {
    window.getComputedStyle = original;
  }
  return [...asked].filter(({ localName }) => /^nc-(?!canvas)/.test(localName));
}

/** The console's warnings from now on. */
export function catchWarnings() {
  const [original, warnings] = [console.warn, []];
  console.warn = (message) => warnings.push(message);
  onCleanup(() => (console.warn = original));
  return warnings;
}
