import { MAX_AREA, MAX_SIDE } from '../limits.ts';
import { box, type Box, intersection, type Size, transformBox } from '../math/box.ts';
import { invert, matrix, type Matrix, multiply } from '../math/matrix.ts';

export type Fit = 'none' | 'contain' | 'cover' | 'fill';

/** How a scene lies on a canvas. */
export interface Viewport {
  readonly css: Size;
  readonly device: Size;
  /** From the scene to CSS pixels. */
  readonly toCss: Matrix;
  readonly toDevice: Matrix;
  /** The part of the scene that shows. It is the same at every pixel ratio. */
  readonly visible: Box;
  /** The same, to the edge of the last device pixel. */
  readonly covered: Box;
  /** The scene stops short of the canvas's edges. */
  readonly letterboxed: boolean;
}

/** `logical` lacks a side where that follows the box. */
export function computeViewport(
  logical: Partial<Size>,
  fit: Fit,
  css: Size,
  device: Size,
  pixelRatio: number,
): Viewport {
  const { width = 0, height = 0 } = fit === 'none' ? {} : logical;
  let scaleX = width ? css.width / width : height ? css.height / height : 1;
  let scaleY = height ? css.height / height : scaleX;
  if (fit === 'contain') scaleX = scaleY = Math.min(scaleX, scaleY);
  if (fit === 'cover') scaleX = scaleY = Math.max(scaleX, scaleY);
  // A whole number of device pixels, so that centring blurs nothing.
  const margin = (spare: number): number => Math.round((spare / 2) * pixelRatio) / pixelRatio || 0;
  const left = width && margin(css.width - width * scaleX);
  const top = height && margin(css.height - height * scaleY);
  const toCss = matrix(scaleX, 0, 0, scaleY, left, top);
  const toDevice = multiply(matrix(pixelRatio, 0, 0, pixelRatio), toCss);
  const letterboxed = left > 0 || top > 0;
  const shown = (toPixels: Matrix, size: Size): Box => {
    const whole = transformBox(invert(toPixels)!, box(0, 0, size.width, size.height));
    return letterboxed ? intersection(whole, box(0, 0, width, height)) : whole;
  };
  const [visible, covered] = [shown(toCss, css), shown(toDevice, device)];
  return { css, device, toCss, toDevice, visible, covered, letterboxed };
}

export function scaleSize({ width, height }: Size, factor: number): Size {
  return {
    width: Math.max(1, Math.round(width * factor)),
    height: Math.max(1, Math.round(height * factor)),
  };
}

/** The greatest pixel ratio at which a browser can still make a canvas of this size. */
export function greatestPixelRatio({ width, height }: Size): number {
  return Math.min(MAX_SIDE / Math.max(width, height), Math.sqrt(MAX_AREA / (width * height)));
}
