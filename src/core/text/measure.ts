import { standInFont } from '../primitives/font-scale.ts';
import type { Style } from '../values/style.ts';
import { polyfills } from './polyfill-hook.ts';

/** All that decides how wide a piece of text is. */
export interface Font {
  /** A CSS `font` shorthand. */
  readonly font: string;
  readonly letterSpacing: number;
  readonly direction: 'ltr' | 'rtl';
}

/**
 * The font that a style describes.
 *
 * @example
 * fontOf(INITIAL_STYLE).font; // 'normal 400 16px sans-serif'
 */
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

/** What has been measured in this task, by font and then by text. Layout asks for the same several times. */
const recent = new Map<string, Map<string, TextMetrics>>();

/**
 * Measures one line of text.
 *
 * @example
 * const { width } = measureText('Hello', fontOf(node.style));
 */
export function measureText(text: string, font: Font): TextMetrics {
  if (font.letterSpacing || font.direction === 'rtl') return measureAnew(text, font);
  if (!recent.size) queueMicrotask(() => recent.clear());
  let known = recent.get(font.font);
  if (!known) recent.set(font.font, (known = new Map()));
  let metrics = known.get(text);
  if (!metrics) known.set(text, (metrics = measureAnew(text, font)));
  return metrics;
}

function measureAnew(text: string, font: Font): TextMetrics {
  const standIn = standInFont(font.font);
  if (standIn) {
    const letterSpacing = font.letterSpacing / standIn.scale;
    const metrics = measureAnew(text, { ...font, font: standIn.font, letterSpacing });
    return mapMetrics(metrics, (length) => length * standIn.scale);
  }
  ruler ??= document.createElement('canvas').getContext('2d')!;
  applyFont(ruler, font, rulerFont);
  rulerFont = font;
  return ruler.measureText(text);
}

/** A plain copy of some metrics, each changed by a function. */
export function mapMetrics(metrics: TextMetrics, map: (length: number) => number): TextMetrics {
  const copy = {} as Record<keyof TextMetrics, number>;
  for (const name in metrics)
    copy[name as keyof TextMetrics] = map(metrics[name as keyof TextMetrics]);
  return copy;
}

/** A context can go on using a fallback font after the real one has arrived. */
export function forgetMeasurements(): void {
  ruler = rulerFont = undefined;
  recent.clear();
}
