import '../../../dist/nc-elements.js';
import { FONT, HEIGHT, WIDTH } from '../scenes.js';
import { finish } from './finish.js';

/** Copying the shapes into typed arrays counts in its time and its memory. */
function asInstances(canvas, { length }) {
  const element = canvas.appendChild(document.createElement('nc-instances'));
  const palette = [];
  let items;
  let count = 0;
  return {
    canvas: canvas.canvas,
    add({ round, x, y, width, height, color }) {
      items ??= Object.fromEntries([
        ...['x', 'y', 'width', 'height', 'radius'].map((name) => [name, new Float32Array(length)]),
        ...['shape', 'fill'].map((name) => [name, new Uint8Array(length)]),
      ]);
      if (!palette.includes(color)) palette.push(color);
      items.x[count] = x;
      items.y[count] = y;
      items.width[count] = width;
      items.height[count] = height;
      items.radius[count] = width / 2;
      items.shape[count] = Number(round);
      items.fill[count++] = palette.indexOf(color);
    },
    draw() {
      Object.assign(element, { items, palette });
      canvas.flush();
      finish(canvas.canvas);
    },
  };
}

export function setUp(container, scene, shapes) {
  const canvas = document.createElement('nc-canvas');
  canvas.width = WIDTH;
  canvas.height = HEIGHT;
  container.append(canvas);
  if (scene === 'instances') return asInstances(canvas, shapes);
  const isCamera = scene === 'zooming';
  const world = canvas.appendChild(document.createElement(isCamera ? 'nc-camera' : 'nc-group'));
  if (isCamera) Object.assign(world, { x: WIDTH / 2, y: HEIGHT / 2 });
  if (scene === 'labels') world.font = `${FONT.size}px ${FONT.family}`;
  const elements = [];
  return {
    canvas: canvas.canvas,
    add({ round, x, y, width, height, color, text, d }) {
      const tag = d ? 'nc-path' : text ? 'nc-text' : round ? 'nc-circle' : 'nc-rect';
      const element = document.createElement(tag);
      if (d) {
        element.d = d;
      } else if (text) {
        element.textContent = text;
      } else if (round) {
        element.radius = width / 2;
      } else {
        element.width = width;
        element.height = height;
      }
      element.x = x;
      element.y = y;
      element.fill = color;
      elements.push(world.appendChild(element));
    },
    move(index, x, y) {
      elements[index].x = x;
      elements[index].y = y;
    },
    remove: (index) => elements[index].remove(),
    pan(left, top, zoom = 1) {
      world.x = isCamera ? (left + WIDTH / 2) / zoom : -left;
      world.y = isCamera ? (top + HEIGHT / 2) / zoom : -top;
      world[isCamera ? 'zoom' : 'scale'] = zoom;
    },
    rest: () => canvas.updateComplete,
    draw() {
      canvas.flush();
      finish(canvas.canvas);
    },
    pick: (x, y) => canvas.hitTest(x, y),
    indexOf: (element) => elements.indexOf(element),
  };
}
