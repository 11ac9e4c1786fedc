import {
  arrowOf,
  box,
  type Box,
  DESCENDANT,
  type Grab,
  includePoint,
  matrix,
  type Matrix,
  multiply,
  type Point,
  type Press,
  type SceneNode,
  type Stage,
  stageOfNode,
  transformPoint,
  untransformPoint,
  worldMatrix,
} from '../core/extension.ts';
import { movable } from '../motion/drag/constraints.ts';
import { stepIn } from '../motion/drag/key-drag.ts';
import { CornerEditor } from './corner-editor.ts';
import { CORNERED, cornerHandles, type Corners } from './corners.ts';
import { CROPPED, cropper, pictureOf } from './crop.ts';
import { follows } from './diagram/body.ts';
import { cursorOf, frameOf, type Handle, type HandleOptions, handlesOf } from './frame.ts';
import { type Edit, type EditReason, watch } from './history.ts';
import { touches } from './marquee.ts';
import { RESHAPED } from './reshape.ts';
import { routeOf, SelectionMarks } from './selection-marks.ts';
import { type Rules, Transformation } from './transformation.ts';

/** A transformer, as its gestures see it. */
export interface EditorHost {
  readonly node: SceneNode;
  selected(): SceneNode[];
  /** The user has chosen these. */
  select(nodes: readonly SceneNode[]): void;
  handles(): HandleOptions;
  rules(): Rules;
  /** Those of a child, if they are to be edited. */
  cornersOf(node: SceneNode): Corners | undefined;
  /** Whether a child's handles crop it. */
  crops(node: SceneNode): boolean;
  /** How far snapping reaches, in screen px. */
  snap(): number;
  /** The selection is being changed. */
  changing(): void;
  commit(edit: Edit, reason: EditReason): void;
  /** The same for a key, which may be one of a run. */
  commitKey(edit: Edit, reason: EditReason): void;
}

/** The children of a transformer that the user can select. */
export function selectableIn({ children }: SceneNode): SceneNode[] {
  return children?.list.filter((node) => node.shown && !node.isPart && !node.element.inert) ?? [];
}

/** Turns presses and keys into selections and transformations, and shows them. */
export class Editor {
  readonly #host: EditorHost;
  readonly #marks: SelectionMarks;
  readonly #corners: CornerEditor;
  #handles: [Handle, Point][] = [];
  #frame = matrix();
  #guides: Box[] = [];
  /** In the transformer's space, so that it stays put when a camera moves. */
  #marquee: [Point, Point] | undefined;
  #busy = false;

