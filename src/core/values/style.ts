import * as cssTypes from './css-values.ts';
import {
  dashes,
  keyword,
  length,
  number,
  radii,
  ratio,
  restrict,
  size,
  type ValueType,
} from './values.ts';

const pointerEvents = keyword('auto', 'none', 'all', 'fill', 'stroke', 'bounding-box');

/** The values of CSS `mix-blend-mode`. */
export type Blend =
  | Exclude<
      GlobalCompositeOperation,
      `${'source' | 'destination'}-${string}` | 'copy' | 'xor' | 'lighter'
    >
  | 'normal'
  | 'plus-lighter';
export type PointerEvents = NonNullable<ReturnType<typeof pointerEvents.parse>>;

/** What the cascade gives an element. Elements with the same values share one object. */
export interface Style {
  /** Empty while nothing has set it, which is not the same as `none`. */
  fill: string;
  fillOpacity: number;
  stroke: string;
  strokeOpacity: number;
  strokeWidth: number;
  strokeDash: readonly number[];
  strokeDashOffset: number;
  strokeCap: CanvasLineCap;
  strokeJoin: CanvasLineJoin;
  strokeMiterlimit: number;
  /** Which is painted first. `normal` is a shape's fill, and the stroke of text. */
  paintOrder: 'normal' | 'fill' | 'stroke';
  fillRule: CanvasFillRule;
  opacity: number;
  blend: Blend;
  shadow: string;
  filter: string;
  fontFamily: string;
  fontSize: number;
  fontWeight: number;
  fontStyle: string;
  fontVariant: 'normal' | 'small-caps';
  lineHeight: number | string;
  letterSpacing: number;
  textTransform: 'none' | 'uppercase' | 'lowercase' | 'capitalize';
  /** The element's language. It is looked up only for `textTransform`. @internal */
  lang?: string;
  /** As the CSS shorthand. */
  textDecoration: string;
  visibility: 'visible' | 'hidden';
  /** Of a canvas or a layout. */
  background: string;
  cursor: string;
  pointerEvents: PointerEvents;
  hitTolerance: number;
  accent: string;
  onAccent: string;
  danger: string;
  surface: string;
  text: string;
  border: string;
  radius: number | readonly number[];
  /** These three stand in for attributes of the same names, which have defaults of their own. */
  gap: number | readonly number[] | undefined;
  padding: number | readonly number[] | undefined;
  cornerRadius: number | readonly number[] | undefined;
  /** Of buttons and fields. While this or one of the next three is unset, each control has its own. */
  controlHeight?: number;
  /** Between a control's side and its text. */
  controlPadding?: number;
  /** Between a checkbox, radio button or switch and its label. */
  controlGap?: number;
  /** Of the box of a checkbox, the disc of a radio button and the thumb of a slider. */
  controlSize?: number;
  /** Of the focus ring. Empty stands for the accent. */
  ringColor: string;
  ringWidth: number;
  /** Between the ring and what it goes around. */
  ringOffset: number;
  /** The CSS `color`, `direction` and `display` of the element. */
  color: string;
  direction: 'ltr' | 'rtl';
  display: string;
  /** Changes whenever the same colour text could come to mean another colour. */
  scheme: string;
}

/** Values from one source: an element's attributes, or the CSS rules on it. */
export type Declarations = Partial<Style> & { font?: string };

/** These apply to an element as a whole, so its children start afresh. */
export const NOT_INHERITED = {
  opacity: 1,
  blend: 'normal',
  shadow: 'none',
  filter: 'none',
  background: 'none',
  cursor: 'auto',
  display: '',
} satisfies Partial<Style>;

const LIGHT_THEME = {
  accent: '#3b62e0',
  onAccent: '#ffffff',
  danger: '#d12e3c',
  surface: '#ffffff',
  border: '#c3c8d4',
};

export const DARK_THEME = {
  accent: '#7f9cff',
  onAccent: '#10131c',
  danger: '#ff8791',
  surface: '#252935',
  border: '#4c5366',
};

export const FORCED_THEME = {
  accent: 'Highlight',
  onAccent: 'HighlightText',
  danger: 'Highlight',
  surface: 'ButtonFace',
  border: 'ButtonText',
  text: 'CanvasText',
};

