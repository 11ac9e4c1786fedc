import {
  type Batch,
  box,
  boxOfRect,
  boxOutline,
  edgeIsNear,
  fillContains,
  IDENTITY,
  include,
  inflate,
  multiply,
  type Outline,
  overlaps,
  PathBuilder,
  type PathOutline,
  pathPrimitive,
  type Point,
  polylineOutline,
  type Primitive,
  scaleRangeOf,
  untransformPoint,
} from '../core/extension.ts';
import type { Piece } from './pieces.ts';
import { areaVector, type Vector } from './vector.ts';

/** A corner is cut off when the cosine between its edges' normals is below this. */
const SHARPEST = -0.8;

/**
 * How many pixels two faces have to grow by, to leave no seam where each covers half a pixel:
 * half a pixel when they are opaque, and less the more an overlap would show.
 */
const overlapFor = (alpha: number): number => 1 / (1 + Math.sqrt(1 - alpha)) - 0.5;

function grow(points: readonly Vector[], margin: number): PathOutline {
  const normals = points.map((b, i) => {
    const a = points.at(i - 1)!;
    const length = Math.hypot(b[0] - a[0], b[1] - a[1]) || 1;
    return [(b[1] - a[1]) / length, (a[0] - b[0]) / length];
  });
  const path = new PathBuilder();
  points.forEach(([x, y], i) => {
    const [[ax, ay], [bx, by]] = [normals[i], normals[(i + 1) % points.length]];
    const cos = ax * bx + ay * by;
    const mitre = margin / (1 + cos);
    if (cos > SHARPEST) path.lineTo(x + (ax + bx) * mitre, y + (ay + by) * mitre);
    else path.lineTo(x + ax * margin, y + ay * margin).lineTo(x + bx * margin, y + by * margin);
  });
  return path.close().build();
}

function edgesOf({ points }: Piece): PathOutline {
  const path = new PathBuilder();
  points.forEach(([x, y, , stroked], i) => {
    const [toX, toY] = points[(i + 1) % points.length];
    if (stroked && !(i && points[i - 1][3])) path.moveTo(x, y);
    if (stroked) path.lineTo(toX, toY);
  });
  return path.build();
}

/** Its primitives, each with its opacity. `pixel` is the size of a device pixel in the picture. */
function marksOf(piece: Piece, pixel: number): [Primitive, number][] {
  const { model, points, fill, alpha, opacity } = piece;
  if (piece.node.style.visibility === 'hidden') return [];
  if (model.decals) return model.decals.map((decal) => [decal, opacity]);
  const marks: [Primitive, number][] = [];
  const area = areaVector(points)[2];
  if (fill && Math.abs(area) > 1e-6) {
    const outline = grow(points, Math.sign(area) * pixel * overlapFor(alpha * opacity));
    marks.push([pathPrimitive(outline, fill), alpha * opacity]);
  }
  if (model.pen) marks.push([pathPrimitive(edgesOf(piece), null, model.pen), opacity]);
  return marks;
}

export function pieceContains(piece: Piece, point: Point): boolean {
  const { node, model, bounds, matrix = IDENTITY } = piece;
  const { pointerEvents, hitTolerance, visibility } = node.style;
  const { x, y } = point;
  if (pointerEvents === 'none' || visibility === 'hidden') return false;
  if (!overlaps(inflate(bounds, hitTolerance), box(x, y, x, y))) return false;
  const outlines = model.decals?.map((decal) =>
    decal.kind === 'path' ? decal.outline : boxOutline(boxOfRect(decal.rect)),
  ) ?? [
    polylineOutline(
      piece.points.flatMap((corner) => corner.slice(0, 2)),
      true,
    ),
  ];
  const reach = hitTolerance + (model.pen?.width ?? 0) / 2;
  const isHit = (outline: Outline): boolean =>
    fillContains(outline, 'nonzero', untransformPoint(matrix, x, y)) ||
    (reach > 0 && edgeIsNear(outline, matrix, reach, point));
  return outlines.some(isHit) && !node.element.closest('[inert]');
}

/** Draws pieces in the order given. `alone` says that there is no other face to meet. */
export function batchOf(pieces: readonly Piece[], alone: boolean): Batch {
  let made: ReturnType<typeof marksOf>[] = [];
  let madeFor = 0;
  return {
    kind: 'batch',
    bounds: pieces.reduce((all, piece) => include(all, piece.bounds), box()),
    render(renderer, toDevice, opacity, areas) {
      const pixel = alone ? 0 : 1 / scaleRangeOf(toDevice)[1];
      if (pixel !== madeFor) [made, madeFor] = [[], pixel];
      pieces.forEach((piece, i) => {
        if (!areas.some((area) => overlaps(area, piece.bounds))) return;
        const transform = piece.matrix ? multiply(toDevice, piece.matrix) : toDevice;
        for (const [mark, own] of (made[i] ??= marksOf(piece, pixel)))
          renderer.draw(mark, transform, opacity * own);
      });
    },
    contains: (point) => pieces.some((piece) => pieceContains(piece, point)),
  };
}
