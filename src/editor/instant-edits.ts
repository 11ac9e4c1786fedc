import {
  arrowOf,
  matrix,
  type Point,
  type SceneNode,
  stageOfNode,
  worldMatrix,
} from '../core/extension.ts';
import { movable } from '../motion/drag/constraints.ts';
import { stepIn, stepLength } from '../motion/drag/key-drag.ts';
import { frameOf } from './frame.ts';
import { type Edit, watch } from './history.ts';
import type { EditorHost } from './host.ts';
import { RESHAPED } from './reshape.ts';
import { Transformation } from './transformation.ts';

// Transformations of a selection that are made in one step, with no gesture.

/** Moves, resizes or turns the selection for a key. Returns whether it has used the event. */
export function transformByKey(host: EditorHost, event: KeyboardEvent): boolean {
  const { selection } = host;
  const way = arrowOf(event);
  const { turns, resizing } = host.handles();
  const turn = turns ? Number(']}'.includes(event.key)) - Number('[{'.includes(event.key)) : 0;
  if (!(way || turn) || !selection.movable.length || (way && event.altKey && !resizing.length))
    return false;
  const [change, editSince] = begin(host);
  const grid = selection.movable.reduce((most, node) => Math.max(most, movable(node).dragSnap), 0);
  const length = stepLength(grid, event);
  if (!way) {
    change.turn(turn * (event.shiftKey ? 15 : 1));
  } else if (event.altKey) {
    const { a, b, c, d } = frameOf(selection.movable) ?? matrix();
    const [x, y] = way.x ? [a, b] : [c, d];
    const scale = ((way.x + way.y) * length) / Math.hypot(x, y);
    change.resize(way.x ? { x: 1, y: 0.5 } : { x: 0.5, y: 1 }, { x: x * scale, y: y * scale }, 0);
  } else {
    change.move(stepIn(worldMatrix(host.node), way, length), 0);
  }
  host.changing();
  const edit = editSince();
  if (edit) host.commitKey(edit, !way ? 'rotate' : event.altKey ? 'resize' : 'move');
  return true;
}

/** Moves each of the selection by a distance of its own, as one edit. */
export function moveEach(
  host: EditorHost,
  offsetsOf: (nodes: readonly SceneNode[]) => Point[],
): void {
  if (!host.selection.movable.length) return;
  const [change, editSince] = begin(host);
  change.moveEach(offsetsOf(host.selection.movable));
  const edit = editSince();
  if (edit) host.commit(edit, 'move');
}

function begin(host: EditorHost): [Transformation, () => Edit | undefined] {
  const stage = stageOfNode(host.node)!;
  stage.update();
  const nodes = host.selection.movable;
  const elements = nodes.map(({ element }) => element);
  const editSince = watch(elements, RESHAPED);
  return [new Transformation(stage, host.node, nodes, host.rules()), editSince];
}
