import { withPixelUnits } from '../values/css-values.ts';
import { withCurrentColor } from './paint.ts';
import type { Probe } from './probe.ts';
import type { Blend, Style } from '../values/style.ts';
import { parseCall, split } from '../values/syntax.ts';

export interface Shadow {
  readonly x: number;
  readonly y: number;
  /** The standard deviation of the blur, which is half of a CSS shadow's blur radius. */
  readonly deviation: number;
  readonly color: string;
}

export type Filter =
  | { readonly type: 'blur'; readonly deviation: number }
  | { readonly type: 'drop-shadow'; readonly shadow: Shadow }
  /** A function that changes only colours, as CSS text. */
  | { readonly type: 'color'; readonly css: string };

/** What is done to an element and its children as a whole, in the order of these fields. */
export interface Effects {
  readonly filters: readonly Filter[];
  readonly shadow: Shadow | null;
  readonly opacity: number;
  readonly blend: Blend;
  /** How far the filters and the shadow carry a pixel, in the element's space. */
  readonly reach: number;
}

/** A Gaussian blur is invisible beyond this many deviations. */
const BLUR_REACH = 3;

export function resolveEffects(style: Style, probe: Probe): Effects | null {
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
