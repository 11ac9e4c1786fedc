import { matrix, type Matrix, multiply, RADIANS_PER_DEGREE } from '../math/matrix.ts';
import { ANGLE_UNITS, LENGTH_UNITS, parseQuantity } from './syntax.ts';
import { restrict, text, type ValueType } from './values.ts';

const CALL = /[\s,]*([a-z]+)\s*\(([^()]*)\)\s*/giy;
const ARGUMENT = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[a-z%]*|[^\s,]/gi;

/**
 * A list of 2D transform functions, as SVG or CSS writes it; `undefined` if the text is not one.
 *
 * @example
 * parseTransform('translate(10 20)').f; // 20
 */
export function parseTransform(list: string): Matrix | undefined {
  const all = matrix();
  let end = 0;
  for (const [call, name, inside] of list.matchAll(CALL)) {
    const one = matrixOf(name.toLowerCase(), inside.match(ARGUMENT) ?? []);
    if (!one) return;
    multiply(all, one, all);
    end += call.length;
  }
  const valid = /^\s*(?:none\s*)?$/i.test(list.slice(end));
  return valid && Object.values(all).every(Number.isFinite) ? all : undefined;
}

function matrixOf(name: string, values: string[]): Matrix | undefined {
  const numbers = values.map((value) => parseQuantity(value, LENGTH_UNITS));
  const [first, second] = numbers;
  const [turn, slant = 0] = values.map((v) => parseQuantity(v, ANGLE_UNITS) * RADIANS_PER_DEGREE);
  switch (`${name} ${values.length}`) {
    case 'matrix 6':
      return matrix(...numbers);
    case 'translate 1':
    case 'translate 2':
    case 'translatex 1':
      return matrix(1, 0, 0, 1, first, second);
    case 'translatey 1':
      return matrix(1, 0, 0, 1, 0, first);
    case 'scale 1':
    case 'scale 2':
      return matrix(first, 0, 0, second ?? first);
    case 'scalex 1':
      return matrix(first);
    case 'scaley 1':
      return matrix(1, 0, 0, first);
    case 'skew 1':
    case 'skew 2':
    case 'skewx 1':
      return matrix(1, Math.tan(slant), Math.tan(turn));
    case 'skewy 1':
      return matrix(1, Math.tan(turn));
    case 'rotate 1':
    case 'rotate 3': {
      const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
      const [, x = 0, y = 0] = numbers;
      return matrix(cos, sin, -sin, cos, x - cos * x + sin * y, y - sin * x - cos * y);
    }
  }
}

/** Takes an object too, by its text, as a `DOMMatrix` and the transforms of D3 have one. */
export const transform: ValueType<string> = restrict(
  { ...text, parse: (value) => String(value).trim() || undefined },
  'a list such as "translate(10 20) rotate(45)"',
  (list) => !!parseTransform(list),
);
