import { rectOfBox } from '../../math/box.ts';
import type { MaskMode } from '../../primitives/effects.ts';
import type { Sheet } from './sheet.ts';

/** Pixels are read from here, since reading a layer would take it off the GPU for good. */
let reader: CanvasRenderingContext2D | undefined;

/** Keeps only as much of a layer as a mask with the same bounds lets through. */
export function applyMask(mask: Sheet, layer: Sheet, mode: MaskMode): void {
  const { x, y, width, height } = rectOfBox(mask.bounds);
  const source = mode === 'alpha' ? mask.canvas : luminanceAsAlpha(mask.canvas, width, height);
  const { context } = layer;
  context.save();
  layer.setScale(1, 1);
  context.globalAlpha = 1;
  context.globalCompositeOperation = 'destination-in';
  context.drawImage(source, 0, 0, width, height, x, y, width, height);
  layer.restore();
}

function luminanceAsAlpha(
  source: HTMLCanvasElement,
  width: number,
  height: number,
): HTMLCanvasElement {
  const context =
    reader ?? document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  // A cross-origin image makes the read throw, and leaves the canvas unreadable.
  reader = undefined;
  Object.assign(context.canvas, { width, height });
  context.drawImage(source, 0, 0);
  const pixels = context.getImageData(0, 0, width, height);
  const { data } = pixels;
  for (let i = 0; i < data.length; i += 4)
    data[i + 3] *= (0.2125 * data[i] + 0.7154 * data[i + 1] + 0.0721 * data[i + 2]) / 255;
  context.putImageData(pixels, 0, 0);
  reader = context;
  return context.canvas;
}
