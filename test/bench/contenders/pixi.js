import {
  autoDetectRenderer,
  CanvasTextMetrics,
  Container,
  EventBoundary,
  Graphics,
  GraphicsContext,
  Text,
} from 'pixi.js';
import { FONT, HEIGHT, WIDTH } from '../scenes.js';
import { finish } from './finish.js';
import { culler } from './view.js';

export async function setUp(container, scene, shapes, preference) {
  const options = { width: WIDTH, height: HEIGHT, antialias: false, backgroundAlpha: 0 };
  const renderer = await autoDetectRenderer({ ...options, preference: [preference] });
  const { canvas, gl } = renderer;
  container.append(canvas);
  const eventMode = scene === 'picking' ? 'static' : 'none';
  const stage = new Container();
  const world = stage.addChild(new Container({ isRenderGroup: true }));
  const boundary = new EventBoundary(stage);
  const contexts = new Map();
  const nodes = [];
  const cull = culler(shapes, (index, visible) => (nodes[index].visible = visible));
  function nodeFor({ round, x, y, width, height, color, text, rings }) {
    if (rings) return rings.reduce((all, ring) => all.poly(ring).fill(color), new Graphics());
    if (text) {
      const style = { fontSize: FONT.size, fontFamily: FONT.family, fill: color };
      // It measures a font's ascent in its own way.
      const { ascent } = CanvasTextMetrics.measureFont(`${FONT.size}px "${FONT.family}"`);
      return new Text({ text, style, x, y, eventMode, pivot: { x: 0, y: ascent - FONT.ascent } });
    }
    const key = `${width} ${round || height} ${color}`;
    if (!contexts.has(key)) {
      const context = new GraphicsContext();
      if (round) context.circle(0, 0, width / 2);
      else context.rect(0, 0, width, height);
      contexts.set(key, context.fill(color));
    }
    return new Graphics({ context: contexts.get(key), x, y, eventMode });
  }
  return {
    canvas,
    add: (shape) => nodes.push(world.addChild(nodeFor(shape))),
    remove: (index) => nodes[index].removeFromParent(),
    move: (index, x, y) => nodes[index].position.set(x, y),
    pan(left, top, zoom) {
      if (zoom) world.scale.set(zoom);
      else cull(left, top);
      world.position.set(-left, -top);
    },
    draw() {
      renderer.render(stage);
      if (gl) gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      else finish(canvas);
    },
    rest: () => renderer.render(stage),
    pick: (x, y) => boundary.hitTest(x, y),
    indexOf: (node) => nodes.indexOf(node),
  };
}
