import { autoDetectRenderer, Container, EventBoundary, Graphics, GraphicsContext } from 'pixi.js';
import { HEIGHT, WIDTH } from '../scenes.js';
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
  return {
    canvas,
    add({ round, x, y, width, height, color }) {
      const key = `${width} ${round || height} ${color}`;
      if (!contexts.has(key)) {
        const context = new GraphicsContext();
        if (round) context.circle(0, 0, width / 2);
        else context.rect(0, 0, width, height);
        contexts.set(key, context.fill(color));
      }
      nodes.push(world.addChild(new Graphics({ context: contexts.get(key), x, y, eventMode })));
    },
    move: (index, x, y) => nodes[index].position.set(x, y),
    pan(left, top) {
      cull(left, top);
      world.position.set(-left, -top);
    },
    draw() {
      renderer.render(stage);
      if (gl) gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      else finish(canvas);
    },
    pick: (x, y) => boundary.hitTest(x, y),
    indexOf: (node) => nodes.indexOf(node),
  };
}
