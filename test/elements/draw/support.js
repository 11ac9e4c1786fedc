import { $, scene } from '../../support/scene.js';

/** A canvas whose `<nc-draw>` has drawn what `render` describes. */
export async function drawn(render, content = '<nc-draw></nc-draw>', attributes = '') {
  const canvas = await scene(content, `width="200" height="200" ${attributes}`);
  canvas.querySelector('nc-draw').render = render;
  await canvas.updateComplete;
  return canvas;
}

export async function redraw() {
  $('nc-draw').requestUpdate();
  await $('nc-canvas').updateComplete;
}

/** The primitives of a whole frame. */
export function primitivesOf(canvas) {
  const primitives = [];
  canvas.renderer = { draw: (primitive) => primitives.push(primitive) };
  canvas.flush();
  canvas.renderer = null;
  return primitives;
}