  constructor(host: EditorHost) {
    this.#host = host;
    this.#marks = new SelectionMarks(host.node);
    this.#corners = new CornerEditor({
      subject: () => this.#cornered,
      constrain: () => host.rules().constrain,
      commit: (edit, isKey) => host[isKey ? 'commitKey' : 'commit'](edit, 'reshape'),
    });
  }

  /** A pointer is at work, and keys have to wait. */
  get busy(): boolean {
    return this.#busy;
  }

  /** Brings the marks up to date with the settled scene. Returns whether they have changed. */
  showMarks(): boolean {
    const host = this.#host;
    const nodes = this.#movable.filter((node) => node.shown);
    const toCss = this.#toCss;
    const frames = (nodes.length > 1 ? [nodes, ...nodes.map((node) => [node])] : [nodes])
      .flatMap((some) => frameOf(some) ?? [])
      .map((frame) => multiply(toCss, frame));
    [this.#frame] = frames;
    const look = host.handles();
    const { current } = this.#corners;
    const cornered = this.#cornered;
    const own =
      cornered &&
      cornerHandles(cornered.corners, multiply(toCss, cornered.node.matrix), look.size, current);
    this.#handles = !frames.length || this.#marquee ? [] : (own ?? handlesOf(frames[0], look));
    const guides = this.#guides.map(({ minX, minY, maxX, maxY }) =>
      multiply(toCss, matrix(maxX - minX, 0, 0, maxY - minY, minX, minY)),
    );
    return this.#marks.show(
      {
        frames: own && !this.#marquee ? [] : frames,
        guides,
        routes: host
          .selected()
          .filter((node) => node.shown && follows(node))
          .map((node) => routeOf(node, multiply(toCss, node.matrix))),
        look,
        handles: this.#handles,
        marquee: this.#marqueeOnScreen,
      },
      toCss,
    );
  }

  /** The handle at a point of the canvas. `sizes` is how far it reaches, in sides of a handle. */
  handleAt(point: Point, sizes = 0.75): Handle | undefined {
    if (!this.#handles.length) return;
    const { x, y } = transformPoint(this.#stage.viewport.toCss, point.x, point.y);
    // The middle of a small selection is for moving it.
    const inFrame = untransformPoint(this.#frame, x, y);
    const inMiddle = Math.max(Math.abs(inFrame.x - 0.5), Math.abs(inFrame.y - 0.5)) < 0.25;
    if (inMiddle && !this.#cornered) return;
    const reach = sizes * this.#host.handles().size;
    const distance = ([, at]: [Handle, Point]): number =>
      Math.max(Math.abs(at.x - x), Math.abs(at.y - y));
    return this.#handles
      .filter((entry) => distance(entry) <= reach)
      .sort((a, b) => distance(a) - distance(b))[0]?.[0];
  }

  cursorAt(point: Point): string {
    const handle = this.handleAt(point);
    return handle ? cursorOf(this.#frame, handle) : '';
  }

  grabHandle(press: Press): Grab | undefined {
    const handle = this.handleAt(
      press.point,
      press.event.pointerType === 'touch' ? 1.5 : undefined,
    );
    if (!handle || this.#busy) return;
    const [only, ...others] = this.#movable;
    if (handle.corner !== undefined) {
      const grab = this.#dragging(press, 'reshape', CORNERED, () => this.#corners.drag(handle));
      const release = (clicked: boolean): void => {
        this.#busy = false;
        if (clicked) this.#corners.click(handle);
        this.#refresh();
      };
      return { ...grab, release };
    }
    if (!handle.turns && !others.length && this.#host.crops(only) && pictureOf(only))
      return this.#dragging(press, 'crop', CROPPED, () =>
        cropper(only, handle, this.#host.rules().constrain),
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
    const host = this.#host;
    const before = host.selected();
    const adds = press.event.shiftKey;
    const had = before.includes(child);
    this.#corners.forget();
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

  /** A double click removes a corner. */
  doubleClick(point: Point): void {
    const { corner, adds } = this.handleAt(point) ?? {};
    if (corner !== undefined && !adds) this.#corners.remove(corner);
  }

  /** Returns whether a key was for the corners of the selection. */
  cornerKey(event: KeyboardEvent): boolean {
    this.#stage.update();
    const used = this.#corners.key(event);
    if (used) this.#refresh();
    return used;
  }

  clear(): void {
    this.#host.select([]);
  }

  /** A press on nothing, which clears the selection or draws a marquee. */
  grabSpace({ event, point }: Press): Grab | undefined {
    if (this.#busy) return;
    const host = this.#host;
    const before = host.selected();
    const kept = event.shiftKey ? before : [];
    const from = this.#toOwn(point);
    this.#busy = true;
    return {
      element: host.node.element,
      move: (to) => {
        this.#marquee = [from, this.#toOwn(to)];
        const [toCss, area] = [this.#toCss, this.#marqueeOnScreen!];
        const touched = (node: SceneNode): boolean =>
          touches(node, multiply(toCss, node.matrix), area);
        host.select([...new Set([...kept, ...selectableIn(host.node).filter(touched)])]);
        this.#refresh();
      },
      end: (cancelled) => {
        this.#marquee = undefined;
        if (cancelled) host.select(before);
        this.#refresh();
      },
      release: (clicked) => {
        this.#busy = false;
        if (clicked) host.select(kept);
      },
    };
  }

  /** Moves, resizes or turns the selection for a key. Returns whether it has used the event. */
  nudge(event: KeyboardEvent): boolean {
    const host = this.#host;
    const way = arrowOf(event);
    const { turns, resizing } = host.handles();
    const turn = turns ? Number(']}'.includes(event.key)) - Number('[{'.includes(event.key)) : 0;
    if (!(way || turn) || !this.#movable.length || (way && event.altKey && !resizing.length))
      return false;
    const [change, editSince] = this.#begin();
    const grid = this.#movable.reduce((most, node) => Math.max(most, movable(node).dragSnap), 0);
    const length = (grid || 1) * (event.shiftKey ? 10 : 1);
    if (!way) {
      change.turn(turn * (event.shiftKey ? 15 : 1));
    } else if (event.altKey) {
      const { a, b, c, d } = frameOf(this.#movable) ?? matrix();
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
  moveEach(offsetsOf: (nodes: readonly SceneNode[]) => Point[]): void {
    if (!this.#movable.length) return;
    const [change, editSince] = this.#begin();
    change.moveEach(offsetsOf(this.#movable));
    const edit = editSince();
    if (edit) this.#host.commit(edit, 'move');
  }

  get #stage(): Stage {
    return stageOfNode(this.#host.node)!;
  }

  /** What is selected, less connectors, which only follow. */
  get #movable(): SceneNode[] {
    return this.#host.selected().filter((node) => !follows(node));
  }

  get #cornered(): { node: SceneNode; corners: Corners } | undefined {
    const [node, ...others] = this.#host.selected();
    const corners = node && !others.length ? this.#host.cornersOf(node) : undefined;
    return corners && { node, corners };
  }

  get #toCss(): Matrix {
    return multiply(this.#stage.viewport.toCss, worldMatrix(this.#host.node));
  }

  get #marqueeOnScreen(): Box | undefined {
    const corners = this.#marquee?.map(({ x, y }) => transformPoint(this.#toCss, x, y));
    return corners?.reduce((all, { x, y }) => includePoint(all, x, y), box());
  }

  #toOwn({ x, y }: Point): Point {
    this.#stage.update();
    return untransformPoint(worldMatrix(this.#host.node), x, y);
  }

  #refresh(): void {
    this.#host.node.mark(DESCENDANT);
  }

  #begin(): [Transformation, () => Edit | undefined] {
    this.#stage.update();
    const nodes = this.#movable;
    const editSince = watch(
      nodes.map((node) => node.element),
      RESHAPED,
    );
    return [new Transformation(this.#stage, this.#host.node, nodes, this.#host.rules()), editSince];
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
    const host = this.#host;
    return this.#dragging(press, reason, RESHAPED, (from) => {
      const change = new Transformation(this.#stage, host.node, this.#movable, host.rules());
      return (by, keys) => {
        const snap = keys.ctrlKey || keys.metaKey ? 0 : host.snap();
        apply(change, from, { x: from.x + by.x, y: from.y + by.y }, snap, keys);
        this.#guides = change.guides;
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
    const host = this.#host;
    const from = this.#toOwn(point);
    let follow: ReturnType<typeof begin>;
    let editSince: () => Edit | undefined;
    this.#busy = true;
    return {
      element: host.node.element,
      start: () => {
        this.#stage.update();
        const elements = this.#movable.map(({ element }) => element);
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
        this.#guides = [];
        this.#refresh();
        if (edit && !cancelled) return host.commit(edit, reason);
        edit?.undo();
        host.changing();
      },
      release: () => (this.#busy = false),
    };
  }
}
