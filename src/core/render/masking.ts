// What the painter needs for masks and clips that are made of elements.
import { type Box, rectOfBox } from '../math/box.ts';
import { matrix, type Matrix, multiply } from '../math/matrix.ts';
import type { Clip, Effects } from '../primitives/effects.ts';
import type { ImagePrimitive, Part } from '../primitives/primitives.ts';
import type { Renderer } from '../primitives/renderer.ts';
import type { SceneNode } from '../scene/node.ts';
import { Canvas2DRenderer } from './canvas2d/canvas2d-renderer.ts';

export const NO_EFFECTS: Effects = {
  filters: [],
  shadow: null,
  opacity: 1,
  blend: 'normal',
  reach: 0,
};

const isUncut = (node: SceneNode): boolean => !node.clipping && !node.definitions;

/** A clip path that holds one shape needs no layer. This gives it with its transform to the parent. */
export function plainClipOf(mask: SceneNode): [Clip, Matrix] | undefined {
  const [shape, another] = mask.children?.list ?? [];
  if (mask.purpose !== 'clip' || !shape?.shown || another || shape.children) return;
  const [part] = shape.primitives;
  if (part?.kind !== 'path' || !isUncut(mask) || !isUncut(shape)) return;
  return [{ outline: part.outline, rule: part.fillRule }, multiply(mask.matrix, shape.matrix)];
}

/** In a clip path only geometry counts. */
export function silhouetteOf(part: Part): Part {
  return part.kind === 'path' || part.kind === 'text'
    ? { ...part, fill: '#fff', stroke: null }
    : part;
}

/** A picture of some whole device pixels. `paint` follows each of its transforms by `shift`. */
export function rasterize(
  bounds: Box,
  paint: (renderer: Renderer, shift: Matrix) => void,
): ImagePrimitive & { readonly image: HTMLCanvasElement } {
  const rect = rectOfBox(bounds);
  const { x, y, width, height } = rect;
  const image = Object.assign(document.createElement('canvas'), { width, height });
  const renderer = new Canvas2DRenderer();
  renderer.beginFrame({ canvas: image, pixelated: false, regions: null });
  paint(renderer, matrix(1, 0, 0, 1, -x, -y));
  renderer.endFrame();
  return { kind: 'image', image, source: { x: 0, y: 0, width, height }, rect };
}
