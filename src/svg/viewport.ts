import { matrix, type Matrix, type Rect, type Size } from '../core/extension.ts';

const NUMBERS = /[\s,]*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)/giy;

/** The numbers at the start of a list, up to anything that is not one. */
export const numbersIn = (text = ''): number[] =>
  Array.from(text.matchAll(NUMBERS), (match) => Number(match[1]));

export function parseViewBox(text: string | undefined): Rect | undefined {
  const [x, y, width, height, more] = numbersIn(text);
  return width >= 0 && height >= 0 && more === undefined ? { x, y, width, height } : undefined;
}

/** From a `viewBox` to a viewport, by a `preserveAspectRatio`. */
export function fitViewBox(view: Rect, port: Rect, aspect = ''): Matrix {
  let [across, down] = [port.width / view.width, port.height / view.height];
  if (!aspect.includes('none'))
    across = down = (aspect.includes('slice') ? Math.max : Math.min)(across, down);
  const shareOf = (axis: string): number =>
    aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5;
  const x = port.x + (port.width - view.width * across) * shareOf('x') - view.x * across;
  const y = port.y + (port.height - view.height * down) * shareOf('Y') - view.y * down;
  return matrix(across, 0, 0, down, x, y);
}

/** What 100% of an attribute is. */
export function wholeOf(name: string, { width, height }: Size): number {
  if (/^(?:[cfr]?x[12]?|refX|width|markerWidth)$/.test(name)) return width;
  if (/^(?:[cfr]?y[12]?|refY|height|markerHeight)$/.test(name)) return height;
  return Math.hypot(width, height) / Math.SQRT2;
}
