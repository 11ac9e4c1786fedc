import { memoize } from '../memoize.ts';

let context: OffscreenCanvasRenderingContext2D | undefined;

/** Red, green and blue times alpha, and alpha, each from 0 to 1; `null` for what is no colour. */
export const parseColor = memoize((color): number[] | null => {
  context ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  context.fillStyle = '#000';
  // Mixing makes the browser write any colour in one form. A canvas ignores what it cannot read.
  context.fillStyle = `color-mix(in srgb, ${color}, transparent 0%)`;
  const written = context.fillStyle;
  if (!written.startsWith('color')) return null;
  const [r, g, b, alpha = 1] = Array.from(written.matchAll(/-?\d[\d.e-]*/g), Number);
  return [r * alpha, g * alpha, b * alpha, alpha];
});

/** Blends as CSS does, so that fading in from `transparent` does not pass through grey. */
export function mixColors(from: number[], to: number[], t: number): string {
  const at = (i: number): number => from[i] + (to[i] - from[i]) * t;
  const byte = (value: number): string =>
    Math.round(255 * Math.max(0, Math.min(1, value || 0)))
      .toString(16)
      .padStart(2, '0');
  const alpha = at(3);
  return `#${byte(at(0) / alpha)}${byte(at(1) / alpha)}${byte(at(2) / alpha)}${alpha < 1 ? byte(alpha) : ''}`;
}
