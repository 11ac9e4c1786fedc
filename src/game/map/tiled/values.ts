import type { Point } from '../../../core/extension.ts';
import { badField, type Fields, isFields, numberIn } from '../../assets/fields.ts';
import type { MapProperties } from '../tile.ts';

/** JSON has `true` and `false` where XML has 1 and 0. */
export const flagIn = (fields: Fields, key: string, fallback = false): boolean =>
  !!Number(fields[key] ?? fallback);

/** Two fields such as `offsetx` and `offsety`. */
export const pairIn = (fields: Fields, prefix: string, fallback: number): Point => ({
  x: numberIn(fields, `${prefix}x`, fallback),
  y: numberIn(fields, `${prefix}y`, fallback),
});

/** Red, green, blue and alpha, each to 255. Tiled writes alpha first. */
export function colorIn(fields: Fields, key: string): number[] | undefined {
  if (!fields[key]) return;
  const [, alpha = 'ff', ...rest] =
    /^#?([\da-f]{2})?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(fields[key]) ?? [];
  if (!rest.length) throw badField(key, fields[key], 'a colour such as #ff8800');
  return [...rest, alpha].map((hex) => parseInt(hex, 16));
}

export const cssColor = ([r, g, b, alpha]: readonly number[]): string =>
  `rgb(${r} ${g} ${b} / ${alpha / 255})`;

/** Tiled 1.9 alone calls it `class`. */
export const typeOf = (fields: Fields): string => String(fields.type || fields.class || '');

export function propertiesOf({ properties }: Fields): MapProperties {
  // Before Tiled 1.2 they were an object already.
  if (!Array.isArray(properties)) return isFields(properties) ? properties : {};
  const valueOf = ({ type, value }: Fields): unknown =>
    type === 'list' ? value.map(valueOf) : value;
  return Object.fromEntries(properties.filter(isFields).map((one) => [one.name, valueOf(one)]));
}
