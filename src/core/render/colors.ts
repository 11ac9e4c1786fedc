import { type Point, RADIANS_PER_DEGREE } from '../math/matrix.ts';
import { memoize } from '../memoize.ts';
import { quote } from '../scene/faults.ts';
import { COLOR_NAMES } from '../values/color-names.ts';
import { paintedChannels } from './painted-channels.ts';
import type { ColorStop, Gradient } from '../primitives/primitives.ts';

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Rgba = readonly number[];

/** Reads a CSS colour. Without a canvas to ask, it must be a name, hex, `rgb()` or `hsl()`. */
export const channelsOf = memoize((color): Rgba => {
  const text = color.trim().toLowerCase();
  const named = /^[a-z]+$/.test(text) && COLOR_NAMES.split(` ${text.replace('grey', 'gray')}#`)[1];
  const hex = /^#([\da-f]{3,8})\b/.exec(named ? `#${named}` : text)?.[1];
  if (hex) {
    const pairs = (hex.length < 6 ? hex.replace(/./g, '$&$&') : hex).match(/../g)!;
    const [r, g, b, alpha = 255] = pairs.map((pair) => parseInt(pair, 16));
    return [r, g, b, alpha / 255];
  }
  const [, space, list] = /^(rgb|hsl)a?\(((?:[\d.%,/\s-]|deg)+)\)$/.exec(text) ?? [];
  const values = list?.match(/[\d.-]+%?/g);
  if (!values?.[2]) return askCanvas(color);
  const read = (index: number, whole: number): number => {
    const value = values[index] ?? '1';
    const share = parseFloat(value) / (value.endsWith('%') ? 100 : whole);
    return Math.max(0, Math.min(1, share));
  };
  const light = read(2, 100);
  const fromHsl = (channel: number): number => {
    const turn = (((parseFloat(values[0]) / 30 - 4 * channel) % 12) + 12) % 12;
    const swing = read(1, 100) * Math.min(light, 1 - light);
    return light - swing * Math.max(-1, Math.min(turn - 3, 9 - turn, 1));
  };
  return [...[0, 1, 2].map((i) => 255 * (space === 'rgb' ? read(i, 255) : fromHsl(i))), read(3, 1)];
});

function askCanvas(color: string): Rgba {
  if (!globalThis.OffscreenCanvas) {
    throw new Error(`cannot read the colour "${quote(color)}"; expected a name, hex, rgb or hsl`);
  }
  const [r, g, b, alpha] = paintedChannels(color);
  return [r, g, b, alpha / 255];
}

export function colorAtOffset(stops: readonly ColorStop[], offset: number): Rgba {
  const next = stops.findIndex((stop) => stop.offset > offset);
  if (next < 1) return channelsOf(stops.at(next)!.color);
  const [from, to] = [stops[next - 1], stops[next]];
  const progress = (offset - from.offset) / (to.offset - from.offset);
  const end = channelsOf(to.color);
  return channelsOf(from.color).map((start, i) => start + (end[i] - start) * progress);
}

/** How far along a gradient a point lies. */
export function offsetAt(gradient: Gradient, { x, y }: Point): number {
  if (gradient.type === 'linear') {
    const { from, to } = gradient;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    return ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy);
  }
  const [dx, dy] = [x - gradient.center.x, y - gradient.center.y];
  if (gradient.type === 'radial') return Math.hypot(dx / gradient.radiusX, dy / gradient.radiusY);
  const turns = (Math.atan2(dx, -dy) / RADIANS_PER_DEGREE - gradient.angle) / 360;
  return turns - Math.floor(turns);
}
