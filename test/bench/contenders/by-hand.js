import { HEIGHT, WIDTH } from '../scenes.js';
import { finish } from './finish.js';
import { inView } from './view.js';

function contains({ round, x, y, width, height }, px, py) {
  if (round) return (px - x) ** 2 + (py - y) ** 2 <= (width / 2) ** 2;
  return px >= x && py >= y && px < x + width && py < y + height;
}

export function setUp(container) {
  const canvas = container.appendChild(document.createElement('canvas'));
  canvas.width = WIDTH;
  canvas.height = HEIGHT;
  const context = canvas.getContext('2d');
  const shapes = [];
  let [left, top] = [0, 0];
  return {
    canvas,
    add: (shape) => shapes.push(shape),
    // The scene has already moved the shape, and this draws straight from it.
    move() {},
    pan: (x, y) => ([left, top] = [x, y]),
    draw() {
      context.clearRect(0, 0, WIDTH, HEIGHT);
      for (const shape of shapes) {
        if (!inView(shape, left, top)) continue;
        context.fillStyle = shape.color;
        if (shape.round) {
          context.beginPath();
          context.arc(shape.x - left, shape.y - top, shape.width / 2, 0, 2 * Math.PI);
          context.fill();
        } else {
          context.fillRect(shape.x - left, shape.y - top, shape.width, shape.height);
        }
      }
      finish(canvas);
    },
    pick: (x, y) => shapes.findLast((shape) => contains(shape, x, y)),
    indexOf: (shape) => shapes.indexOf(shape),
  };
}
