import {
  arrowOf,
  centerOfBox,
  geometryBounds,
  type Matrix,
  nodeOf,
  type Point,
  type SceneNode,
  type Stage,
  untransformPoint,
  worldMatrix,
} from '../../core/extension.ts';
import { dragAxes } from './constraints.ts';
import { Drag, type DragOwner, isDragged } from './drag.ts';

/** How far an arrow key moves something: one px or one line of its grid, and ten with Shift. */
export const stepLength = (grid: number, { shiftKey }: KeyboardEvent): number =>
  (grid || 1) * (shiftKey ? 10 : 1);

/** A step of some length in a space, that goes a given way on screen. */
export function stepIn(toScreen: Matrix, way: Point, length: number): Point {
  const { x, y } = untransformPoint({ ...toScreen, e: 0, f: 0 }, way.x, way.y);
  const scale = length / Math.hypot(x, y);
  return { x: x * scale, y: y * scale };
}

function centreOnCanvas(stage: Stage, node: SceneNode): Point {
  stage.update();
  return centerOfBox(geometryBounds(node, worldMatrix(node)));
}

/** Has arrow keys drag the focused element. A drag lasts while any of them is held. */
export function dragByKeys(
  stage: Stage,
  ownerOf: (node: SceneNode) => DragOwner | undefined,
): void {
  const canvas = stage.element;
  const held = new Set<string>();
  let drag: Drag | undefined;

  function end(cancelled: boolean): void {
    const ended = drag;
    drag = undefined;
    held.clear();
    ended?.end(cancelled);
    ended?.release();
  }

  function begin(node: SceneNode): void {
    const begun = new Drag(stage, node, centreOnCanvas(stage, node), ownerOf(node));
    if (begun.start()) drag = begun;
    else begun.release();
  }

  canvas.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') return end(true);
    const way = arrowOf(event);
    const [focused] = event.composedPath();
    const node = nodeOf(focused);
    if (!way || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    if (!node?.parent || !dragAxes(node)) return;
    event.preventDefault();
    if (!drag && !isDragged(node)) begin(node);
    if (!drag) return;
    held.add(event.key);
    stage.update();
    const step = stepIn(worldMatrix(node.parent), way, stepLength(drag.element.dragSnap, event));
    drag.moveTo({ x: drag.goal.x + step.x, y: drag.goal.y + step.y }, () =>
      centreOnCanvas(stage, node),
    );
  });
  canvas.addEventListener('keyup', ({ key }) => {
    if (held.delete(key) && !held.size) end(false);
  });
  // A listener that brings the element to the front takes the focus from it in passing.
  canvas.addEventListener('focusout', () =>
    queueMicrotask(() => drag && !drag.element.matches(':focus') && end(!drag.element.isConnected)),
  );
}
