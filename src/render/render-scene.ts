import { boxOutline } from '../geometry/outline.ts';
import { box } from '../math/box.ts';
import type { Scene } from '../scene/scene.ts';
import type { Viewport } from '../stage/viewport.ts';
import { Painter } from './painter.ts';
import type { Frame, Renderer } from './renderer.ts';

/** Draws one frame of a settled scene. Returns how many nodes that took. */
export function renderScene(
  scene: Scene,
  renderer: Renderer,
  { device, toDevice, covered, letterboxed }: Viewport,
  frame: Frame,
): number {
  const { canvas, regions } = frame;
  if (canvas.width !== device.width) canvas.width = device.width;
  if (canvas.height !== device.height) canvas.height = device.height;
  const bounds = box(0, 0, device.width, device.height);
  const painter = new Painter(renderer);
  renderer.beginFrame?.(frame);
  if (letterboxed) {
    renderer.beginClip?.({ outline: boxOutline(covered), rule: 'nonzero' }, toDevice);
  }
  try {
    painter.paint(scene, toDevice, bounds, regions);
  } finally {
    if (letterboxed) renderer.endClip?.();
  }
  renderer.endFrame?.();
  return painter.drawn;
}
