import {
  memoize,
  number,
  parseCall,
  quote,
  splitList,
  text,
  type ValueType,
} from '../core/extension.ts';
import { cubicBezier, linear, steps } from './css-easing.ts';

/** From the share of the time that has passed to the share of the way that is done. */
export type Easing = (progress: number) => number;

const { PI, asin, cos, sin, sqrt } = Math;

/** Four parabolas, each a quarter as high as the one before, of which the first is only half. */
function bounceOut(t: number): number {
  const at = t * 2.75;
  const [peak, halfWidth] =
    at < 1 ? [0, 1] : at < 2 ? [1.5, 0.5] : at < 2.5 ? [2.25, 0.25] : [2.625, 0.125];
  return 1 - halfWidth ** 2 + (at - peak) ** 2;
}

const power = (exponent: number) => (): Easing => (t) => t ** exponent;

/** Each family's way in, from its parameters. Its other two forms are made from that. */
const FAMILIES: Record<string, (inOut: boolean, ...parameters: number[]) => Easing> = {
  quad: power(2),
  cubic: power(3),
  quart: power(4),
  quint: power(5),
  sine: () => (t) => 1 - cos((t * PI) / 2),
  expo: () => (t) => 2 ** (10 * t - 10),
  circ: () => (t) => 1 - sqrt(1 - t * t),
  elastic(inOut, amplitude = 1, period = inOut ? 0.45 : 0.3) {
    const height = Math.max(1, amplitude);
    const turn = (2 * PI) / Math.max(period, 1e-3);
    return (t) => height * 2 ** (10 * t - 10) * sin(asin(1 / height) - (1 - t) * turn);
  },
  // The defaults overshoot by a tenth.
  back:
    (inOut, overshoot = inOut ? 1.70158 * 1.525 : 1.70158) =>
    (t) =>
      t * t * ((overshoot + 1) * t - overshoot),
  bounce: () => (t) => 1 - bounceOut(1 - t),
};

const NAMED: Record<string, Easing> = {
  linear: (t) => t,
  smoothstep: (t) => t * t * (3 - 2 * t),
  smootherstep: (t) => t * t * t * (t * (6 * t - 15) + 10),
  ease: cubicBezier(0.25, 0.1, 0.25, 1),
  'ease-in': cubicBezier(0.42, 0, 1, 1),
  'ease-out': cubicBezier(0, 0, 0.58, 1),
  'ease-in-out': cubicBezier(0.42, 0, 0.58, 1),
  'step-start': steps(1, 'start')!,
  'step-end': steps(1)!,
};

/** Every easing that needs no parameters. */
export const easingNames: readonly string[] = [
  ...Object.keys(NAMED),
  ...Object.keys(FAMILIES).flatMap((family) =>
    ['in', 'out', 'in-out'].map((form) => `ease-${form}-${family}`),
  ),
];

function ofFamily(name: string, parameters: number[]): Easing | undefined {
  const [, form, family] = /^ease-(in-out|in|out)-(\w+)$/.exec(name) ?? [];
  const most = family === 'elastic' ? 2 : Number(family === 'back');
  if (!Object.hasOwn(FAMILIES, family) || parameters.length > most) return;
  const curve = FAMILIES[family](form === 'in-out', ...parameters);
  const easeIn: Easing = (t) => (t <= 0 ? 0 : t >= 1 ? 1 : curve(t));
  if (form === 'in') return easeIn;
  if (form === 'out') return (t) => 1 - easeIn(1 - t);
  return (t) => (t < 0.5 ? easeIn(2 * t) / 2 : 1 - easeIn(2 - 2 * t) / 2);
}

function parse(given: string): Easing | undefined {
  const source = given.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase();
  if (Object.hasOwn(NAMED, source)) return NAMED[source];
  const [name, inside] = parseCall(source);
  const words = splitList(inside);
  const numbers = words.map((word) => number.parse(word) ?? NaN);
  if (name === 'steps') return words.length < 3 ? steps(numbers[0], words[1]) : undefined;
  if (name === 'linear') return linear(words);
  if (numbers.includes(NaN)) return;
  if (name !== 'cubic-bezier') return ofFamily(name || source, numbers);
  const [x1, y1, x2, y2] = numbers;
  const valid = numbers.length === 4 && Math.min(x1, x2) >= 0 && Math.max(x1, x2) <= 1;
  return valid ? cubicBezier(x1, y1, x2, y2) : undefined;
}

/** Keeps the name that it is given, so that it can be written back. */
export const easingType: ValueType<string | Easing> = {
  expected: 'an easing such as ease-out-cubic, cubic-bezier(), linear() or steps(), or a function',
  parse(value) {
    if (typeof value === 'function') return value as Easing;
    const name = text.parse(value);
    return name && parse(name) ? name : undefined;
  },
  format: (value) => text.parse(value) ?? null,
};

const cached = memoize(parse);

/**
 * The function for an easing's name.
 *
 * @example
 * easing('ease-out-cubic')(0.5); // 0.875
 */
export function easing(name: string | Easing): Easing {
  const found = typeof name === 'string' ? cached(name.trim()) : name;
  if (typeof found === 'function') return found;
  throw new TypeError(`"${quote(name)}" is not ${easingType.expected}`);
}
