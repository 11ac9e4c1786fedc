import type { Effects, Filter, Shadow } from '../primitives/effects.ts';
import { withPixelUnits } from '../values/css-values.ts';
import type { Style } from '../values/style.ts';
import { parseCall, split } from '../values/syntax.ts';
import { withCurrentColor } from './paint.ts';
import type { Probe } from './probe.ts';

/** A Gaussian blur is invisible beyond this many deviations. */
const BLUR_REACH = 3;

export function resolveEffects(style: Style, probe: Pick<Probe, 'compute'>): Effects | null {
  const { blend } = style;
  const opacity = Math.max(0, Math.min(1, style.opacity));
  if (opacity === 1 && blend === 'normal' && style.shadow === 'none' && style.filter === 'none') {
    return null;
  }
  const compute = (property: string, value: string): string =>
    value === 'none' ? value : probe.compute(property, withCurrentColor(value, style));
  const filters = split(compute('filter', style.filter))
    .filter((part) => part !== 'none')
    .map(parseFilter);
  // Without a colour a shadow takes the probe's, which is the canvas's `color`.
  const shadowText = compute('text-shadow', withPixelUnits(style.shadow));
  const shadow = shadowText === 'none' ? null : parseShadow(shadowText, 0.5);
  const reach = filters.reduce((sum, filter) => sum + filterReach(filter), shadowReach(shadow));
  return { filters, shadow, opacity, blend, reach };
}

function parseFilter(css: string): Filter {
  const [type, inside] = parseCall(css);
  if (type === 'blur') return { type, deviation: parseFloat(inside) };
  if (type === 'drop-shadow') return { type, shadow: parseShadow(inside, 1) };
  return { type: 'color', css };
}

/** Reads a computed shadow, which always has its colour first. */
function parseShadow(computed: string, deviationPerBlur: number): Shadow {
  const [color, ...lengths] = split(computed);
  const [x, y, blur = 0] = lengths.map(parseFloat);
  return { x, y, deviation: blur * deviationPerBlur, color };
}

function shadowReach(shadow: Shadow | null): number {
  if (!shadow) return 0;
  return Math.max(Math.abs(shadow.x), Math.abs(shadow.y)) + BLUR_REACH * shadow.deviation;
}

function filterReach(filter: Filter): number {
  if (filter.type === 'blur') return BLUR_REACH * filter.deviation;
  return filter.type === 'drop-shadow' ? shadowReach(filter.shadow) : 0;
}
