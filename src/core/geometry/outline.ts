import { box, type Box, boxOfRect, type Rect, rectOfBox } from '../math/box.ts';

export interface RectOutline extends Rect {
  readonly type: 'rect';
  /** One to four corner radii, in the order of CSS `border-radius`; `null` for square corners. */
  readonly radii: readonly number[] | null;
}

export interface EllipseOutline {
  readonly type: 'ellipse';
  readonly x: number;
  readonly y: number;
  readonly radiusX: number;
  readonly radiusY: number;
}

export interface PathOutline {
  readonly type: 'path';
  /** One letter a step. `M` and `L` take one point, `C` three and `Z` none. */
  readonly verbs: string;
  /** Absolute x and y of every point, in order. */
  readonly coordinates: readonly number[];
  readonly bounds: Box;
}

/** How many coordinates each verb takes. */
export const COORDINATES: Record<string, number> = { M: 2, L: 2, C: 6, Z: 0 };

/** A shape's geometry as plain data. Outlines are never changed once made. */
export type Outline = RectOutline | EllipseOutline | PathOutline;

/**
 * A rectangle whose top-left is at `x`, `y`, with one to four corner radii.
 *
 * @example
 * const card = rectOutline(0, 0, 120, 80, 8);
 */
export function rectOutline(
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number | readonly number[] = 0,
): RectOutline {
  const radii = typeof radius === 'number' ? (radius ? [radius] : null) : radius;
  return { type: 'rect', x, y, width, height, radii };
}

/**
 * The rectangle of a box, with one to four corner radii.
 *
 * @example
 * boxOutline(box(10, 10, 50, 30), 4).width; // 40
 */
export function boxOutline(bounds: Box, radius?: number | readonly number[]): RectOutline {
  const { x, y, width, height } = rectOfBox(bounds);
  return rectOutline(x, y, width, height, radius);
}

/** A box with the corners of an outline that has grown by some px. */
export function roundedLike(outline: Outline | undefined, bounds: Box, growth = 0): RectOutline {
  const radii =
    outline?.type === 'ellipse' ? [outline.radiusX] : outline?.type === 'rect' && outline.radii;
  return boxOutline(
    bounds,
    (radii || [0]).map((radius) => Math.max(0, radius + growth)),
  );
}

/**
 * An ellipse about the centre `x`, `y`.
 *
 * @example
 * const circle = ellipseOutline(0, 0, 20);
 */
export function ellipseOutline(
  x: number,
  y: number,
  radiusX: number,
  radiusY: number = radiusX,
): EllipseOutline {
  return { type: 'ellipse', x, y, radiusX, radiusY };
}

/**
 * A box around an outline, with no room for a stroke.
 *
 * @example
 * outlineBounds(ellipseOutline(0, 0, 20)).maxX; // 20
 */
export function outlineBounds(outline: Outline): Box {
  if (outline.type === 'rect') return boxOfRect(outline);
  if (outline.type === 'path') return outline.bounds;
  const { x, y, radiusX, radiusY } = outline;
  return box(x - radiusX, y - radiusY, x + radiusX, y + radiusY);
}

/**
 * As in SVG, a rectangle or ellipse without area draws nothing, not even its stroke.
 *
 * @example
 * isDegenerate(rectOutline(0, 0, 20, 0)); // true
 */
export function isDegenerate(outline: Outline): boolean {
  if (outline.type === 'path') return !outline.verbs;
  return outline.type === 'rect'
    ? !(outline.width > 0 && outline.height > 0)
    : !(outline.radiusX > 0 && outline.radiusY > 0);
}
