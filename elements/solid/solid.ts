import {
  type DrawContext,
  EMPTY_BOX,
  expandColors,
  fadePaint,
  flag,
  keyword,
  NODE,
  quote,
  ratio,
  solidPen,
  stageOf,
  transformPoint,
  worldMatrix,
} from '../../src/core/extension.ts';
import { channels } from '../../src/solid/light.ts';
import { type Figure, nameOf } from '../../src/solid/meshes.ts';
import { type Model, stretched } from '../../src/solid/pieces.ts';
import { rootOf, SPATIAL, type Spatial, transformOf } from '../../src/solid/spatial.ts';
import {
  areaVector,
  centroidOf,
  handedness,
  lengthOf,
  plus,
  transformAll,
  unit,
  ZERO,
} from '../../src/solid/vector.ts';
import { attribute } from '../base/attribute.ts';
import type { Root } from './extension.ts';
import { NcGroup3d } from './group.ts';
import { FACE_COLOR, faceColorList, type Point3d, toPoint3d } from './values.ts';

/** A face of a solid, in the coordinates of its space. */
export interface Face {
  readonly index: number;
  /** Such as `top` or `side`; empty for the faces of a mesh. */
  readonly name: string;
  readonly points: readonly Point3d[];
  /** Of length 1, out of its front: the side from which its points run clockwise. */
  readonly normal: Point3d;
  readonly area: number;
  readonly centroid: Point3d;
}

export const backface = keyword('visible', 'hidden');

/** The base of things made of flat faces. */
export abstract class NcSolid extends NcGroup3d {
  /** Colours for the faces in turn, repeating, or by name: `top: gold`. `none` leaves a face out. */
  @attribute(faceColorList, []) declare faceColors: readonly string[];
  /** Draws every edge, hidden ones too, and no faces. */
  @attribute(flag, false) declare wireframe: boolean;
  /** Whether faces that are turned away are drawn. */
  @attribute(backface, 'hidden') declare backface: 'visible' | 'hidden';
  /** Shows its colours as they are, whatever the light. */
  @attribute(flag, false) declare unlit: boolean;
  /** From 0 to 1: the strength of its highlight. */
  @attribute(ratio, 0) declare shine: number;

  /** @internal */
  abstract get figure(): Figure;

  /** @internal */
  override get [SPATIAL](): Spatial {
    return {
      ...super[SPATIAL],
      model: (context) => this.model(context),
      faceAt: (x, y) => this.faceAt(x, y),
    };
  }

  /** One of its faces, by number. */
  getFace(index: number): Face | undefined {
    stageOf(this)?.update();
    const [mesh, stretch] = this.figure;
    const transform = stretched(transformOf(this[NODE]), { mesh, stretch });
    const corners = mesh.faces[index]?.flatMap((vertex) =>
      mesh.vertices.slice(3 * vertex, 3 * vertex + 3),
    );
    if (!corners) return;
    const points = transformAll(transform, corners);
    const area = plus(ZERO, areaVector(points), handedness(transform));
    return {
      index,
      name: nameOf(mesh, index),
      points: points.map(toPoint3d),
      normal: toPoint3d(points.length > 2 ? unit(area) : ZERO),
      area: lengthOf(area),
      centroid: toPoint3d(centroidOf(points)),
    };
  }

  /** Its nearest face at a point of its own space, such as an event's `localX` and `localY`. */
  faceAt(x: number, y: number): Face | undefined {
    stageOf(this)?.update();
    const node = this[NODE];
    const root = rootOf(node);
    const point = transformPoint(worldMatrix(node, root), x, y);
    const piece = (root.element as object as Root).world.pieceAt(point, node);
    return piece && this.getFace(piece.face);
  }

  /** @internal */
  model(context: DrawContext, given?: string): Model {
    const node = this[NODE];
    const [mesh, stretch] = this.figure;
    const { style } = node;
    const wire = this.wireframe || mesh.faces.every((face) => face.length === 2);
    const hasStroke = style.stroke && style.stroke !== 'none';
    const fill = given ?? (style.fill || (hasStroke ? '' : style.accent));
    const colorOf = (text: string): string | null => {
      const paint = context.paint(expandColors(node, text), EMPTY_BOX);
      if (!paint || typeof paint === 'string') return paint;
      node.fault('paint', `has the paint "${quote(text)}"; expected a plain colour`);
      return context.paint(style.accent, EMPTY_BOX) as string;
    };
    const lit = (text: string): number[] | null => {
      const color = fadePaint(colorOf(text), given === undefined ? style.fillOpacity : 1);
      return color ? channels(context, color as string) : null;
    };
    const named = new Map<string, number[] | null>();
    const inTurn: (number[] | null)[] = [];
    for (const entry of this.faceColors) {
      const [, name, color] = FACE_COLOR.exec(entry)!;
      if (name) named.set(name.toLowerCase(), lit(color));
      else inTurn.push(lit(color));
    }
    if (!inTurn.length) inTurn.push(lit(fill));
    const edge =
      style.strokeWidth > 0 &&
      fadePaint(colorOf(wire && !hasStroke ? fill : style.stroke), style.strokeOpacity);
    const { strokeWidth: width, strokeDash: dash, strokeDashOffset: dashOffset } = style;
    return {
      mesh,
      stretch,
      fillOf(face) {
        const own = named.get(nameOf(mesh, face));
        return wire ? null : own === undefined ? inTurn[face % inTurn.length] : own;
      },
      pen: edge ? { ...solidPen(width), dash, dashOffset, paint: edge } : null,
      twoSided: wire || this.backface === 'visible',
      unlit: this.unlit,
      shine: this.shine,
    };
  }
}

declare global {
  interface MouseEvent {
    /** The face under the pointer, when the target is a solid. */
    readonly face?: Face;
  }
}
