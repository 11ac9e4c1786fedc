import {
  boxOfRect,
  type DrawContext,
  type Outline,
  outlineBounds,
  pathPrimitive,
  placeText,
  type Primitive,
  type Size,
  solidPen,
  type Style,
  type TextAlign,
} from '../../core/extension.ts';
import { moveOutline } from './move-outline.ts';

/** Paints are written as in attributes, though without `var()`. */
export interface OutlineShape {
  readonly outline: Outline;
  readonly fill?: string;
  readonly stroke?: string;
  readonly strokeWidth?: number;
  /** The focus ring goes around this shape. */
  readonly focus?: boolean;
}

/** Text, cut with an ellipsis at `width`. `y` is its middle. */
export interface TextShape {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  /** How many lines it can wrap to; one by default. */
  readonly maxLines?: number;
  readonly align?: TextAlign;
  readonly fill?: string;
  readonly font?: Partial<Style>;
}

export type Shape = OutlineShape | TextShape;

/** Draws shapes that were placed for left-to-right text; under `dir="rtl"` they change sides. */
export function drawShapes(
  shapes: readonly Shape[],
  { width }: Size,
  context: DrawContext,
): { primitives: Primitive[]; focus?: Outline } {
  const mirrored = context.style.direction === 'rtl';
  let focus: Outline | undefined;
  const primitives = shapes.flatMap((shape): Primitive | Primitive[] => {
    if ('text' in shape) {
      const { text, align = 'start', fill = context.style.text, font, maxLines = 1 } = shape;
      const block = context.text(text, { width: Math.max(0, shape.width), maxLines, font });
      const x = mirrored ? width - shape.x - shape.width : shape.x;
      const frame = { x, y: Math.round(shape.y - block.height / 2), width: shape.width };
      const paint = context.paint(fill, boxOfRect({ ...frame, height: block.height }));
      return placeText(block, frame, align, paint);
    }
    const { minX, maxX } = outlineBounds(shape.outline);
    const outline = mirrored ? moveOutline(shape.outline, width - maxX - minX, 0) : shape.outline;
    if (shape.focus) focus = outline;
    const bounds = outlineBounds(outline);
    const paint = context.paint(shape.stroke ?? '', bounds);
    const stroke = paint ? { ...solidPen(shape.strokeWidth ?? 1), paint } : null;
    return pathPrimitive(outline, context.paint(shape.fill ?? '', bounds), stroke);
  });
  return { primitives, focus };
}
