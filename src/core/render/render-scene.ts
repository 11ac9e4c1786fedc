import { boxOutline } from '../geometry/outline.ts';
import { box } from '../math/box.ts';
import type { Frame, Renderer } from '../primitives/renderer.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import { Painter } from './painter.ts';
import type { Viewport } from './viewport.ts';

/**
 * Draws one frame of a settled scene. Returns how many nodes that took.
 * With `onTop`, only those are drawn, over the last frame, which
 * `Canvas2DRenderer` knows by an empty list of regions.
 */
export function renderScene(
  scene: Scene,
  renderer: Renderer,
  { device, toDevice, covered, letterboxed }: Viewport,
  frame: Frame,
  onTop?: readonly SceneNode[],
  portals = scene.portals.list,
): number {
  const { canvas, regions } = frame;
  if (canvas.width !== device.width) canvas.width = device.width;
  if (canvas.height !== device.height) canvas.height = device.height;
  const bounds = box(0, 0, device.width, device.height);
  const painter = new Painter(renderer);
  renderer.beginFrame?.(onTop ? { ...frame, regions: [] } : frame);
  if (letterboxed) {
    renderer.beginClip?.({ outline: boxOutline(covered), rule: 'nonzero' }, toDevice);
  }
  try {
    painter.paint(onTop ?? [scene.root, ...portals], toDevice, bounds, regions);
  } finally {
    if (letterboxed) renderer.endClip?.();
  }
  renderer.endFrame?.();
  return painter.drawn;
}
