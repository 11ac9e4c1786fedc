import Konva from 'konva';
import { FONT, HEIGHT, WIDTH } from '../scenes.js';
import { finish } from './finish.js';
import { culler } from './view.js';

function nodeFor({ round, x, y, width, height, color: fill, text, d }, listening) {
  const quick = { listening, perfectDrawEnabled: false, transformsEnabled: 'position' };
  if (d) return new Konva.Path({ data: d, fill, ...quick });
  if (text) {
    const font = {
      fontSize: FONT.size,
      fontFamily: FONT.family,
      lineHeight: FONT.lineHeight / FONT.size,
    };
    return new Konva.Text({ x, y, text, fill, ...font, ...quick });
  }
  return round
    ? new Konva.Circle({ x, y, radius: width / 2, fill, ...quick })
    : new Konva.Rect({ x, y, width, height, fill, ...quick });
}

export function setUp(container, scene, shapes, cached) {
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
    add(shape) {
      const node = nodeFor(shape, listening);
      nodes.push(node);
      layer.add(node);
    },
    move: (index, x, y) => nodes[index].position({ x, y }),
    remove: (index) => nodes[index].destroy(),
    pan(left, top, zoom) {
      if (cached && !layer.isCached()) layer.cache({ hitCanvasPixelRatio: 0.01 });
      if (zoom) layer.scale({ x: zoom, y: zoom });
      else cull(left, top);
      layer.position({ x: -left, y: -top });
    },
    rest: () => layer.clearCache().draw(),
    draw() {
      layer.draw();
      finish(canvas);
    },
    pick: (x, y) => layer.getIntersection({ x, y }),
    indexOf: (node) => nodes.indexOf(node),
  };
}
