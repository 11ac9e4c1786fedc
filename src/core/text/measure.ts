import type { Style } from '../values/style.ts';
import { polyfills } from './polyfill-hook.ts';

/** All that decides how wide a piece of text is. */
export interface Font {
  /** A CSS `font` shorthand. */
  readonly font: string;
  readonly letterSpacing: number;
  readonly direction: 'ltr' | 'rtl';
}

export function fontOf(style: Style): Font {
  const { fontStyle, fontWeight, fontSize, fontFamily, letterSpacing, direction } = style;
  const variant = style.fontVariant === 'small-caps' ? 'small-caps ' : '';
  return {
    font: `${fontStyle} ${variant}${fontWeight} ${fontSize}px ${fontFamily}`,
    letterSpacing,
    direction,
  };
}

/** Sets a context's font. Pass the one it has, to spare it parsing the same again. */
export function applyFont(context: CanvasRenderingContext2D, next: Font, current?: Font): void {
  polyfills.apply?.(context);
  if (next.font !== current?.font) context.font = next.font;
  if (next.direction !== current?.direction) context.direction = next.direction;
  if (next.letterSpacing !== current?.letterSpacing) {
    context.letterSpacing = `${next.letterSpacing}px`;
  }
  if (!current) context.textAlign = 'left';
}

/** Only ever measures. */
let ruler: CanvasRenderingContext2D | undefined;
let rulerFont: Font | undefined;

export function measureText(text: string, font: Font): TextMetrics {
  ruler ??= document.createElement('canvas').getContext('2d')!;
  applyFont(ruler, font, rulerFont);
  rulerFont = font;
  return ruler.measureText(text);
}

/** A context can go on using a fallback font after the real one has arrived. */
export function forgetMeasurements(): void {
  ruler = rulerFont = undefined;
}
