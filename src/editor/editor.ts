import {
  DESCENDANT,
  type Grab,
  multiply,
  type Point,
  type Press,
  type SceneNode,
  type Stage,
  stageOfNode,
  untransformPoint,
  worldMatrix,
} from '../core/extension.ts';
import type { DragOwner } from '../motion/drag/drag.ts';
import { Constraint } from './constraint.ts';
import { CornerEditor } from './corner-editor.ts';
import { CORNERED } from './corners.ts';
import { CROPPED, cropper, imageOf } from './crop.ts';
import { type Edit, type EditReason, watch } from './history.ts';
import type { EditorHost } from './host.ts';
import { touches } from './marquee.ts';
import { RESHAPED } from './reshape.ts';
import { SelectionView } from './selection-view.ts';
import { Transformation } from './transformation.ts';

/** Turns presses into selections and edits. */
export class Editor {
  readonly host: EditorHost;
  readonly corners: CornerEditor;
  readonly view: SelectionView;
  #busy = false;

  constructor(host: EditorHost) {
    this.host = host;
    this.corners = new CornerEditor(host);
    this.view = new SelectionView(host, this.corners);
  }

  /** A pointer is at work, and keys have to wait. */
  get busy(): boolean {
    return this.#busy;
  }

  grabHandle(press: Press): Grab | undefined {
    const handle = this.view.handleAt(
      press.point,
      press.event.pointerType === 'touch' ? 1.5 : undefined,
    );
    if (!handle || this.#busy) return;
    const [only, ...others] = this.host.selection.movable;
    if (handle.corner !== undefined) {
      const grab = this.#dragging(press, 'reshape', CORNERED, () => this.corners.drag(handle));
      const release = (clicked: boolean): void => {
        this.#busy = false;
        if (clicked) this.corners.click(handle);
        this.#refresh();
      };
      return { ...grab, release };
    }
    if (!handle.turns && !others.length && this.host.crops(only) && imageOf(only))
      return this.#dragging(press, 'crop', CROPPED, () =>
        cropper(only, handle, this.host.rules().constrain),
      );
    return this.#transforming(
      press,
      handle.turns ? 'rotate' : 'resize',
      (change, from, to, snap, keys) => {
        if (handle.turns) change.turnBetween(from, to, snap, keys);
        else change.resize(handle, { x: to.x - from.x, y: to.y - from.y }, snap, keys);
      },
    );
  }

  grabChild(press: Press, child: SceneNode): Grab | undefined {
    if (this.#busy) return;
    const { host } = this;
    const before = host.selection.nodes;
    const adds = press.event.shiftKey;
    const had = before.includes(child);
    this.corners.forget();
    this.#refresh();
    if (!had) host.select(adds ? [...before, child] : [child]);
    const grab = this.#transforming(press, 'move', (change, from, to, snap, keys) =>
      change.move({ x: to.x - from.x, y: to.y - from.y }, snap, keys),
    );
    // Only a click narrows a selection, since a press may be the start of moving all of it.
    const release = (clicked: boolean): void => {
      this.#busy = false;
      if (clicked && had) host.select(adds ? before.filter((node) => node !== child) : [child]);
    };
    return { ...grab, release };
  }

  /** Makes an edit of the drag that arrow keys give a focused child. */
  ownDragOf(child: SceneNode): DragOwner {
    const { host } = this;
    const editSince = watch([child.element], RESHAPED);
    const constraint = new Constraint([child], host.rules().constrain);
    return {
      moved: () => constraint.apply(),
      ended() {
        const edit = editSince();
        if (edit) host.commit(edit, 'move');
      },
    };
  }

  /** A double click removes a corner. */
  doubleClick(point: Point): void {
    const { corner, adds } = this.view.handleAt(point) ?? {};
    if (corner !== undefined && !adds) this.corners.remove(corner);
  }

  /** A press on nothing, which clears the selection or draws a marquee. */
  grabSpace({ event, point }: Press): Grab | undefined {
    if (this.#busy) return;
    const { host } = this;
    const before = host.selection.nodes;
    const kept = event.shiftKey ? before : [];
    const from = this.#toOwn(point);
    this.#busy = true;
    return {
      element: host.node.element,
      move: (to) => {
        this.view.marquee = [from, this.#toOwn(to)];
        const [toCss, area] = [this.view.toCss, this.view.marqueeOnScreen!];
        const touched = (node: SceneNode): boolean =>
          touches(node, multiply(toCss, node.matrix), area);
        host.select([...new Set([...kept, ...host.selection.candidates.filter(touched)])]);
        this.#refresh();
      },
      end: (cancelled) => {
        this.view.marquee = undefined;
        if (cancelled) host.select(before);
        this.#refresh();
      },
      release: (clicked) => {
        this.#busy = false;
        if (clicked) host.select(kept);
      },
    };
  }

  get #stage(): Stage {
    return stageOfNode(this.host.node)!;
  }

  #toOwn({ x, y }: Point): Point {
    this.#stage.update();
    return untransformPoint(worldMatrix(this.host.node), x, y);
  }

  #refresh(): void {
    this.host.node.mark(DESCENDANT);
  }

  #transforming(
    press: Press,
    reason: EditReason,
    apply: (
      change: Transformation,
      from: Point,
      to: Point,
      snap: number,
      keys: PointerEvent,
    ) => void,
  ): Grab {
    const { host } = this;
    return this.#dragging(press, reason, RESHAPED, (from) => {
      const change = new Transformation(
        this.#stage,
        host.node,
        host.selection.movable,
        host.rules(),
      );
      return (by, keys) => {
        const snap = keys.ctrlKey || keys.metaKey ? 0 : host.snap();
        apply(change, from, { x: from.x + by.x, y: from.y + by.y }, snap, keys);
        this.view.guides = change.guides;
      };
    });
  }

  /** A drag that changes some properties of the selection. `begin` returns what follows the pointer. */
  #dragging(
    { point }: Press,
    reason: EditReason,
    names: readonly string[],
    begin: (from: Point) => (by: Point, keys: PointerEvent) => void,
  ): Grab {
    const { host } = this;
    const from = this.#toOwn(point);
    let follow: ReturnType<typeof begin>;
    let editSince: () => Edit | undefined;
    this.#busy = true;
    return {
      element: host.node.element,
      start: () => {
        this.#stage.update();
        const elements = host.selection.movable.map(({ element }) => element);
        if (!elements.length) return false;
        editSince = watch(elements, names);
        follow = begin(from);
        return true;
      },
      move: (point, event) => {
        const { x, y } = this.#toOwn(point);
        follow({ x: x - from.x, y: y - from.y }, event);
        this.#refresh();
        host.changing();
      },
      end: (cancelled) => {
        const edit = editSince();
        this.view.guides = [];
        this.#refresh();
        if (edit && !cancelled) return host.commit(edit, reason);
        edit?.undo();
        host.changing();
      },
      release: () => (this.#busy = false),
    };
  }
}
