import { importSVG } from '../../../dist/nc-elements.js';
import { finish } from '../contenders/finish.js';
import { HEIGHT, WIDTH } from '../scenes.js';

const [LAYERS, PATHS] = [50, 100];

/** Like a traced illustration: closed curves in many colours, in layers with transforms. */
function drawing() {
  let seed = 1;
  const random = (most) => ((seed = (seed * 16807) % 2147483647) / 2147483647) * most;
  const steps = (count) => Array.from({ length: count }, () => (random(24) - 12).toFixed(2));
  const path = () => {
    const color = `#${(0x1000000 + Math.floor(random(0xffffff))).toString(16).slice(1)}`;
    const curves = Array.from({ length: 5 }, () => `c${steps(6).join(' ')}`).join('');
    return `<path fill="${color}" d="M${random(WIDTH).toFixed(2)} ${random(HEIGHT).toFixed(2)}${curves}z"/>`;
  };
  const layer = () =>
    `<g transform="translate(${steps(2)})">${Array.from({ length: PATHS }, path).join('')}</g>`;
  const layers = Array.from({ length: LAYERS }, layer).join('');
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">${layers}</svg>`;
}

export const SCENES = {
  'svg-import': {
    title: 'Importing and drawing an SVG of 5,000 paths',
    limits: [['nc-elements', 'fabric', 0.5]],
    warmUp: 1,
    steps: 5,
    contenders: {
      'nc-elements'(container) {
        const canvas = container.appendChild(document.createElement('nc-canvas'));
        Object.assign(canvas, { width: WIDTH, height: HEIGHT });
        const text = drawing();
        return async () => {
          const { element } = await importSVG(text);
          canvas.replaceChildren(element);
          canvas.flush();
          finish(canvas.canvas);
          return `${element.querySelectorAll('nc-path').length} paths`;
        };
      },
      async fabric(container) {
        const { loadSVGFromString, StaticCanvas } = await import('fabric');
        const element = container.appendChild(document.createElement('canvas'));
        const options = { width: WIDTH, height: HEIGHT, renderOnAddRemove: false };
        const canvas = new StaticCanvas(element, options);
        const text = drawing();
        return async () => {
          const { objects } = await loadSVGFromString(text);
          // Its default, a cache for each object, makes a first frame slower.
          for (const object of objects) object.objectCaching = false;
          canvas.clear();
          canvas.add(...objects);
          canvas.renderAll();
          finish(element);
          return `${objects.length} paths`;
        };
      },
    },
  },
};
