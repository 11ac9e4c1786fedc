import { fire, pathTo, type Point, type SceneNode, type Stage } from '../../core/extension.ts';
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
  point: Point,
): SceneNode | undefined {
  stage.update();
  const under = stage.pickPainted(point, dragged);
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
  target.setState('dragover', count > 0);
  fire(target.element, type, detail);
}
