import { isEmpty } from '../core/math/box.ts';
import { invert, type Matrix, multiply } from '../core/math/matrix.ts';
import { TRANSFORM } from '../core/scene/dirty.ts';
import { geometryBounds } from '../core/scene/measure.ts';
import type { SceneNode } from '../core/scene/node.ts';
import { updateMatrix } from '../core/scene/transform.ts';
import { bestFit, type Lens, VANISH } from './lens.ts';

/**
 * Has a node take this place in a picture when it next settles, given where its parent is. Layout
 * also uses `adjust`, so it is only borrowed.
 */
export function impose(node: SceneNode, place: Matrix, parent: Matrix, then?: () => void): void {
  const own = node.adjust;
  node.adjust = (matrix) => {
    node.adjust = own;
    multiply(invert(parent) ?? VANISH, place, matrix);
    then?.();
  };
  node.mark(TRANSFORM);
}

/** Whether a node only holds others, so that each of those can be fitted by itself. */
function isHolder({ primitives, clipping, outline, adjust, presence }: SceneNode): boolean {
  // A layout measures a group in it by the matrices of the group's children.
  return !primitives.length && !clipping && presence !== 'box' && (!!outline || !adjust);
}

/** A tooltip or a dialog finds its own place. What is only drawn elsewhere still lies on the plane. */
const floats = ({ portal, lodged, adjust, element }: SceneNode): boolean =>
  lodged ? !(element as { layer?: string }).layer : portal && !!adjust;

const childrenOf = ({ children }: SceneNode): SceneNode[] =>
  children?.list.filter((child) => !child.isPart && !floats(child)) ?? [];

/** The 2D elements on planes. Each takes the affine transform that best fits its own place. */
export class FlatContent {
  #fitted: SceneNode[] = [];

  /** Gives every element back the matrix that it has on its plane. */
  flatten(): void {
    for (const node of this.#fitted.splice(0).reverse()) {
      updateMatrix(node);
      node.mark(TRANSFORM);
    }
  }

  forget(): void {
    this.#fitted = [];
  }

  /** `place` is where the holder is in the picture. Without a `toView`, its content is not shown. */
  fit(holder: SceneNode, place: Matrix, lens: Lens, toView: DOMMatrix | undefined): void {
    for (const child of childrenOf(holder)) {
      const bounds = geometryBounds(child);
      if (isEmpty(bounds)) continue;
      const childToView = toView?.multiply(child.matrix);
      const fitted = childToView ? bestFit(lens, childToView, bounds) : VANISH;
      this.#fitted.push(child);
      if (isHolder(child)) this.fit(child, fitted, lens, childToView);
      impose(child, fitted, place);
    }
  }
}
