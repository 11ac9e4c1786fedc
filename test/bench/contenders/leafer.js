import { Ellipse, Group, Leafer, Rect } from 'leafer-ui';
import { HEIGHT, WIDTH } from '../scenes.js';
import { finish } from './finish.js';

export function setUp(container, scene, shapes) {
  const partial = scene !== 'moving';
  const leafer = new Leafer({
    view: container,
    width: WIDTH,
    height: HEIGHT,
    hittable: scene === 'picking',
    usePartRender: partial,
    usePartLayout: partial,
  });
  const world = new Group();
  leafer.add(world);
  const canvas = leafer.canvas.view;
  const nodes = [];
  // An ellipse is placed by its top-left.
  const inset = ({ round, width }) => (round ? width / 2 : 0);
  return {
    canvas,
    add(shape) {
      const { round, width, height, color: fill } = shape;
      const [x, y] = [shape.x - inset(shape), shape.y - inset(shape)];
      const node = round
        ? new Ellipse({ x, y, width, height: width, fill })
        : new Rect({ x, y, width, height, fill });
      nodes.push(node);
      world.add(node);
    },
    move(index, x, y) {
      nodes[index].x = x - inset(shapes[index]);
      nodes[index].y = y - inset(shapes[index]);
    },
    pan(left, top) {
      world.x = -left;
      world.y = -top;
    },
    draw() {
      leafer.renderer.render();
      finish(canvas);
    },
    pick: (x, y) => leafer.pick({ x, y }, { hitRadius: 0 }).target,
    indexOf: (node) => nodes.indexOf(node),
  };
}
