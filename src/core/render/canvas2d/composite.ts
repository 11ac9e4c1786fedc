import { type Matrix, scaleRangeOf } from '../../math/matrix.ts';
import type { Effects, Filter, Shadow } from '../../primitives/effects.ts';
import { polyfills } from '../../text/polyfill-hook.ts';
import type { Sheet } from './sheet.ts';

/** Draws a layer on its parent with some effects, or only its shadow. `transform` is that of the effects' element. */
export function composite(
  layer: Sheet,
  onto: Sheet,
  { filters = [], shadow, opacity = 1, blend = 'normal' }: Partial<Effects>,
  transform: Matrix,
  onlyShadow = false,
): void {
  const { context } = onto;
  const { minX, minY, maxX, maxY } = layer.bounds;
  polyfills.apply?.(context);
  context.save();
  onto.setScale(1, 1);
  // Without a clip the browser filters a buffer the size of the whole canvas.
  context.beginPath();
  context.rect(minX, minY, maxX - minX, maxY - minY);
  context.clip();
  context.globalAlpha = opacity;
  if (blend !== 'normal') {
    context.globalCompositeOperation = blend === 'plus-lighter' ? 'lighter' : blend;
  }
  if (filters.length) context.filter = filters.map((part) => filterCss(part, transform)).join(' ');
  // The layer itself is then drawn beside the clip, and casts its shadow back into it.
  const aside = onlyShadow ? maxX - minX : 0;
  if (shadow) {
    const { x, y, deviation, color } = inDevicePixels(shadow, transform);
    context.shadowOffsetX = x - aside;
    context.shadowOffsetY = y;
    context.shadowBlur = 2 * deviation;
    context.shadowColor = color;
  }
  onto.copy(layer, layer.bounds, aside);
  onto.restore();
}

/** A canvas blurs alike in all directions, so a stretched blur takes the lesser scale. */
const blurScale = (transform: Matrix): number => scaleRangeOf(transform)[0];

export function inDevicePixels({ x, y, deviation, color }: Shadow, m: Matrix): Shadow {
  return { x: m.a * x + m.c * y, y: m.b * x + m.d * y, deviation: deviation * blurScale(m), color };
}

function filterCss(filter: Filter, transform: Matrix): string {
  if (filter.type === 'color') return filter.css;
  if (filter.type === 'blur') return `blur(${filter.deviation * blurScale(transform)}px)`;
  const { x, y, deviation, color } = inDevicePixels(filter.shadow, transform);
  return `drop-shadow(${x}px ${y}px ${deviation}px ${color})`;
}
