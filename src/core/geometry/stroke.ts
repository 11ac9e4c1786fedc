import type { Outline } from './outline.ts';

/** The geometry of a stroke. */
export interface Pen {
  readonly width: number;
  readonly cap: CanvasLineCap;
  readonly join: CanvasLineJoin;
  readonly dash: readonly number[];
  readonly dashOffset: number;
  /** How many widths long a mitred corner can be. Without it, 4. */
  readonly miterLimit?: number;
}

/**
 * A pen with round ends and corners, and no dashes.
 *
 * @example
 * const ring = pathPrimitive(outline, null, { ...solidPen(2), paint: 'teal' });
 */
export function solidPen(width: number): Pen {
  return { width, cap: 'round', join: 'round', dash: [], dashOffset: 0 };
}

/**
 * A pen with its width and dashes scaled.
 *
 * @example
 * scalePen(solidPen(2), 3).width; // 6
 */
export function scalePen(pen: Pen, scale: number): Pen {
  const dash = pen.dash.map((length) => length * scale);
  return { ...pen, width: pen.width * scale, dash, dashOffset: pen.dashOffset * scale };
}

/** SVG's default, so that both draw the same corners. */
export const MITER_LIMIT = 4;

/**
 * How far a stroke can reach beyond the bounds of its outline, or of text if none is given.
 *
 * @example
 * strokeReach(solidPen(4), outline); // 2
 */
export function strokeReach(pen: Pen, outline?: Outline): number {
  const { width, cap, join, miterLimit = MITER_LIMIT } = pen;
  const mitred = join === 'miter' && (!outline || outline.type === 'path');
  return (width / 2) * Math.max(mitred ? miterLimit : 1, cap === 'square' ? Math.SQRT2 : 1);
}

export function applyPen(context: CanvasPathDrawingStyles, pen: Pen): void {
  context.lineWidth = pen.width;
  context.lineCap = pen.cap;
  context.lineJoin = pen.join;
  context.miterLimit = pen.miterLimit ?? MITER_LIMIT;
  context.lineDashOffset = pen.dashOffset;
  context.setLineDash(pen.dash);
}
