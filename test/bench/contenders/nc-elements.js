import '../../../dist/nc-elements.js';
import { HEIGHT, WIDTH } from '../scenes.js';
import { finish } from './finish.js';

export function setUp(container) {
  const canvas = document.createElement('nc-canvas');
  canvas.width = WIDTH;
  canvas.height = HEIGHT;
  const world = canvas.appendChild(document.createElement('nc-group'));
  container.append(canvas);
  const elements = [];
  return {
    canvas: canvas.canvas,
    add({ round, x, y, width, height, color }) {
      const element = document.createElement(round ? 'nc-circle' : 'nc-rect');
      if (round) {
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
    pan(left, top) {
      world.x = -left;
      world.y = -top;
    },
    draw() {
      canvas.flush();
      finish(canvas.canvas);
    },
    pick: (x, y) => canvas.hitTest(x, y),
    indexOf: (element) => elements.indexOf(element),
  };
}
