import {
  box,
  boxOfRect,
  ellipseOutline,
  messageOf,
  parseCall,
  PathBuilder,
  type PathOutline,
  polylineOutline,
  type Rect,
  rectOutline,
  toPathOutline,
  tracePathData,
  unquote,
} from '../core/extension.ts';
import { type Context, lengthOf } from './context.ts';
import { clipTo, plan, type Plan, rectPlan, tidy } from './plan.ts';
import type { Item } from './sandbox.ts';
import { fitViewBox, numbersIn } from './viewport.ts';

/** Each gives a shape's geometry, or nothing where SVG draws none. */
export const SHAPES = new Map<string, (item: Item, context: Context) => Plan | undefined>([
  ['path', path],
  ['rect', rect],
  ['circle', ellipse],
  ['ellipse', ellipse],
  ['line', line],
  ['polyline', poly],
  ['polygon', poly],
]);

const lengths = (item: Item, context: Context, ...names: string[]): number[] =>
  names.map((name) => lengthOf(item, name, context) ?? 0);

/** As in SVG, a path is drawn up to its first error. */
export function pathPlan(data: string, onError?: (problem: string) => void): Plan | undefined {
  const builder = new PathBuilder();
  let [d, valid] = [data.trim(), 0];
  try {
    tracePathData(d, builder, (end) => (valid = end));
  } catch (error) {
    onError?.(messageOf(error));
    d = d.slice(0, valid);
  }
  const outline = builder.build();
  return d ? { ...plan('path', { d }, outline.bounds), outline } : undefined;
}

export function toPathData({
  verbs,
  coordinates,
}: Pick<PathOutline, 'verbs' | 'coordinates'>): string {
  let next = 0;
  return verbs.replace(/[MLC]/g, (verb) => {
    const numbers = coordinates.slice(next, (next += verb === 'C' ? 6 : 2));
    return verb + numbers.map(tidy).join(' ');
  });
}

/** SVG draws the caps of a subpath with no length, and a canvas does not. So each is given a little. */
export function showDots(shape: Plan): void {
  const { verbs, coordinates, bounds } = shape.outline!;
  if (shape.kind === 'line' && !isDot(coordinates)) return;
  const tiny = 1e-5 * Math.max(1, ...Object.values(bounds).map(Math.abs));
  if (shape.kind === 'line') return void (shape.attributes.x2 = coordinates[2] + tiny);
  if (shape.kind !== 'path') return;
  let [next, found] = [0, false];
  const subpaths = verbs.split(/(?=M)/).map((steps) => {
    const count = 2 * steps.replaceAll('Z', '').replaceAll('C', 'LLL').length;
    const points = coordinates.slice(next, (next += count));
    if (steps === 'M' || !isDot(points)) return { verbs: steps, coordinates: points };
    found = true;
    return { verbs: 'ML', coordinates: [points[0], points[1], points[0] + tiny, points[1]] };
  });
  if (!found) return;
  const { attributes, outline } = pathPlan(subpaths.map(toPathData).join(''))!;
  [shape.attributes.d, shape.outline] = [attributes.d, outline];
}

const isDot = (points: readonly number[]): boolean => points.every((n, i) => n === points[i % 2]);

function path(item: Item, { job }: Context): Plan | undefined {
  const css = job.sandbox.cssValueOf(item, 'd');
  const data = css ? unquote(parseCall(css)[1]) : (item.source.attributes.get('d') ?? '');
  return pathPlan(data, (problem) => job.skip(item.source, `the rest of its d: ${problem}`));
}

/** A radius that is missing or negative takes the other's value. */
function radiiOf(item: Item, context: Context): [number, number] {
  const [rx, ry] = ['rx', 'ry'].map((name) => lengthOf(item, name, context) ?? -1);
  return [Math.max(0, rx < 0 ? ry : rx), Math.max(0, ry < 0 ? rx : ry)];
}

function rect(item: Item, context: Context): Plan | undefined {
  const [x, y, width, height] = lengths(item, context, 'x', 'y', 'width', 'height');
  if (!(width > 0 && height > 0)) return;
  const radii = radiiOf(item, context);
  const [rx, ry] = [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)];
  const shape = rectPlan({ x, y, width, height });
  shape.outline = toPathOutline(rectOutline(x, y, width, height, ry && rx));
  if (!rx || !ry) return shape;
  shape.attributes['corner-radius'] = rx;
  if (rx === ry) return shape;
  // An `<nc-rect>` has no oval corners.
  const arc = (dx: number, dy: number): string => `a${rx} ${ry} 0 0 1 ${dx * rx} ${dy * ry}`;
  const [across, down] = [width - 2 * rx, height - 2 * ry];
  return pathPlan(
    `M${x + rx} ${y}h${across}${arc(1, 1)}v${down}${arc(-1, 1)}h${-across}${arc(-1, -1)}v${-down}${arc(1, -1)}z`,
  );
}

function ellipse(item: Item, context: Context): Plan | undefined {
  const [x, y, radius] = lengths(item, context, 'cx', 'cy', 'r');
  const { tag } = item.source;
  const [rx, ry] = tag === 'circle' ? [radius, radius] : radiiOf(item, context);
  if (!(rx > 0 && ry > 0)) return;
  const sizes: Plan['attributes'] =
    tag === 'circle' ? { radius } : { 'radius-x': rx, 'radius-y': ry };
  const outline = toPathOutline(ellipseOutline(x, y, rx, ry));
  return { ...plan(tag, sizes, box(x - rx, y - ry, x + rx, y + ry)), origin: { x, y }, outline };
}

function line(item: Item, context: Context): Plan {
  const [x1, y1, x2, y2] = lengths(item, context, 'x1', 'y1', 'x2', 'y2');
  const outline = polylineOutline([x1, y1, x2, y2]);
  return { ...plan('line', { x1, y1, x2, y2 }, outline.bounds), outline };
}

function poly({ source }: Item): Plan | undefined {
  const points = numbersIn(source.attributes.get('points'));
  if (points.length % 2) points.pop();
  if (!points.length) return;
  const outline = polylineOutline(points, source.tag === 'polygon');
  return { ...plan(source.tag, { points: points.join(' ') }, outline.bounds), outline };
}

export function imagePlan(item: Item, context: Context): Plan | undefined {
  const image = context.job.images.get(item.source);
  if (!image) return;
  const [x, y] = lengths(item, context, 'x', 'y');
  const [wide, high] = ['width', 'height'].map((name) => lengthOf(item, name, context));
  const scale = wide !== undefined ? wide / image.width : (high ?? image.height) / image.height;
  const port = { x, y, width: wide ?? image.width * scale, height: high ?? image.height * scale };
  if (!(port.width > 0 && port.height > 0)) return;
  const aspect = item.source.attributes.get('preserveAspectRatio');
  const { a, d, e, f } = fitViewBox({ ...image, x: 0, y: 0 }, port, aspect);
  const placed: Rect = { x: e, y: f, width: a * image.width, height: d * image.height };
  const { width, height } = placed;
  const shape = plan('image', { src: image.url, width, height }, boxOfRect(placed));
  clipTo(shape, port);
  return { ...shape, origin: placed, box: boxOfRect(port) };
}
