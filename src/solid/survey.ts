import {
  boxOfRect,
  type DrawContext,
  expandColors,
  IDENTITY,
  matrix,
  type Matrix,
  messageOf,
  multiply,
  type SceneNode,
} from '../core/extension.ts';
import { bestFit, type Lens, toPicture, VANISH } from './lens.ts';
import { channels, type Light } from './light.ts';
import type { Body } from './pieces.ts';
import { localTransform, spatialOf } from './spatial.ts';
import { plus, transformAll, unit, ZERO } from './vector.ts';

/** A 3D element, and where its node belongs in the picture. @internal */
export interface Member {
  readonly node: SceneNode;
  readonly place: Matrix;
  readonly parentPlace: Matrix;
  readonly opacity: number;
  /** For a plane with children: from its top-left to the lens's view. */
  readonly content?: DOMMatrix;
}

/** @internal */
export interface Survey {
  readonly members: Member[];
  readonly bodies: Body[];
  readonly lights: Light[];
}

/** Where the 2D children of something behind the viewer are kept. */
const OUT_OF_SIGHT = matrix(1, 0, 0, 1, 0, -1e6);

/** Finds what is shown in the 3D scene under a root, in the order of the document. */
export function survey(root: SceneNode, lens: Lens, context: DrawContext): Survey {
  const found: Survey = { members: [], bodies: [], lights: [] };

  function visit(node: SceneNode, toView: DOMMatrix, parentPlace: Matrix, opacity: number): void {
    const spatial = spatialOf(node);
    const { turns, corner } = spatial;
    const children = node.children?.list.filter((child) => !child.isPart) ?? [];
    const content = corner && children.length ? toView.translate(...corner) : undefined;
    let place = IDENTITY;
    if (node === root) {
      // Its own 2D transform applies to the whole picture.
    } else if (!turns) {
      place = multiply(parentPlace, node.matrix);
    } else if (content) {
      const size = { x: 0, y: 0, width: -2 * corner![0], height: -2 * corner![1] };
      place = bestFit(lens, content, boxOfRect(size));
      if (place === VANISH) place = IDENTITY;
    } else {
      const [origin] = transformAll(toView, ZERO);
      const [x, y] = toPicture(lens, origin);
      place = origin[2] > lens.nearest ? OUT_OF_SIGHT : matrix(1, 0, 0, 1, x, y);
    }
    if (turns) found.members.push({ node, place, parentPlace, opacity, content });
    try {
      const model = spatial.model?.(context);
      if (model) found.bodies.push({ node, model, toView, opacity, hasContent: !!content });
      node.clearFault('model');
    } catch (error) {
      node.fault('model', `could not be drawn: ${messageOf(error)}`);
    }
    for (const child of corner ? [] : children) {
      const { beam, turns, isSpace } = spatialOf(child);
      if (beam && !child.element.hidden) {
        const [color, intensity, direction] = beam;
        found.lights.push({
          power: plus(ZERO, channels(context, expandColors(child, color)), intensity),
          source: direction && unit(plus(ZERO, transformAll(toView, direction, 0)[0], -1)),
        });
      } else if (child.shown && (turns || child.children) && !isSpace) {
        const own = Math.max(0, Math.min(1, child.style.opacity));
        visit(child, toView.multiply(localTransform(child)), place, opacity * own);
      }
    }
  }

  visit(root, lens.view, IDENTITY, 1);
  return found;
}
