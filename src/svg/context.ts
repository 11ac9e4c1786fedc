import {
  type Box,
  cssMatrix,
  IDENTITY,
  isEmpty,
  type Matrix,
  multiply,
  parseTransform,
  pivotOf,
  type Rect,
  rectOfBox,
  type Size,
} from '../core/extension.ts';
import { type Plan, translation } from './plan.ts';
import type { Item, Sandbox } from './sandbox.ts';
import type { Source } from './source.ts';
import { wholeOf } from './viewport.ts';

/** An image of the file that may be shown, and has loaded. */
export interface LoadedImage extends Size {
  readonly url: string;
}

/** What all the steps of one import share. */
export interface Job {
  readonly sandbox: Sandbox;
  readonly images: ReadonlyMap<Source, LoadedImage>;
  /** What links count from. */
  readonly base: string;
  skip(source: Source, reason: string): void;
  convert(item: Item, context: Context): Plan | undefined;
  /** Converts the children of a mask or its like. Gives nothing if that leads back to itself. */
  contentOf(definition: Item, context: Context): Plan[] | undefined;
}

/** What an element has from those around it. */
export interface Context {
  readonly job: Job;
  /** What percentages refer to. */
  readonly viewport: Size;
  /** The paint attributes that it would inherit from the elements that are made around it. */
  readonly inherited: Readonly<Record<string, string | number | undefined>>;
  /** The elements that references have led through to get here. Inside one, all is a copy. */
  readonly trail: readonly Source[];
  readonly inClipPath?: boolean;
  /** What `context-fill` and `context-stroke` stand for. */
  readonly contextPaints?: { readonly fill: string; readonly stroke: string };
}

/** One of an element's lengths in px; `undefined` if it is not set, or is not valid. */
export function lengthOf(item: Item, name: string, { job, viewport }: Context): number | undefined {
  return job.sandbox.toPixels(job.sandbox.valueOf(item, name), wholeOf(name, viewport), item);
}

/** The rectangle of a mask or a filter, which is by default a tenth larger all round than `bounds`. */
export function regionOf(item: Item, units: string, bounds: Box, context: Context): Rect {
  const boxed = item.source.attributes.get(units) !== 'userSpaceOnUse';
  const viewport = boxed ? { width: 1, height: 1 } : context.viewport;
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map(
    (name, i) =>
      lengthOf(item, name, { ...context, viewport }) ??
      wholeOf(name, viewport) * (i < 2 ? -0.1 : 1.2),
  );
  return boxed ? withinBox({ x, y, width, height }, bounds) : { x, y, width, height };
}

/** A rectangle that is given in shares of a box. */
export function withinBox({ x, y, width, height }: Rect, bounds: Box): Rect {
  const unit = rectOf(bounds);
  return {
    x: unit.x + x * unit.width,
    y: unit.y + y * unit.height,
    width: width * unit.width,
    height: height * unit.height,
  };
}

export const rectOf = (bounds: Box): Rect =>
  isEmpty(bounds) ? { x: 0, y: 0, width: 0, height: 0 } : rectOfBox(bounds);

/** An element's transform about its origin, from CSS or else from an attribute. */
export function transformOf(item: Item, bounds: Box, context: Context, name = 'transform'): Matrix {
  const { sandbox } = context.job;
  const css = sandbox.cssValueOf(item, 'transform');
  const list = item.source.attributes.get(name);
  if (!css && !list) return IDENTITY;
  const own = /fill|content|stroke|border/.test(sandbox.cssValueOf(item, 'transform-box') ?? '');
  const reference = own ? rectOf(bounds) : { ...context.viewport, x: 0, y: 0 };
  const transform = css ? fromCss(css, reference) : parseTransform(list!);
  if (!transform) context.job.skip(item.source, `its ${name} is not valid`);
  const { x, y } = pivotOf(sandbox.valueOf(item, 'transform-origin') ?? '0 0', reference);
  if (!transform || !(x || y) || Number.isNaN(x + y)) return transform ?? IDENTITY;
  return multiply(multiply(translation(x, y), transform), translation(-x, -y));
}

function fromCss(list: string, reference: Size): Matrix | undefined {
  try {
    return cssMatrix(new Map([['transform', list]]), reference, { x: 0, y: 0 });
  } catch {
    return undefined;
  }
}
