import {
  box,
  type Box,
  include,
  inflate,
  inkBounds,
  isEmpty,
  matrix,
  type Matrix,
  overlaps,
  type Primitive,
  type SceneNode,
  type Stroke,
  transformBox,
} from '../core/extension.ts';
import { bestFit, closeness, type Lens, toPicture } from './lens.ts';
import { type Light, shade } from './light.ts';
import type { Mesh } from './meshes.ts';
import { isConcave, triangulate } from './triangulate.ts';
import {
  areaVector,
  cutPolygon,
  dot,
  handedness,
  plus,
  transformAll,
  unit,
  type Vector,
  ZERO,
} from './vector.ts';

/** What an element is in 3D, in its own space. @internal */
export interface Model {
  readonly mesh: Mesh;
  /** Stretches the mesh along x, y and z. */
  readonly stretch?: Vector;
  /** Red, green, blue and alpha. */
  fillOf?(face: number): number[] | null;
  readonly pen?: Stroke | null;
  /** Faces that are turned away are drawn too. */
  readonly twoSided?: boolean;
  readonly unlit?: boolean;
  readonly shine?: number;
  /** Drawn on its one face in place of that; on a single point, they face the viewer. */
  readonly decals?: readonly Primitive[];
}

/** A face, or some of one, in the picture. @internal */
export interface Piece {
  readonly node: SceneNode;
  readonly model: Model;
  readonly face: number;
  /** Where it comes in the document, which orders faces that lie in one plane. */
  readonly serial: number;
  /** x, y, depth, and whether the edge from there is stroked. */
  readonly points: readonly Vector[];
  /** Around all that it paints. */
  readonly bounds: Box;
  readonly front: boolean;
  /** It cannot be cut in two. */
  readonly whole: boolean;
  readonly fill: string | null;
  /** Of the fill; `opacity` applies on top of it. */
  readonly alpha: number;
  readonly opacity: number;
  /** Places the model's decals. */
  readonly matrix?: Matrix;
}

/** A model in a scene. @internal */
export interface Body {
  readonly node: SceneNode;
  readonly model: Model;
  readonly toView: DOMMatrix;
  readonly opacity: number;
  /** It carries 2D elements. */
  readonly hasContent: boolean;
}

const UNLIT: readonly Light[] = [{ power: [1, 1, 1] }];

export function boundsOfPoints(points: readonly Vector[]): Box {
  return points.reduce((all: Box, p) => include(all, box(p[0], p[1], p[0], p[1])), box());
}

export function stretched(transform: DOMMatrix, { stretch }: Model): DOMMatrix {
  return stretch ? transform.scale(...stretch) : transform;
}

/** The faces of a body that can be seen: lit, cut at the near plane and projected. */
export function piecesOf(
  body: Body,
  lens: Lens,
  lights: readonly Light[],
  serial: number,
): Piece[] {
  const { node, model, opacity } = body;
  const { mesh, pen } = model;
  const decal = model.decals?.reduce((ink, part) => include(ink, inkBounds(part)), box());
  if (decal && isEmpty(decal)) return [];
  const toView = stretched(body.toView, model);
  const vertices = transformAll(toView, mesh.vertices);
  const sign = handedness(toView);
  const stroked = new Set<number>();
  const pieces: Piece[] = [];
  mesh.faces.forEach((indices, face) => {
    let points = indices.map((index) => vertices[index]);
    const area = areaVector(points);
    const facing = sign * (area[2] - dot(area, points[0]) / lens.distance);
    const front = facing > 1e-9;
    const paint = model.fillOf?.(face) ?? null;
    if (!(front || model.twoSided) || !(paint || pen || decal || body.hasContent)) return;
    if (pen) {
      points = points.map((point, i) => {
        const [a, b] = [indices[i], indices[(i + 1) % indices.length]];
        const edge = Math.min(a, b) * vertices.length + Math.max(a, b);
        // A fill covers half of its neighbours' strokes, so it has to draw them again.
        const needed = !!paint || !stroked.has(edge);
        stroked.add(edge);
        return [...point, Number(needed)];
      });
    }
    const uncut = body.hasContent || !!decal;
    // Only convex parts can be cut without leaving a sliver between their halves.
    const parts =
      !uncut && !mesh.convex && points.length > 3 && isConcave(points, area)
        ? triangulate(points, area)
        : [points];
    const whole = uncut || !parts;
    const normal = plus(ZERO, unit(area), front ? sign : -sign);
    const fill = paint && shade(paint, normal, model.unlit ? UNLIT : lights, model.shine ?? 0);
    const alpha = paint?.[3] ?? 1;
    for (let part of parts ?? [points]) {
      if (part.some((point) => point[2] > lens.nearest)) {
        part = cutPolygon(
          part,
          part.map((point) => lens.nearest - point[2]),
        );
        if (!part.length) continue;
      }
      const size = closeness(lens, part[0][2]) * lens.zoom;
      part = part.map((point) => toPicture(lens, point));
      const placed =
        decal &&
        (indices.length > 1
          ? bestFit(lens, toView, decal)
          : matrix(size, 0, 0, size, part[0][0], part[0][1]));
      const bounds = placed
        ? transformBox(placed, decal)
        : inflate(boundsOfPoints(part), (pen?.width ?? 0) / 2);
      if (lens.frame && !overlaps(bounds, lens.frame)) continue;
      pieces.push({
        node,
        model,
        face,
        serial,
        points: part,
        bounds,
        front,
        whole,
        fill,
        alpha,
        opacity,
        matrix: placed,
      });
    }
  });
  return pieces;
}
