import { memoize } from '../memoize.ts';
import { resolveClip } from './clip.ts';
import { parsePlacedGradient } from './placed-gradient.ts';
import { resolvePosition } from './position.ts';
import { parseCall, split, splitList } from './syntax.ts';
import { keyword, length, number, ratio, restrict, size, text, type ValueType } from './values.ts';

const UNIT_BOX = { x: 0, y: 0, width: 1, height: 1 };

/** Valid for every CSS property, but of no meaning here. */
const CSS_WIDE = /^(?:inherit|initial|unset|revert(?:-layer)?)$/i;

/** Text in CSS syntax. With `var()` in it, it is judged only once that has been replaced. */
function css(expected: string, test: (value: string) => boolean): ValueType<string> {
  return restrict(
    text,
    expected,
    memoize((value) => !CSS_WIDE.test(value) && (/\bvar\(/i.test(value) || test(value))),
  );
}

function valueOf(property: string): ValueType<string> {
  return css(`a CSS ${property}`, (value) => CSS.supports(property, value));
}

/** For keywords. The name in a `var()` keeps its case. */
function lowerCase(type: ValueType<string>): ValueType<string> {
  const parse = (value: unknown): string | undefined =>
    type.parse(value)?.replace(/^[\w-]+$/, (word) => word.toLowerCase());
  const parseText = memoize(parse);
  return {
    ...type,
    parse: (value) => (typeof value === 'string' ? parseText : parse)(value as string),
  };
}

/** Plain numbers stand for pixels in every attribute, which CSS does not allow. */
export function withPixelUnits(shadow: string): string {
  const withUnit = (word: string): string => (Number.isNaN(Number(word)) ? word : `${word}px`);
  return splitList(shadow)
    .map((item) => split(item).map(withUnit).join(' '))
    .join(', ');
}

/** As in CSS `background`, the first layer is on top, and only the last can be a colour. */
function isPaint(value: string): boolean {
  if (/^#(?:[\da-f]{3}){1,2}$/i.test(value)) return true;
  const layers = splitList(value);
  const last = layers.pop() ?? '';
  return layers.every(isImage) && (isImage(last) || CSS.supports('color', last));
}

function isImage(value: string): boolean {
  if (/^(?:none|child)$/i.test(value) || parsePlacedGradient(value)) return true;
  const [image = '', ...repeat] = split(value);
  const [name] = parseCall(image);
  return (
    CSS.supports('background-image', image) &&
    (name === 'url'
      ? /^(?:repeat(?:-[xy])?|no-repeat|)$/i.test(repeat.join())
      : !repeat.length && /^(?:repeating-)?(?:linear|radial|conic)-gradient$/.test(name))
  );
}

export const paint = lowerCase(css('a colour, a gradient, url() or none', isPaint));
export const color = valueOf('color');

/** Takes SVG's lists too, and gives whichever of the two comes first. */
export const paintOrder: ValueType<'normal' | 'fill' | 'stroke'> = {
  expected: 'normal, fill or stroke',
  parse(value) {
    const order = text.parse(value)?.toLowerCase() ?? '';
    if (order === 'normal') return order;
    if (!/^(?:(?:fill|stroke|markers)(?:\s+|$)){1,3}$/.test(order)) return;
    return /fill|stroke/.exec(order)?.[0] === 'stroke' ? 'stroke' : 'fill';
  },
};

export const shadow = css('shadows such as "2 2 4 gray", or none', (value) =>
  CSS.supports('box-shadow', withPixelUnits(value)),
);

export const filter = css(
  'CSS filter functions such as blur(2px), or none',
  (value) => CSS.supports('filter', value) && !/url\(/i.test(value),
);

export const cursor = lowerCase(valueOf('cursor'));
export const fontFamily = valueOf('font-family');
export const fontStyle = lowerCase(valueOf('font-style'));
export const blend = lowerCase(valueOf('mix-blend-mode'));

export const fontVariant = keyword('normal', 'small-caps');
export const textTransform = keyword('none', 'uppercase', 'lowercase', 'capitalize');

/** Where `text-decoration` names only the lines, as in WebKit, the prefixed one takes the rest but a thickness. */
function isPrefixedDecoration(value: string): boolean {
  const words = split(value);
  const thickness = words.findIndex((word) => CSS.supports('text-decoration-thickness', word));
  return CSS.supports('-webkit-text-decoration', words.filter((_, i) => i !== thickness).join(' '));
}

export const textDecoration = css(
  'a CSS text-decoration',
  (value) =>
    CSS.supports('text-decoration', withPixelUnits(value)) ||
    isPrefixedDecoration(withPixelUnits(value)),
);

export const letterSpacing: ValueType<number> = {
  ...length,
  expected: `normal, or ${length.expected}`,
  parse: (value) => (text.parse(value)?.toLowerCase() === 'normal' ? 0 : length.parse(value)),
};

export const fontWeight: ValueType<number> = {
  expected: 'normal, bold or a number from 1 to 1000',
  parse(value) {
    const word = text.parse(value)?.toLowerCase();
    const weight = word === 'normal' ? 400 : word === 'bold' ? 700 : number.parse(value);
    return weight && weight >= 1 && weight <= 1000 ? weight : undefined;
  },
};

/** A number is a multiple of the font size, as in CSS; the other forms stay text. */
export const lineHeight: ValueType<number | string> = {
  expected: 'normal, a multiple of the font size, or a length in px',
  parse(value) {
    const word = text.parse(value)?.toLowerCase();
    if (word === 'normal' || (word?.endsWith('px') && size.parse(word) !== undefined)) return word;
    const multiple = ratio.parse(value);
    return multiple !== undefined && multiple >= 0 ? multiple : undefined;
  },
};

/** The longhands of a `font` shorthand; `undefined` if it is not one with a size in px. */
export const expandFont = memoize((shorthand) => {
  const { style } = document.createElement('i');
  style.font = shorthand;
  const font = {
    fontFamily: style.fontFamily,
    fontSize: size.parse(style.fontSize),
    fontWeight: fontWeight.parse(style.fontWeight),
    fontStyle: style.fontStyle,
    fontVariant: fontVariant.parse(style.fontVariantCaps) ?? 'normal',
    lineHeight: lineHeight.parse(style.lineHeight),
  };
  return Object.values(font).includes(undefined) ? undefined : font;
});

export const font = css('a font such as "bold 16px serif"', (value) => !!expandFont(value));

export const origin: ValueType<string> = {
  expected: 'a position such as center, "100% 0" or "10 20"',
  parse(value) {
    const position = (text.parse(value) ?? String(length.parse(value) ?? '')).toLowerCase();
    const { x, y } = resolvePosition(split(position), UNIT_BOX);
    return position && Number.isFinite(x + y) ? position : undefined;
  },
};

/** An empty `clip` stands for the element's own outline. */
export const clip: ValueType<string> = {
  expected: 'a CSS shape such as circle(), inset(), xywh(), polygon() or path()',
  parse(value) {
    const shape = typeof value === 'boolean' ? (value ? '' : 'none') : text.parse(value);
    if (shape?.toLowerCase() === 'none') return 'none';
    return shape === '' || (shape && resolveClip(shape, UNIT_BOX)) ? shape : undefined;
  },
};
