import { type Matrix, refuseValue } from '../core/extension.ts';

const isSize = (value: number): boolean => Number.isFinite(value) && value >= 0;

export function dashList(dash: readonly number[]): readonly number[] {
  return Array.isArray(dash) && dash.every(isSize)
    ? dash
    : refuseValue('strokeDash', dash, 'an array of lengths of 0 or more');
}

export function cornerRadii(radius: number | readonly number[] = 0): number | readonly number[] {
  const valid = Array.isArray(radius)
    ? radius.length > 0 && radius.length <= 4 && radius.every(isSize)
    : isSize((radius ??= 0) as number);
  return valid ? radius : refuseValue('cornerRadius', radius, 'one to four lengths of 0 or more');
}

export function finiteMatrix(m: Matrix): Matrix {
  return Number.isFinite(m.a + m.b + m.c + m.d + m.e + m.f)
    ? m
    : refuseValue('transform', m, 'a matrix with the numbers a to f');
}