export const INITIAL_STYLE: Readonly<Style> = {
  fill: '',
  fillOpacity: 1,
  stroke: '',
  strokeOpacity: 1,
  strokeWidth: 1,
  strokeDash: [],
  strokeDashOffset: 0,
  strokeCap: 'butt',
  strokeJoin: 'miter',
  strokeMiterlimit: 4,
  paintOrder: 'normal',
  fillRule: 'nonzero',
  fontFamily: 'sans-serif',
  fontSize: 16,
  fontWeight: 400,
  fontStyle: 'normal',
  fontVariant: 'normal',
  lineHeight: 'normal',
  letterSpacing: 0,
  textTransform: 'none',
  textDecoration: 'none',
  visibility: 'visible',
  pointerEvents: 'auto',
  hitTolerance: 0,
  text: 'currentColor',
  radius: 6,
  gap: undefined,
  padding: undefined,
  cornerRadius: undefined,
  // `sameStyle` compares only the keys that are there.
  controlHeight: undefined,
  controlPadding: undefined,
  controlGap: undefined,
  controlSize: undefined,
  ringColor: '',
  ringWidth: 2,
  ringOffset: 2,
  color: '#000',
  direction: 'ltr',
  scheme: '',
  ...LIGHT_THEME,
  ...NOT_INHERITED,
};

/** Everything that has a custom property: `strokeWidth` has `--nc-stroke-width`. */
export const THEMED = {
  fill: cssTypes.paint,
  fillOpacity: ratio,
  stroke: cssTypes.paint,
  strokeOpacity: ratio,
  strokeWidth: size,
  strokeDash: dashes,
  strokeDashOffset: length,
  strokeCap: keyword('butt', 'round', 'square'),
  strokeJoin: keyword('miter', 'round', 'bevel'),
  strokeMiterlimit: restrict(number, 'a number of 1 or more', (limit) => limit >= 1),
  paintOrder: cssTypes.paintOrder,
  fillRule: keyword('nonzero', 'evenodd'),
  opacity: ratio,
  blend: cssTypes.blend as ValueType<Blend>,
  shadow: cssTypes.shadow,
  filter: cssTypes.filter,
  font: cssTypes.font,
  fontFamily: cssTypes.fontFamily,
  fontSize: size,
  fontWeight: cssTypes.fontWeight,
  fontStyle: cssTypes.fontStyle,
  fontVariant: cssTypes.fontVariant,
  lineHeight: cssTypes.lineHeight,
  letterSpacing: cssTypes.letterSpacing,
  textTransform: cssTypes.textTransform,
  textDecoration: cssTypes.textDecoration,
  visibility: keyword('visible', 'hidden'),
  background: cssTypes.paint,
  cursor: cssTypes.cursor,
  pointerEvents,
  hitTolerance: size,
  accent: cssTypes.color,
  onAccent: cssTypes.color,
  danger: cssTypes.color,
  surface: cssTypes.paint,
  text: cssTypes.color,
  border: cssTypes.color,
  radius: radii,
  gap: radii,
  padding: radii,
  cornerRadius: radii,
  controlHeight: size,
  controlPadding: size,
  controlGap: size,
  controlSize: size,
  ringColor: cssTypes.color,
  ringWidth: size,
  ringOffset: length,
} satisfies { [Name in keyof Declarations]: ValueType<Declarations[Name]> };

export type ThemedName = keyof typeof THEMED;

/**
 * The attribute's name for a property's.
 *
 * @example
 * kebabCase('strokeWidth'); // 'stroke-width'
 */
export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/**
 * Whether two styles have the same values.
 *
 * @example
 * sameStyle(INITIAL_STYLE, { ...INITIAL_STYLE }); // true
 */
export function sameStyle(a: Style, b: Style): boolean {
  if (a === b) return true;
  for (const name in a) {
    const [x, y] = [a[name as keyof Style], b[name as keyof Style]];
    if (x !== y && !(Array.isArray(x) && String(x) === String(y))) return false;
  }
  return true;
}
