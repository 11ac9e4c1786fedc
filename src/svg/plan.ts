import {
  box,
  type Box,
  boxOfRect,
  IDENTITY,
  include,
  intersection,
  matrix,
  type Matrix,
  multiply,
  type PathOutline,
  type Point,
  type Rect,
  transformBox,
} from '../core/extension.ts';

/** An element to make, as plain data, so that one import serves any number of copies. */
export interface Plan {
  /** Its tag, without the prefix. */
  readonly kind: string;
  /** From its user space, which all its boxes and children are in, to its parent's. */
  matrix: Matrix;
  /** Where in that space its `x` and `y` lie. */
  origin?: Point;
  readonly attributes: Record<string, string | number>;
  children: Plan[];
  text?: string;
  /** What its `d` comes to. */
  outline?: PathOutline;
  /** Its geometry, as `getBBox()` gives it in SVG. */
  box: Box;
  /** All that it can paint. */
  ink: Box;
}

export function plan(kind: string, attributes: Plan['attributes'] = {}, bounds = box()): Plan {
  return { kind, matrix: IDENTITY, attributes, children: [], box: bounds, ink: bounds };
}

/** Gives a plan its children, each under one more transform, and the boxes around them. */
export function hold(holder: Plan, children: Plan[], transform?: Matrix): Plan {
  holder.children = children;
  [holder.box, holder.ink] = [box(), box()];
  for (const child of children) {
    if (transform) child.matrix = multiply(transform, child.matrix);
    if ('hidden' in child.attributes) continue;
    include(holder.box, transformBox(child.matrix, child.box));
    include(holder.ink, transformBox(child.matrix, child.ink));
  }
  return holder;
}

export function rectPlan({ x, y, width, height }: Rect): Plan {
  const bounds = boxOfRect({ x, y, width, height });
  return { ...plan('rect', { width, height }, bounds), origin: { x, y } };
}

/** Rounding must not make a drawing that fits its box need a clip. */
const SLACK = 1e-4;

export function liesIn({ minX, minY, maxX, maxY }: Box, outer: Box): boolean {
  const slack = SLACK * (outer.maxX - outer.minX + outer.maxY - outer.minY);
  return (
    Math.max(outer.minX - minX, outer.minY - minY, maxX - outer.maxX, maxY - outer.maxY) <= slack
  );
}

/** Cuts a plan to a rectangle of its user space, unless all of it lies inside. */
export function clipTo(clipped: Plan, rect: Rect): void {
  if (liesIn(clipped.ink, boxOfRect(rect))) return;
  clipped.children.push(hold(plan('clip-path'), [rectPlan(rect)]));
  clipped.ink = intersection(clipped.ink, boxOfRect(rect));
}

export const translation = (x: number, y: number): Matrix => matrix(1, 0, 0, 1, x, y);

/** From the unit square to a rectangle. */
export const unitMatrix = ({ x, y, width, height }: Rect): Matrix =>
  matrix(width, 0, 0, height, x, y);

/** Short in markup, and finer than a rasteriser's floats. */
export const tidy = (value: number): number =>
  Number.isInteger(value) ? value || 0 : Math.abs(value) < 1e-10 ? 0 : Number(value.toPrecision(9));
