import { Ellipse, Group, Leafer, Path, Rect, Text } from 'leafer-ui';
import { FONT, HEIGHT, WIDTH } from '../scenes.js';
import { finish } from './finish.js';

// An ellipse is placed by its top-left.
const inset = ({ round, width, text }) => (round && !text ? width / 2 : 0);

function nodeFor(shape) {
  const { round, width, height, color: fill, text, d } = shape;
  const [x, y] = [shape.x - inset(shape), shape.y - inset(shape)];
  if (d) return new Path({ path: d, fill });
  if (text) {
    const font = { fontSize: FONT.size, fontFamily: FONT.family, lineHeight: FONT.lineHeight };
    return new Text({ x, y, text, fill, ...font });
  }
  return round
    ? new Ellipse({ x, y, width, height: width, fill })
    : new Rect({ x, y, width, height, fill });
}

export function setUp(container, scene, shapes) {
  const partial = !['moving', 'labels'].includes(scene);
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
  return {
    canvas,
    add(shape) {
      const node = nodeFor(shape);
      nodes.push(node);
      world.add(node);
    },
    move(index, x, y) {
      nodes[index].x = x - inset(shapes[index]);
      nodes[index].y = y - inset(shapes[index]);
    },
    remove: (index) => nodes[index].remove(),
    pan(left, top, zoom = 1) {
      world.scale = zoom;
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
