import {
  BLUR_REACH,
  type BoxShadow,
  type Effects,
  type Filter,
  type Shadow,
} from '../primitives/effects.ts';
import { withPixelUnits } from '../values/css-values.ts';
import type { Style } from '../values/style.ts';
import { parseCall, split, splitList } from '../values/syntax.ts';
import { withCurrentColor } from './paint.ts';
import type { Probe } from './probe.ts';

/**
 * The opacity, blending, shadows and filters of a style; `null` if it has none. In a canvas, use the
 * stage's.
 *
 * @example
 * resolveEffects({ ...INITIAL_STYLE, opacity: 0.5 }, { compute: (_, value) => value }).opacity; // 0.5
 */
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
  const list = splitList(compute('box-shadow', withPixelUnits(style.shadow)))
    // Tailwind fills the unused places of its lists with transparent shadows.
    .filter((item) => !/^none|^rgba\(.*, 0\)/.test(item))
    .map(parseBoxShadow);
  const boxed = list.some(({ spread, inset }) => spread || inset);
  const cast = boxed ? [] : list.map(({ x, y, deviation, color }) => ({ x, y, deviation, color }));
  const farthest = Math.max(0, ...cast.map(shadowReach));
  const reach = filters.reduce((sum, filter) => sum + filterReach(filter), farthest);
  const [shadow = null, ...moreShadows] = cast;
  const effects = { filters, shadow, opacity, blend, reach };
  if (boxed) return { ...effects, boxShadows: list };
  return moreShadows.length ? { ...effects, moreShadows } : effects;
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

function parseBoxShadow(computed: string): BoxShadow {
  const spread = parseFloat(split(computed)[4]) || 0;
  return { ...parseShadow(computed, 0.5), spread, inset: computed.endsWith('inset') };
}

function shadowReach(shadow: Shadow): number {
  return Math.max(Math.abs(shadow.x), Math.abs(shadow.y)) + BLUR_REACH * shadow.deviation;
}

function filterReach(filter: Filter): number {
  if (filter.type === 'blur') return BLUR_REACH * filter.deviation;
  return filter.type === 'drop-shadow' ? shadowReach(filter.shadow) : 0;
}
