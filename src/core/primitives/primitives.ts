import { type Outline, outlineBounds } from '../geometry/outline.ts';
import { type Pen, strokeReach } from '../geometry/stroke.ts';
import { type Box, boxOfRect, inflate, type Rect } from '../math/box.ts';
import type { Matrix, Point } from '../math/matrix.ts';
import type { Renderer } from './renderer.ts';

export interface ColorStop {
  /** From 0 to 1. */
  readonly offset: number;
  readonly color: string;
}

export interface LinearGradient {
  readonly type: 'linear';
  readonly from: Point;
  readonly to: Point;
  readonly stops: readonly ColorStop[];
}

export interface RadialGradient {
  readonly type: 'radial';
  readonly center: Point;
  readonly radiusX: number;
  readonly radiusY: number;
  /** Degrees by which the ellipse is turned clockwise. */
  readonly rotation?: number;
  /** Where it starts, if not at the centre, and the share of the radii that it starts with. */
  readonly focus?: Point & { readonly size: number };
  readonly stops: readonly ColorStop[];
}

export interface ConicGradient {
  readonly type: 'conic';
  readonly center: Point;
  /** Degrees clockwise from straight up. */
  readonly angle: number;
  readonly stops: readonly ColorStop[];
}

export type Gradient = LinearGradient | RadialGradient | ConicGradient;

export interface Pattern {
  readonly type: 'pattern';
  readonly image: HTMLImageElement | HTMLCanvasElement;
  /** The top-left of one tile. */
  readonly origin: Point;
  readonly repeat: string;
  /** From the space of the tiles, which `origin` is in, to the primitive's. */
  readonly transform?: Matrix;
  /** From 0 to 1. Without it, the image is painted as it is. */
  readonly opacity?: number;
}

/** A resolved paint, in the space of its primitive. A string is a plain CSS colour. */
export type Paint = string | Gradient | Pattern;

/** The top of a list of paints, with the next one down. Renderers get each apart. @internal */
export type Layered = (Gradient | Pattern) & { readonly under?: Paint };

/** The lines of a CSS `text-decoration`, from the baseline of their text. @internal */
export interface Decoration {
  /** The top of each underline and overline, which lie under the letters. */
  readonly under: readonly number[];
  /** The top of a line through them. */
  readonly over: readonly number[];
  readonly style: string;
  readonly thickness: number;
  /** Without one, the lines take the text's own fill. */
  readonly color: Paint | null;
}

export interface Stroke extends Pen {
  readonly paint: Paint;
}

export interface PathPrimitive {
  readonly kind: 'path';
  readonly outline: Outline;
  readonly fill: Paint | null;
  readonly fillRule: CanvasFillRule;
  readonly stroke: Stroke | null;
}

/** One line of text. Its stroke lies under its fill, as an outline. */
export interface TextPrimitive {
  readonly kind: 'text';
  readonly text: string;
  /** The left end of the alphabetic baseline. */
  readonly x: number;
  readonly y: number;
  /** A CSS `font` shorthand. */
  readonly font: string;
  readonly letterSpacing: number;
  readonly direction: 'ltr' | 'rtl';
  readonly fill: Paint | null;
  readonly stroke: Stroke | null;
  /** The line's box, which takes the pointer. */
  readonly rect: Rect;
  /** Where the glyphs reach; italics and accents leave the line's box. */
  readonly ink: Box;
  /** Renderers get its lines as paths. @internal */
  readonly decoration?: Decoration;
}

export interface ImagePrimitive {
  readonly kind: 'image';
  readonly image: HTMLImageElement | HTMLCanvasElement;
  /** The part of the image to draw, in its own pixels. */
  readonly source: Rect;
  readonly rect: Rect;
  /** Whether it is smoothed as it is scaled. Without this, the frame's `pixelated` decides. */
  readonly smoothing?: boolean;
}

/** Something to draw: plain data in its element's space, never changed once made. */
export type Primitive = PathPrimitive | TextPrimitive | ImagePrimitive;

/** Many things with no element each, such as tiles or particles. Renderers get only its content. */
export interface Batch {
  readonly kind: 'batch';
  /** Around all that it can paint. */
  readonly bounds: Box;
  /** It is a box shadow, and so no part of a shape's geometry. @internal */
  readonly isShadow?: boolean;
  /** Draws at least what touches `areas`, which are in its own space. */
  render(renderer: Renderer, toDevice: Matrix, opacity: number, areas: readonly Box[]): void;
  /** Whether the pointer hits it at a point of its own space. Without this, it never does. */
  contains?(point: Point): boolean;
}

/** A primitive of a user's own, as `customPrimitive` makes it. */
export interface CustomPrimitive<Data = unknown> extends Batch {
  readonly name: string;
  readonly data: Data;
}

/** What an element's drawing is made of. */
export type Part = Primitive | Batch;

/**
 * An outline with the paint to fill it and to stroke it.
 *
 * @example
 * pathPrimitive(rectOutline(0, 0, 20, 20), 'red');
 */
export function pathPrimitive(
  outline: Outline,
  fill: Paint | null,
  stroke: Stroke | null = null,
  fillRule: CanvasFillRule = 'nonzero',
): PathPrimitive {
  return { kind: 'path', outline, fill, fillRule, stroke };
}

/**
 * A box around every pixel that the primitive can touch.
 *
 * @example
 * const { minX, maxX } = inkBounds(pathPrimitive(ellipseOutline(0, 0, 20), 'red'));
 */
export function inkBounds(primitive: Part): Box {
  if (primitive.kind === 'batch') return primitive.bounds;
  if (primitive.kind === 'image') return boxOfRect(primitive.rect);
  const outline = primitive.kind === 'path' ? primitive.outline : undefined;
  const bounds = primitive.kind === 'path' ? outlineBounds(primitive.outline) : primitive.ink;
  return primitive.stroke ? inflate(bounds, strokeReach(primitive.stroke, outline)) : bounds;
}
