import type { ImageAsset } from '../assets/images.ts';
import { type Box, inflate, rectOfBox } from '../math/box.ts';
import type { Layered, Paint } from '../primitives/primitives.ts';
import { parsePlacedGradient } from '../values/placed-gradient.ts';
import type { Style } from '../values/style.ts';
import { parseCall, split, splitList, unquote } from '../values/syntax.ts';
import { resolveGradient } from './gradient.ts';
import { placeGradient } from './placed-gradient.ts';
import type { Probe } from './probe.ts';

export interface PaintSources {
  readonly style: Style;
  readonly probe: Probe;
  image(url: string): ImageAsset;
}

/**
 * Replaces `currentColor` in text by a style's `color`.
 *
 * @example
 * withCurrentColor('0 2px currentColor', { ...INITIAL_STYLE, color: 'red' }); // '0 2px red'
 */
export function withCurrentColor(value: string, style: Style): string {
  return value.replace(/currentcolor/gi, style.color);
}

/** Resolves paint text for a shape with these bounds. `null` means that nothing is painted. */
export function resolvePaint(value: string, bounds: Box, sources: PaintSources): Paint | null {
  if (value[0] === '#') return value;
  if (!value || /^none$/i.test(value)) return null;
  // It takes the pointer, and an `<nc-pattern>` in the element paints in its place.
  if (value === 'child') return '#0000';
  // Colours are most paints, and never begin a list.
  const layers = /^(?:[a-z-]+gradient|url|none)/i.test(value) ? splitList(value) : [];
  if (layers.length > 1) {
    const top = resolvePaint(layers.shift()!, bounds, sources) as Layered | null;
    const under = resolvePaint(layers.join(), bounds, sources);
    return top && under ? ({ ...top, under } as Layered) : (top ?? under);
  }
  if (/^url\(/i.test(value)) {
    const [call, repeat = 'repeat'] = split(value);
    const { image, state } = sources.image(unquote(parseCall(call)[1]));
    const origin = { x: bounds.minX, y: bounds.minY };
    return state === 'ready'
      ? { type: 'pattern', image, origin, repeat: repeat.toLowerCase() }
      : null;
  }
  const { probe, style } = sources;
  const text = withCurrentColor(value, style);
  if (!/^[a-z-]+gradient\(/i.test(text)) return probe.color(text);
  const placed = parsePlacedGradient(text);
  if (placed) {
    const ink = inflate(bounds, (style.strokeWidth * style.strokeMiterlimit) / 2);
    return placeGradient(placed, bounds, ink, (color) => probe.color(color));
  }
  return resolveGradient(probe.compute('background-image', text), rectOfBox(bounds), probe);
}
