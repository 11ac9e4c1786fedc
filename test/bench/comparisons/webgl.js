// The all-moving scene at 100,000 shapes, on WebGL. Its script is timed apart from the whole frame.
import { SCENES as BASIC } from '../scenes.js';

const COPIES = 10;
const SET_UPS = {
  'nc-elements': async (container) => {
    const contender = (await import('../contenders/nc-elements.js')).setUp(container);
    const canvas = container.querySelector('nc-canvas');
    canvas.renderer = 'webgl';
    await canvas.updateComplete;
    return { ...contender, canvas: canvas.canvas, draw: () => canvas.flush() };
  },
  PixiJS: async (container, shapes) =>
    (await import('../contenders/pixi.js')).setUp(container, 'moving', shapes, 'webgl'),
};

/** Ten shifted copies of the 10,000 shapes. */
function makeShapes() {
  return Array.from({ length: COPIES }, (_, copy) =>
    BASIC.moving
      .shapes()
      .map((shape) => ({ ...shape, x: shape.x + copy * 127, y: shape.y + copy * 71 })),
  ).flat();
}

/** With `waits`, a step ends when the pixels exist. Without, that wait comes between the steps. */
const contenderFor = (name, waits) => async (container) => {
  const shapes = makeShapes();
  const contender = await SET_UPS[name](container, shapes);
  for (const shape of shapes) contender.add(shape);
  const gl = contender.canvas.getContext('webgl2');
  const { drawElements, readPixels } = gl;
  const finish = () =>
    readPixels.call(gl, 0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  let calls;
  gl.drawElements = (...rest) => (calls++, drawElements.apply(gl, rest));
  // The PixiJS contender waits by itself.
  gl.readPixels = () => {};
  return () => {
    calls = 0;
    BASIC.moving.step(contender, shapes);
    if (waits) finish();
    else queueMicrotask(finish);
    return `${calls} draw calls`;
  };
};

const sceneFor = (title, waits) => ({
  title: `100,000 shapes on WebGL, all moving: ${title}`,
  contenders: {
    'nc-elements': contenderFor('nc-elements', waits),
    'PixiJS WebGL': contenderFor('PixiJS', waits),
  },
  limits: [['nc-elements', 'PixiJS WebGL', 1]],
  warmUp: 4,
  steps: 8,
});

export const SCENES = {
  'webgl-script': sceneFor('script time', false),
  'webgl-frame': sceneFor('frame time', true),
};
