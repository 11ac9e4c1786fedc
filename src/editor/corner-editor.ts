import {
  arrowOf,
  type Point,
  type SceneNode,
  untransformPoint,
  worldMatrix,
} from '../core/extension.ts';
import { movable } from '../motion/drag/constraints.ts';
import { stepIn, stepLength } from '../motion/drag/key-drag.ts';
import type { Handle } from './frame.ts';
import { watch } from './history.ts';
import type { EditorHost } from './host.ts';
import {
  canAddAfter,
  canRemove,
  CORNERED,
  type Corners,
  middleAfter,
  reshaper,
} from './corners.ts';

/** Moves, adds and removes the corners of a selected line, polyline or polygon. */
export class CornerEditor {
  readonly #host: EditorHost;
  #current: { node: SceneNode; index: number } | undefined;

  constructor(host: EditorHost) {
    this.#host = host;
  }

  /** The one node that is selected, if its corners can be edited. */
  get subject(): { node: SceneNode; corners: Corners } | undefined {
    const [node, ...others] = this.#host.selection.nodes;
    const corners = node && !others.length ? this.#host.cornersOf(node) : undefined;
    return corners && { node, corners };
  }

  /** The index of the corner that keys act on. */
  get current(): number | undefined {
    const { subject } = this;
    const current = this.#current;
    const holds =
      current && current.node === subject?.node && current.index < subject.corners.points.length;
    return holds ? current.index : (this.#current = undefined);
  }

  forget(): void {
    this.#current = undefined;
  }

  /** Returns a function that has a handle follow a move in the transformer's space. */
  drag({ corner, adds }: Handle): (by: Point) => void {
    const { node, corners } = this.subject!;
    const index = corner! + Number(!!adds);
    const points = adds
      ? corners.points.toSpliced(index, 0, middleAfter(corners.points, corner!))
      : corners.points;
    const reshape = reshaper(node, corners, this.#host.rules().constrain);
    const toParent = { ...node.matrix, e: 0, f: 0 };
    const grid = movable(node).dragSnap;
    const snap = (at: number): number => (grid ? Math.round(at / grid) * grid : at);
    this.#current = { node, index };
    return (by) => {
      const { x, y } = untransformPoint(toParent, by.x, by.y);
      reshape(points.with(index, { x: snap(points[index].x + x), y: snap(points[index].y + y) }));
    };
  }

  /** A click on a handle chooses its corner. Adding one takes a drag, or a double click would add and remove it. */
  click({ corner, adds }: Handle): void {
    if (!adds) this.#current = { node: this.subject!.node, index: corner! };
  }

  remove(index: number): void {
    const { corners } = this.subject!;
    if (!canRemove(corners)) return;
    this.#edit(corners.points.toSpliced(index, 1), Math.max(0, index - 1));
  }

  /** Returns whether it has used the event. */
  key(event: KeyboardEvent): boolean {
    const { subject } = this;
    if (!subject?.corners.points.length) return false;
    const { node, corners } = subject;
    const { current } = this;
    const { length } = corners.points;
    const step = { ',': -1, '.': 1 }[event.key];
    const way = arrowOf(event);
    if (step) {
      this.#current = { node, index: ((current ?? Math.min(0, -step)) + step + length) % length };
    } else if (current === undefined) {
      return false;
    } else if (way) {
      const { x, y } = stepIn(worldMatrix(node), way, stepLength(movable(node).dragSnap, event));
      const from = corners.points[current];
      this.#edit(corners.points.with(current, { x: from.x + x, y: from.y + y }), current, true);
    } else if (event.key === 'Enter') {
      this.#addAfter(current);
    } else if (event.key === 'Delete' || event.key === 'Backspace') {
      this.remove(current);
    } else if (event.key === 'Escape') {
      this.forget();
    } else {
      return false;
    }
    return true;
  }

  #addAfter(index: number): void {
    const { corners } = this.subject!;
    if (canAddAfter(corners, index))
      this.#edit(
        corners.points.toSpliced(index + 1, 0, middleAfter(corners.points, index)),
        index + 1,
      );
  }

  #edit(points: readonly Point[], index: number, isRun = false): void {
    const { node, corners } = this.subject!;
    const editSince = watch([node.element], CORNERED);
    reshaper(node, corners, this.#host.rules().constrain)(points);
    this.#current = { node, index };
    const edit = editSince();
    if (edit) this.#host[isRun ? 'commitKey' : 'commit'](edit, 'reshape');
  }
}
