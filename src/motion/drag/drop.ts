import { fire } from '../../core/dom/fire.ts';
import { type Point, transformPoint } from '../../core/math/matrix.ts';
import { pathTo } from '../../core/scene/measure.ts';
import type { SceneNode } from '../../core/scene/node.ts';
import { pick } from '../../core/scene/pick.ts';
import { showState } from '../../core/scene/states.ts';
import type { Stage } from '../../core/stage/stage.ts';
import { movable } from './constraints.ts';
import type { DragDetail } from './drag.ts';

function accepts(target: SceneNode, dragged: Element): boolean {
  const { droppable } = movable(target);
  try {
    return typeof droppable === 'string'
      ? droppable !== 'false' && (droppable === 'true' || dragged.matches(droppable))
      : !!droppable;
  } catch {
    target.fault('droppable', `has droppable="${droppable}"; expected a selector, or no value`);
    return false;
  }
}

/** What would take a node that was dropped at a point of the canvas. The node itself hides nothing. */
export function dropTargetAt(
  stage: Stage,
  dragged: SceneNode,
  { x, y }: Point,
): SceneNode | undefined {
  stage.update();
  const { toCss } = stage.surface.viewport;
  const under = pick(stage.scene, toCss, transformPoint(toCss, x, y), dragged);
  return pathTo(under).findLast((node) => accepts(node, dragged.element));
}

/** How many things are being held over each target. */
const visitors = new WeakMap<SceneNode, number>();

export function visit(
  target: SceneNode | undefined,
  type: 'nc-dragenter' | 'nc-dragleave' | 'nc-drop',
  detail: DragDetail,
): void {
  if (!target) return;
  const count = (visitors.get(target) ?? 0) + (type === 'nc-dragenter' ? 1 : -1);
  visitors.set(target, count);
  showState(target, 'dragover', count > 0);
  fire(target.element, type, detail);
}
