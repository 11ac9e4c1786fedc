import { edgeIsNear, fillContains, strokeContains } from '../geometry/contains.ts';
import { boxOutline, type Outline } from '../geometry/outline.ts';
import { box, boxOfRect, inflate, isEmpty, overlaps, transformBox } from '../math/box.ts';
import {
  invert,
  type Matrix,
  multiply,
  type Point,
  scaleRangeOf,
  transformPoint,
} from '../math/matrix.ts';
import { inkBounds, type Part } from '../primitives/primitives.ts';
import { masksAllow } from './masks.ts';
import { geometryBounds, worldMatrix } from './measure.ts';
import type { SceneNode } from './node.ts';
import type { Scene } from './scene.ts';

/** The pointer, on screen and as one node sees it. */
interface Aim {
  readonly screen: Point;
  readonly local: Point;
  readonly toScreen: Matrix;
}

/** The topmost node at a point. `view` leads from the scene to the point's space, in CSS pixels. */
export function pick(
  scene: Scene,
  view: Matrix,
  screen: Point,
  skip?: SceneNode,
): SceneNode | null {
  const around = inflate(box(screen.x, screen.y, screen.x, screen.y), scene.tolerances.greatest);

  function search(node: SceneNode, parentToScreen: Matrix): SceneNode | null {
    const toScreen = multiply(parentToScreen, node.matrix);
    const toLocal = invert(toScreen);
    node = node.proxyFor ?? node;
    if (!toLocal || node === skip || node.element.inert) return null;
    const local = transformPoint(toLocal, screen.x, screen.y);
    const { clipping, children } = node;
    if (clipping && !fillContains(clipping.outline, clipping.rule, local, scaleOf(toScreen)))
      return null;
    if (node.definitions && !masksAllow(node, local, scaleOf(toScreen))) return null;
    const candidates = children?.within([transformBox(toLocal, around)]) ?? [];
    for (let i = candidates.length - 1; i >= 0; i--) {
      const found = search(candidates[i], toScreen);
      if (found) return found;
    }
    return node.parent && isHit(node, { screen, local, toScreen }) ? node : null;
  }

  for (const portal of [...scene.portals.list].reverse()) {
    const found = search(portal, multiply(view, worldMatrix(portal.parent)));
    if (found) return found;
  }
  return search(scene.root, view);
}

const scaleOf = ({ a, b, c, d }: Matrix): number => Math.sqrt(a * a + b * b + c * c + d * d);

function isHit(node: SceneNode, aim: Aim): boolean {
  const { pointerEvents, visibility } = node.style;
  if (pointerEvents === 'none') return false;
  if (pointerEvents !== 'bounding-box') {
    return node.primitives.some((primitive) => primitiveIsHit(primitive, node, aim));
  }
  if (visibility === 'hidden') return false;
  const bounds = geometryBounds(node);
  return !isEmpty(bounds) && areaIsHit(boxOutline(bounds), 'nonzero', node, aim);
}

function primitiveIsHit(primitive: Part, node: SceneNode, aim: Aim): boolean {
  if (primitive.kind === 'batch') {
    return !!node.attempt('could not be picked', () => primitive.contains?.(aim.local));
  }
  if (primitive.kind !== 'path') {
    return areaIsHit(boxOutline(boxOfRect(primitive.rect)), 'nonzero', node, aim);
  }
  const { outline, fill, fillRule, stroke } = primitive;
  const { pointerEvents, hitTolerance } = node.style;
  const { x, y } = aim.local;
  if (!hitTolerance && !overlaps(inkBounds(primitive), box(x, y, x, y))) return false;
  const inside = pointerEvents === 'auto' ? fill : pointerEvents !== 'stroke';
  if (inside && areaIsHit(outline, fillRule, node, aim)) return true;
  if (!stroke || pointerEvents === 'fill') return false;
  if (strokeContains(outline, stroke, aim.local)) return true;
  const reach = hitTolerance + (stroke.width / 2) * scaleRangeOf(aim.toScreen)[0];
  return hitTolerance > 0 && edgeIsNear(outline, aim.toScreen, reach, aim.screen);
}

function areaIsHit(outline: Outline, rule: CanvasFillRule, node: SceneNode, aim: Aim): boolean {
  const { hitTolerance } = node.style;
  return (
    fillContains(outline, rule, aim.local, scaleOf(aim.toScreen)) ||
    (hitTolerance > 0 && edgeIsNear(outline, aim.toScreen, hitTolerance, aim.screen))
  );
}
