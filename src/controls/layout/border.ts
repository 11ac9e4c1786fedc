import {
  cornerRadii,
  cssTypes,
  type DrawContext,
  evaluate,
  LENGTH_UNITS,
  outlineBounds,
  pathPrimitive,
  type PathOutline,
  type Primitive,
  rectOutline,
  type RectOutline,
  split,
  toPathOutline,
  type ValueType,
} from '../../core/extension.ts';

export interface Border {
  readonly width: number;
  readonly style: string;
  readonly color: string;
}

const NAMED_WIDTHS = new Map(Object.entries({ thin: 1, medium: 3, thick: 5 }));
const STYLES = ['none', 'solid', 'dashed', 'dotted'];

const widthOf = (word: string): number => NAMED_WIDTHS.get(word) ?? evaluate(word, LENGTH_UNITS);

/** The CSS `border` shorthand. A width with no style, of which CSS draws nothing, is refused. */
export const borders: ValueType<Border> = {
  expected: 'a width, one of solid, dashed or dotted, and a colour, such as "1px solid gray"',
  parse(value) {
    const words = split(String(value).toLowerCase());
    const widths = words.filter((word) => Number.isFinite(widthOf(word)));
    const styles = words.filter((word) => STYLES.includes(word));
    const colors = words.filter((word) => !widths.includes(word) && !styles.includes(word));
    if (widths.length > 1 || styles.length > 1 || colors.length > 1) return;
    const width = widthOf(widths[0] ?? 'medium');
    const [style = width && words.length ? undefined : 'none'] = styles;
    const color = cssTypes.color.parse(colors[0] ?? 'currentcolor');
    if (!style || !color || width < 0) return;
    return { width: style === 'none' ? 0 : width, style, color };
  },
};

/** Draws a border inside the edge of a box. */
export function drawBorder(
  border: Border | undefined,
  box: RectOutline,
  context: DrawContext,
): Primitive[] {
  const paint = border?.width && context.paint(border.color, outlineBounds(box));
  if (!paint) return [];
  const { width, style } = border;
  if (2 * width >= Math.min(box.width, box.height)) return [pathPrimitive(box, paint)];
  // A stroke is quicker to draw, but cannot turn a corner that is tighter than half its width.
  if (style === 'solid' && box.radii?.some((radius) => radius > 0 && radius <= width / 2))
    return [pathPrimitive(ring(box, width), paint, null, 'evenodd')];
  const dash = { dashed: [3 * width, 2 * width], dotted: [0, 2 * width] }[style] ?? [];
  const cap = style === 'dotted' ? 'round' : 'butt';
  const stroke = { paint, width, cap, join: 'miter', dash, dashOffset: 0 } as const;
  return [pathPrimitive(inset(box, width / 2), null, stroke)];
}

function inset(box: RectOutline, by: number): RectOutline {
  const radii = box.radii ? cornerRadii(box).map((radius) => Math.max(0, radius - by)) : 0;
  return rectOutline(box.x + by, box.y + by, box.width - 2 * by, box.height - 2 * by, radii);
}

function ring(box: RectOutline, width: number): PathOutline {
  const [outer, inner] = [toPathOutline(box), toPathOutline(inset(box, width))];
  const coordinates = [...outer.coordinates, ...inner.coordinates];
  return { ...outer, verbs: outer.verbs + inner.verbs, coordinates };
}
