import {
  attachModifier,
  composeMatrix,
  detachModifier,
  invert,
  type Matrix,
  MODIFIER_ORDER,
  multiply,
  NodeMap,
  pathTo,
  removeModifier,
  sameMatrix,
  type SceneNode,
  TRANSFORM,
  type TransformModifier,
} from '../core/extension.ts';
import { VANISH } from './lens.ts';

/** Puts a node at a place in a 3D picture, whatever its attributes and its layout say. */
class Projection implements TransformModifier {
  readonly order = MODIFIER_ORDER.projection;
  readonly #inParent: Matrix;

  constructor(place: Matrix, parentPlace: Matrix) {
    this.#inParent = multiply(invert(parentPlace) ?? VANISH, place);
  }

  apply(transform: Matrix): void {
    Object.assign(transform, this.#inParent);
  }
}

/** The nodes that one 3D scene has placed in its picture. */
export class Projections {
  readonly #placed = new NodeMap<Projection>((projection, node) => {
    if (!node.scene) removeModifier(node, projection);
  });

  /**
   * Runs code that places some nodes afresh. While it runs, those have the matrices that they would have
   * without 3D. Only nodes that end up somewhere new are marked, so that a frame can settle.
   */
  replace(placeAll: () => void): void {
    const before = new Map<SceneNode, Matrix>();
    // Children come first, since an origin is measured from their matrices.
    for (const [node, projection] of [...this.#placed].sort(
      ([a], [b]) => pathTo(b).length - pathTo(a).length,
    )) {
      before.set(node, { ...node.matrix });
      detachModifier(node, projection);
      composeMatrix(node, node.matrix);
    }
    this.#placed.clear();
    try {
      placeAll();
    } finally {
      for (const [node, projection] of this.#placed) {
        if (!before.has(node)) before.set(node, { ...node.matrix });
        attachModifier(node, projection);
        composeMatrix(node, node.matrix);
      }
      for (const [node, was] of before) if (!sameMatrix(was, node.matrix)) node.mark(TRANSFORM);
    }
  }

  /** Call from within `replace`. Both places are in the picture's space. */
  place(node: SceneNode, place: Matrix, parentPlace: Matrix): void {
    this.#placed.set(node, new Projection(place, parentPlace));
  }

  clear(): void {
    for (const [node, projection] of this.#placed) removeModifier(node, projection);
    this.#placed.clear();
  }
}
