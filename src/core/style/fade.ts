import type { Layered, Paint } from '../primitives/primitives.ts';

/** Only ever reads colours. */
let reader: CanvasRenderingContext2D | undefined;

/**
 * A paint with its alpha multiplied by an opacity, as SVG's `fill-opacity` does it.
 *
 * @example
 * fadePaint('#ff0000', 0.5); // '#ff000080'
 */
export function fadePaint(paint: Paint | null, opacity: number): Paint | null {
  if (!paint || opacity >= 1) return paint;
  const share = Math.max(0, opacity);
  if (typeof paint === 'string') return fadeColor(paint, share);
  const faded =
    paint.type === 'pattern'
      ? { opacity: (paint.opacity ?? 1) * share }
      : { stops: paint.stops.map((stop) => ({ ...stop, color: fadeColor(stop.color, share) })) };
  const under = fadePaint((paint as Layered).under ?? null, share);
  return { ...paint, ...faded, ...(under && { under }) };
}

/** An sRGB colour stays in the old syntax, since the new one would make a gradient blend in Oklab. */
function fadeColor(color: string, share: number): string {
  reader ??= document.createElement('canvas').getContext('2d')!;
  reader.fillStyle = color;
  const read = reader.fillStyle;
  if (read[0] === '#') return read + (256 + Math.round(255 * share)).toString(16).slice(1);
  return read.startsWith('rgba')
    ? read.replace(/[\d.]+(?=\))/, (alpha) => (Number(alpha) * share).toFixed(4))
    : `color-mix(in srgb, ${read} ${(100 * share).toFixed(2)}%, transparent)`;
}
