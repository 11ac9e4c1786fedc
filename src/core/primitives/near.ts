import { closedPath, cropPath, extentOf, FAR } from '../geometry/crop-path.ts';
import { flattenPath } from '../geometry/flatten-path.ts';
import { type Outline, outlineBounds } from '../geometry/outline.ts';
import { PathBuilder } from '../geometry/path-builder.ts';
import { scalePen, strokeReach } from '../geometry/stroke.ts';
import { toPathOutline, transformOutline } from '../geometry/to-path.ts';
import { type Box, boxOfRect, inflate, rectOfBox, transformBox } from '../math/box.ts';
import {
  invert,
  matrix,
  type Matrix,
  multiply,
  type Point,
  scaleRangeOf,
  transformPoint,
} from '../math/matrix.ts';
import type { Clip } from './effects.ts';
import { standInFont } from './font-scale.ts';
import {
  type Paint,
  pathPrimitive,
  type PathPrimitive,
  type Primitive,
  type Stroke,
} from './primitives.ts';

// A canvas, a GPU and an SVG viewer all work in 32-bit floats, which cannot hold a time axis in
// milliseconds, or a line at a zoom of a million. Their renderers first bring such things near.

/** Past this, or its inverse, rasterisers take lengths or a matrix for zero. */
const EXTREME_SCALE = 4096;
/** Stretched this much more one way than the other, a curve takes a rasteriser seconds to stroke. */
const EXTREME_SKEW = 1e7;

/** Whether floats would draw a primitive visibly wrong under a transform to the device. */
export function isFar(primitive: Primitive, m: Matrix): boolean {
  const scale = Math.max(Math.abs(m.a) + Math.abs(m.c), Math.abs(m.b) + Math.abs(m.d));
  if (Math.abs(m.e) + Math.abs(m.f) > FAR) return true;
  if (primitive.kind === 'text') return !!standInFont(primitive.font);
  if (primitive.kind === 'image') return false;
  if (scale > EXTREME_SCALE || scale < 1 / EXTREME_SCALE) return true;
  return primitive.outline.type === 'path' && extentOf(primitive.outline.bounds) * scale > FAR;
}

/** Primitives with small numbers, and a transform for them, that look the same in `view` on the device. */
export function bringNear(primitive: Primitive, m: Matrix, view: Box): [Primitive[], Matrix] {
  const toLocal = invert(m);
  if (!toLocal) return [[], m];
  const paints = primitive.kind === 'image' ? [] : [primitive.fill, primitive.stroke?.paint];
  // A pattern has no scale of its own to make up for another.
  const scalable = !paints.some((paint) => typeof paint === 'object' && paint?.type === 'pattern');
  const frameAt = ({ x, y }: Point, scale: number): [toNear: Matrix, toDevice: Matrix] => [
    matrix(scale, 0, 0, scale, -x * scale, -y * scale),
    multiply(m, matrix(1 / scale, 0, 0, 1 / scale, x, y)),
  ];

  if (primitive.kind === 'path') {
    // A power of two changes no digit.
    const scale = scalable ? 2 ** Math.round(Math.log2(scaleRangeOf(m)[1])) : 1;
    const [toNear, toDevice] = frameAt(transformPoint(toLocal, view.minX, view.minY), scale);
    const area = transformBox(invert(toDevice)!, inflate(view, 4));
    const [least, greatest] = scaleRangeOf(m);
    const isSmeared = !!primitive.stroke && greatest > least * EXTREME_SKEW;
    return [nearPaths(isSmeared ? straightened(primitive) : primitive, toNear, area), toDevice];
  }
  const standIn = primitive.kind === 'text' && scalable && standInFont(primitive.font);
  const [toNear, toDevice] = frameAt(primitive.rect, standIn ? 1 / standIn.scale : 1);
  const rect = rectOfBox(transformBox(toNear, boxOfRect(primitive.rect)));
  if (primitive.kind === 'image') return [[{ ...primitive, rect }], toDevice];
  const text = {
    ...primitive,
    ...transformPoint(toNear, primitive.x, primitive.y),
    ...movePaints(primitive, toNear),
    font: standIn ? standIn.font : primitive.font,
    letterSpacing: primitive.letterSpacing * toNear.a,
    rect,
    ink: transformBox(toNear, primitive.ink),
  };
  return [[text], toDevice];
}

/** A clip and its transform, brought near if they are far. */
export function nearClip(clip: Clip, m: Matrix, view: Box): [Clip, Matrix] {
  const shape = pathPrimitive(clip.outline, '#000');
  if (!isFar(shape, m)) return [clip, m];
  const [[near], toDevice] = bringNear(shape, m, view);
  return near?.kind === 'path' ? [{ ...clip, outline: near.outline }, toDevice] : [clip, m];
}

function straightened(shape: PathPrimitive): PathPrimitive {
  const path = new PathBuilder();
  for (const { points, closed } of flattenPath(toPathOutline(shape.outline))) {
    points.forEach(({ x, y }, i) => (i ? path.lineTo(x, y) : path.moveTo(x, y)));
    if (closed) path.close();
  }
  return { ...shape, outline: path.build() };
}

/** `area` is what has to come out right, in the near space. */
function nearPaths(shape: PathPrimitive, toNear: Matrix, area: Box): PathPrimitive[] {
  const moved = { ...shape, ...movePaints(shape, toNear) };
  const { fill, stroke } = moved;
  if (extentOf(transformBox(toNear, outlineBounds(shape.outline))) < FAR)
    return [{ ...moved, outline: moveOutline(shape.outline, toNear) }];
  const path = transformOutline(shape.outline, toNear);
  const parts: PathPrimitive[] = [];
  if (fill) parts.push({ ...moved, stroke: null, outline: cropPath(closedPath(path), area) });
  if (!stroke) return parts;
  // Cropping would shift the dashes.
  const reached = inflate(area, strokeReach(stroke, path));
  parts.push({
    ...moved,
    fill: null,
    outline: stroke.dash.length ? path : cropPath(path, reached),
  });
  return parts;
}

/** `m` only moves, and scales evenly. The same goes for the two that follow. */
function moveOutline(outline: Outline, m: Matrix): Outline {
  if (outline.type !== 'rect') return transformOutline(outline, m);
  const radii = outline.radii && outline.radii.map((radius) => radius * m.a);
  return { ...outline, ...rectOfBox(transformBox(m, boxOfRect(outline))), radii };
}

type Paints = { fill: Paint | null; stroke: Stroke | null };

function movePaints({ fill, stroke }: Paints, m: Matrix): Paints {
  return {
    fill: fill && movePaint(fill, m),
    stroke: stroke && { ...scalePen(stroke, m.a), paint: movePaint(stroke.paint, m) },
  };
}

function movePaint(paint: Paint, m: Matrix): Paint {
  const move = ({ x, y }: Point): Point => transformPoint(m, x, y);
  if (typeof paint === 'string') return paint;
  if (paint.type === 'pattern' && paint.transform)
    return { ...paint, transform: multiply(m, paint.transform) };
  if (paint.type === 'pattern') return { ...paint, origin: move(paint.origin) };
  if (paint.type === 'linear') return { ...paint, from: move(paint.from), to: move(paint.to) };
  const center = move(paint.center);
  if (paint.type === 'conic') return { ...paint, center };
  const focus = paint.focus && { ...paint.focus, ...move(paint.focus) };
  return { ...paint, center, focus, radiusX: paint.radiusX * m.a, radiusY: paint.radiusY * m.a };
}
