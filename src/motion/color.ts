import { clamp, type Rgba } from '../core/extension.ts';

/** Blends as CSS does, so that fading in from `transparent` does not pass through grey. */
export function mixColors(from: Rgba, to: Rgba, t: number): string {
  const mix = (start: number, end: number): number => start + (end - start) * t;
  const alpha = mix(from[3], to[3]);
  const channel = (i: number): number => mix(from[i] * from[3], to[i] * to[3]) / alpha;
  const bytes = [0, 1, 2].map(channel).concat(alpha < 1 ? 255 * alpha : []);
  const hex = (byte: number): string =>
    Math.round(clamp(byte || 0, 0, 255))
      .toString(16)
      .padStart(2, '0');
  return `#${bytes.map(hex).join('')}`;
}
