import { clamp } from '../math/clamp.ts';
import { memoize } from '../memoize.ts';
import { COLOR_NAMES } from './color-names.ts';
import { quote } from './messages.ts';

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Rgba = readonly number[];

const TRANSPARENT: Rgba = [0, 0, 0, 0];
const HEX = /^#((?:[\da-f]{3,4}){1,2})$/;
const FUNCTION = /^(rgb|hsl)a?\(((?:[\d.%,/\s-]|deg)+)\)$/;

let context: OffscreenCanvasRenderingContext2D | undefined;

/**
 * Reads a CSS colour as sRGB; `null` for what is none. A wide-gamut colour can leave the range. With
 * no canvas to ask, as in Node, only names, hex, `rgb()` and `hsl()` are known.
 *
 * @example
 * parseColor('#f00'); // [255, 0, 0, 1]
 */
export const parseColor = memoize((color): Rgba | null => {
  const text = color.trim().toLowerCase();
  if (text === 'transparent') return TRANSPARENT;
  return readHex(hexOfName(text) ?? text) ?? readFunction(text) ?? askCanvas(text);
});

/**
 * A colour as it is painted: within the range, and transparent if it is none.
 *
 * @example
 * channelsOf('teal'); // [0, 128, 128, 1]
 */
export const channelsOf = memoize((color): Rgba => {
  const parsed = parseColor(color);
  if (!parsed && !globalThis.OffscreenCanvas) {
    throw new Error(`cannot read the colour "${quote(color)}"; expected a name, hex, rgb or hsl`);
  }
  return (parsed ?? TRANSPARENT).map((channel) => clamp(channel, 0, 255));
});

function hexOfName(name: string): string | undefined {
  if (!/^[a-z]+$/.test(name)) return;
  return new RegExp(` ${name.replace('grey', 'gray')}(#\\w+)`).exec(COLOR_NAMES)?.[1];
}

function readHex(text: string): Rgba | undefined {
  const digits = HEX.exec(text)?.[1];
  if (!digits || digits.length === 7) return;
  const pairs = (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).match(/../g)!;
  const [red, green, blue, alpha = 255] = pairs.map((pair) => parseInt(pair, 16));
  return [red, green, blue, alpha / 255];
}

function readFunction(text: string): Rgba | undefined {
  const [, space, list] = FUNCTION.exec(text) ?? [];
  const values = list?.match(/[\d.-]+%?/g);
  if (!values?.[2]) return;
  const share = (index: number, whole: number): number => {
    const value = values[index] ?? '1';
    return clamp(parseFloat(value) / (value.endsWith('%') ? 100 : whole), 0, 1);
  };
  const fromHsl = (channel: number): number => {
    const lightness = share(2, 100);
    const turn = (((parseFloat(values[0]) / 30 - 4 * channel) % 12) + 12) % 12;
    const swing = share(1, 100) * Math.min(lightness, 1 - lightness);
    return lightness - swing * clamp(Math.min(turn - 3, 9 - turn), -1, 1);
  };
  const rgb = [0, 1, 2].map((i) => 255 * (space === 'rgb' ? share(i, 255) : fromHsl(i)));
  return [...rgb, share(3, 1)];
}

function askCanvas(color: string): Rgba | null {
  if (!globalThis.OffscreenCanvas) return null;
  context ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  // A canvas ignores what it cannot read, and so keeps this.
  context.fillStyle = context.createLinearGradient(0, 0, 0, 0);
  // Mixing has any colour written in sRGB: as `color()`, or in Firefox as hex or `rgba()`.
  context.fillStyle = `color-mix(in srgb, ${color}, transparent 0%)`;
  const written: unknown = context.fillStyle;
  if (typeof written !== 'string') return null;
  if (!written.startsWith('color')) return readHex(written) ?? readFunction(written) ?? null;
  const [red, green, blue, alpha = 1] = written.match(/-?\d[\d.e-]*/g)!.map(Number);
  return [red * 255, green * 255, blue * 255, alpha];
}
