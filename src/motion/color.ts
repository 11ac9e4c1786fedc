import { memoize } from '../core/memoize.ts';

let context: OffscreenCanvasRenderingContext2D | undefined;

/** Red, green and blue times alpha, and alpha, each from 0 to 1; `null` for what is no colour. */
export const parseColor = memoize((color): number[] | null => {
  context ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  // A canvas ignores what it cannot read, and so keeps this.
  context.fillStyle = context.createLinearGradient(0, 0, 0, 0);
  // Mixing has any colour written in sRGB: as `color()`, or in Firefox as hex or `rgba()`.
  context.fillStyle = `color-mix(in srgb, ${color}, transparent 0%)`;
  const written: unknown = context.fillStyle;
  if (typeof written !== 'string') return null;
  const values = written.startsWith('#')
    ? written.match(/\w\w/g)!.map((pair) => parseInt(pair, 16))
    : written.match(/-?\d[\d.e-]*/g)!.map(Number);
  const full = written.startsWith('color') ? 1 : 255;
  const [r, g, b, alpha = 1] = values.map((value, i) => (i < 3 ? value / full : value));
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
