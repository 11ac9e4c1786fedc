import { FONT, HEIGHT, WIDTH } from '../scenes.js';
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
  const paths = new Map();
  let [left, top, zoom] = [0, 0, 1];
  context.font = `${FONT.size}px ${FONT.family}`;
  return {
    canvas,
    add(shape) {
      shapes.push(shape);
      if (shape.d) paths.set(shape, new Path2D(shape.d));
    },
    remove: (index) => (shapes[index].x = Infinity),
    // The scene has already moved the shape, and this draws straight from it.
    move() {},
    pan: (x, y, scale = 1) => ([left, top, zoom] = [x / scale, y / scale, scale]),
    draw() {
      context.resetTransform();
      context.clearRect(0, 0, WIDTH, HEIGHT);
      context.scale(zoom, zoom);
      if (paths.size) context.translate(-left, -top);
      for (const shape of shapes) {
        if (!shape.d && !inView(shape, left, top, zoom)) continue;
        context.fillStyle = shape.color;
        if (shape.d) {
          context.fill(paths.get(shape));
        } else if (shape.text) {
          context.fillText(shape.text, shape.x - left, shape.y - top + FONT.ascent);
        } else if (shape.round) {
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
