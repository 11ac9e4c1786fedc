import { ellipseOutline, type Outline, outlineBounds, rectOutline } from '../geometry/outline.ts';
import { PathBuilder, polylineOutline } from '../geometry/path-builder.ts';
import { parsePathData } from '../geometry/path-data.ts';
import type { Rect } from '../math/box.ts';
import type { Clip } from '../primitives/effects.ts';
import { resolveLength, resolvePosition, resolveRadii, splitAt } from './position.ts';
import { parseCall, split, splitList, unquote } from './syntax.ts';

/**
 * Resolves a CSS basic shape against an element's box; `undefined` if the text is not one.
 *
 * @example
 * resolveClip('circle(50%)', { x: 0, y: 0, width: 80, height: 80 }).outline.type; // 'ellipse'
 */
export function resolveClip(text: string, box: Rect): Clip | undefined {
  const [name, inside] = parseCall(text);
  const list = splitList(inside);
  const rule = list[0]?.toLowerCase() === 'evenodd' ? 'evenodd' : 'nonzero';
  if (/^(?:evenodd|nonzero)$/i.test(list[0])) list.shift();
  const outline =
    name === 'path'
      ? parsePathData(unquote(list.join()))
      : basicShape(name, list.join().toLowerCase(), box);
  return outline && { outline, rule };
}

function basicShape(name: string, text: string, box: Rect): Outline | undefined {
  if (name === 'polygon') {
    const corners = splitList(text).map((corner) => resolvePosition(split(corner), box));
    const points = corners.flatMap(({ x, y }) => [x, y]);
    return points.length > 4 && points.every(Number.isFinite)
      ? polylineOutline(points, true)
      : undefined;
  }
  const round = name === 'circle' || name === 'ellipse';
  const outline = round ? roundShape(name, text, box) : rectangle(name, text, box);
  return outline && Object.values(outlineBounds(outline)).every(Number.isFinite)
    ? outline
    : undefined;
}

function roundShape(name: string, text: string, box: Rect): Outline | undefined {
  const [sizes, position] = splitAt(text, 'at');
  const centre = resolvePosition(position, box);
  const circle = name === 'circle';
  const { x, y } = resolveRadii(sizes.length ? sizes : ['closest-side'], circle, centre, box);
  const valid = x >= 0 && y >= 0 && sizes.length <= (circle ? 1 : 2);
  return valid ? ellipseOutline(centre.x, centre.y, x, y) : undefined;
}

function rectangle(name: string, text: string, box: Rect): Outline | undefined {
  const [sides, corners] = splitAt(text, 'round');
  const [first = '', second = first, extra] = split(corners.join(' '), /\//);
  const across = split(first).map((radius) => resolveLength(radius, box.width));
  const down = split(second).map((radius) => resolveLength(radius, box.height));
  if (extra || Math.max(sides.length, across.length, down.length) > 4) return;
  const edges = rectangleEdges(name, sides, box);
  if (!edges || ![...across, ...down].every((radius) => radius >= 0)) return;
  const [left, top, right, bottom] = edges;
  const [width, height] = [Math.max(0, right - left), Math.max(0, bottom - top)];
  const rect = rectOutline(left, top, width, height, across.length ? across : 0);
  return String(across) === String(down) ? rect : withOvalCorners(rect, across, down);
}

/** The radii are in the order of CSS `border-radius`, and shrink together until they fit. */
function withOvalCorners(rect: Rect, across: number[], down: number[]): Outline {
  const { x, y, width, height } = rect;
  const [xs, ys] = [across, down].map(([a, b = a, c = a, d = b]) => [a, b, c, d]);
  const wide = Math.max(xs[0] + xs[1], xs[2] + xs[3]);
  const high = Math.max(ys[0] + ys[3], ys[1] + ys[2]);
  const fit = Math.min(1, wide ? width / wide : 1, high ? height / high : 1);
  const path = new PathBuilder();
  xs.forEach((_, i) => {
    const [rx, ry] = [xs[i] * fit, ys[i] * fit];
    path.arc(
      x + (i % 3 ? width - rx : rx),
      y + (i > 1 ? height - ry : ry),
      rx,
      ry,
      90 * i - 180,
      90,
    );
  });
  return path.close().build();
}

/** Left, top, right and bottom. */
function rectangleEdges(name: string, sides: string[], box: Rect): number[] | undefined {
  const [a = '', b = a, c = a, d = b] = sides;
  const across = (text: string): number => resolveLength(text, box.width);
  const down = (text: string): number => resolveLength(text, box.height);
  if (name === 'inset') {
    const { x, y, width, height } = box;
    return [x + across(d), y + down(a), x + width - across(b), y + height - down(c)];
  }
  if (sides.length !== 4) return;
  if (name === 'xywh') {
    const { x, y } = resolvePosition([a, b], box);
    return [x, y, x + across(c), y + down(d)];
  }
  if (name !== 'rect') return;
  const [from, to] = [resolvePosition([d, a], box), resolvePosition([b, c], box)];
  return [from.x, from.y, to.x, to.y];
}
