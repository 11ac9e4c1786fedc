import { clamp } from '../../math/clamp.ts';
import { parseColor } from '../../values/color.ts';
import type { Attributes } from './xml.ts';

/** What SVG 1.1 has, and so every reader knows. */
const PLAIN =
  /^(?:#(?:[\da-f]{3}){1,2}|rgb\(\d+, ?\d+, ?\d+\)|(?!transparent|rebeccapurple)[a-z]+)$/i;

const hex = (channel: number): string =>
  Math.round(clamp(channel, 0, 255))
    .toString(16)
    .padStart(2, '0');

/** The attributes that give any CSS colour as plain sRGB and an opacity. Other paints stay as they are. */
export function colorAttributes(
  name: 'fill' | 'stroke' | 'stop-color' | 'flood-color',
  paint: string,
  opacity = 1,
): Attributes {
  const channels = PLAIN.test(paint) || paint.startsWith('url(') ? null : parseColor(paint);
  const alpha = opacity * (channels?.[3] ?? 1);
  return {
    [name]: channels ? `#${channels.slice(0, 3).map(hex).join('')}` : paint,
    [`${name.replace('-color', '')}-opacity`]: alpha < 1 && alpha,
  };
}
