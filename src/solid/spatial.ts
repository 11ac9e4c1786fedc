import { type DrawContext, liveMatrix, protocolsOf, type SceneNode } from '../core/extension.ts';
import type { Model } from './pieces.ts';
import type { Vector } from './vector.ts';

/** How an element takes part in a 3D scene. */
export const SPATIAL: unique symbol = Symbol.for('nc-elements.spatial');

/** What an element declares under `SPATIAL`. Each kind has some of it. @internal */
export interface Spatial {
  /** Its turns about x, y and z. */
  readonly turns?: Vector;
  readonly z?: number;
  readonly scaleZ?: number;
  model?(context: DrawContext): Model;
  /** Its children lie on it, counting from this x and y. */
  readonly corner?: Vector;
  /** It starts a scene of its own. */
  readonly isSpace?: boolean;
  /** Its nearest face at a point of its own space. */
  faceAt?(x: number, y: number): unknown;
  /** A light's colour, its strength, and the way that it travels. */
  readonly beam?: [color: string, intensity: number, direction?: Vector];
}

export const spatialOf = (node: SceneNode): Spatial =>
  protocolsOf<{ [SPATIAL]: Spatial }>(node)[SPATIAL] ?? {};

/** The outermost 3D element that a node is in or is, as far as a space or the face of a plane. */
export function rootOf(node: SceneNode): SceneNode {
  let root = node;
  for (let up = node; !spatialOf(up).isSpace && up.parent && !spatialOf(up.parent).corner;) {
    up = up.parent;
    if (spatialOf(up).isSpace || spatialOf(up).turns) root = up;
  }
  return root;
}

/** From a node's space to its parent's. */
export function localTransform(node: SceneNode): DOMMatrix {
  const { turns, z, scaleZ = 1 } = spatialOf(node);
  const { x, y, scale } = node;
  if (!turns) return DOMMatrix.fromMatrix(liveMatrix(node, node.parent));
  return new DOMMatrix()
    .translateSelf(x, y, z)
    .rotateSelf(turns[0], turns[1], turns[2] + node.rotation)
    .scaleSelf(scale * node.scaleX, scale * node.scaleY, scale * scaleZ);
}

/** From a node's space to that of its `<nc-space>`, or of the 2D element that its scene is in. */
export function transformOf(node: SceneNode, root = rootOf(node)): DOMMatrix {
  if (spatialOf(node).isSpace) return new DOMMatrix();
  if (node !== root) return transformOf(node.parent!, root).multiply(localTransform(node));
  const { turns = [], z, scaleZ } = spatialOf(node);
  const { x, y, scale } = node;
  // A root's 2D transform applies to its picture, so after its turns.
  return new DOMMatrix()
    .translateSelf(x, y, z)
    .rotateSelf(0, 0, node.rotation)
    .scaleSelf(scale * node.scaleX, scale * node.scaleY, scale)
    .rotateSelf(...turns)
    .scaleSelf(1, 1, scaleZ);
}
