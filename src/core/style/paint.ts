import type { ImageAsset } from '../assets/images.ts';
import { type Box, rectOfBox } from '../math/box.ts';
import type { Paint } from '../primitives/primitives.ts';
import type { resolveGradient } from './gradient.ts';
import type { Probe } from './probe.ts';
import type { Style } from '../values/style.ts';
import { parseCall, split, unquote } from '../values/syntax.ts';

export interface PaintSources {
  readonly style: Style;
  readonly probe: Probe;
  image(url: string): ImageAsset;
  waitFor(load: Promise<unknown>): void;
}

/** `nc-elements/core` alone fetches this on first need; every other entry brings it along. */
let gradient: typeof resolveGradient | undefined;

export function provideGradients(resolve: typeof resolveGradient): void {
  gradient = resolve;
}

export function withCurrentColor(value: string, style: Style): string {
  return value.replace(/currentcolor/gi, style.color);
}

/** Resolves paint text for a shape with these bounds. `null` means that nothing is painted. */
export function resolvePaint(value: string, bounds: Box, sources: PaintSources): Paint | null {
  if (value[0] === '#') return value;
  if (!value || /^none$/i.test(value)) return null;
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
  if (gradient) return gradient(probe.compute('background-image', text), rectOfBox(bounds), probe);
  sources.waitFor(import('./gradient.ts').then((module) => (gradient = module.resolveGradient)));
  return null;
}
