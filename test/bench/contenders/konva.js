import Konva from 'konva';
import { HEIGHT, WIDTH } from '../scenes.js';
import { finish } from './finish.js';
import { culler } from './view.js';

export function setUp(container, scene, shapes) {
  Konva.autoDrawEnabled = false;
  const listening = scene === 'picking';
  const stage = new Konva.Stage({ container, width: WIDTH, height: HEIGHT });
  const layer = new Konva.Layer({ listening });
  stage.add(layer);
  const canvas = layer.getNativeCanvasElement();
  const nodes = [];
  const cull = culler(shapes, (index, visible) => nodes[index].visible(visible));
  return {
    canvas,
    add({ round, x, y, width, height, color: fill }) {
      const quick = { listening, perfectDrawEnabled: false, transformsEnabled: 'position' };
      const node = round
        ? new Konva.Circle({ x, y, radius: width / 2, fill, ...quick })
        : new Konva.Rect({ x, y, width, height, fill, ...quick });
      nodes.push(node);
      layer.add(node);
    },
    move: (index, x, y) => nodes[index].position({ x, y }),
    pan(left, top) {
      cull(left, top);
      layer.position({ x: -left, y: -top });
    },
    draw() {
      layer.draw();
      finish(canvas);
    },
    pick: (x, y) => layer.getIntersection({ x, y }),
    indexOf: (node) => nodes.indexOf(node),
  };
}
