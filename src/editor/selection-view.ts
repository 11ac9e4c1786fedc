import {
  box,
  type Box,
  includePoint,
  matrix,
  type Matrix,
  multiply,
  type Point,
  stageOfNode,
  transformPoint,
  untransformPoint,
  worldMatrix,
} from '../core/extension.ts';
import type { CornerEditor } from './corner-editor.ts';
import { cornerHandles } from './corners.ts';
import { follows } from './diagram/body.ts';
import { cursorOf, frameOf, type Handle, handlesOf } from './frame.ts';
import type { EditorHost } from './host.ts';
import { routeOf, SelectionMarks } from './selection-marks.ts';

/** Works out where a selection's frames and handles are on screen, and which handle is at a point. */
export class SelectionView {
  /** Lines that show what a gesture has snapped to, in the transformer's space. */
  guides: Box[] = [];
  /** Two corners in the transformer's space, so that it stays put when a camera moves. */
  marquee: [Point, Point] | undefined;
  readonly #host: EditorHost;
  readonly #corners: CornerEditor;
  readonly #marks: SelectionMarks;
  #handles: [Handle, Point][] = [];
  #frame = matrix();

  constructor(host: EditorHost, corners: CornerEditor) {
    this.#host = host;
    this.#corners = corners;
    this.#marks = new SelectionMarks(host.node);
  }

  /** From the transformer's space to the canvas's CSS pixels. */
  get toCss(): Matrix {
    return multiply(this.#canvasToCss, worldMatrix(this.#host.node));
  }

  get marqueeOnScreen(): Box | undefined {
    const corners = this.marquee?.map(({ x, y }) => transformPoint(this.toCss, x, y));
    return corners?.reduce((all, { x, y }) => includePoint(all, x, y), box());
  }

  /** Catches up with the settled scene. Returns whether the marks have changed. */
  refresh(): boolean {
    const { selection } = this.#host;
    const { toCss, marquee } = this;
    const nodes = selection.movable.filter((node) => node.shown);
    const frames = (nodes.length > 1 ? [nodes, ...nodes.map((node) => [node])] : [nodes])
      .flatMap((some) => frameOf(some) ?? [])
      .map((frame) => multiply(toCss, frame));
    [this.#frame] = frames;
    const look = this.#host.handles();
    const { current, subject } = this.#corners;
    const onCorners =
      subject &&
      cornerHandles(subject.corners, multiply(toCss, subject.node.matrix), look.size, current);
    this.#handles = !frames.length || marquee ? [] : (onCorners ?? handlesOf(frames[0], look));
    const guides = this.guides.map(({ minX, minY, maxX, maxY }) =>
      multiply(toCss, matrix(maxX - minX, 0, 0, maxY - minY, minX, minY)),
    );
    const routes = selection.nodes
      .filter((node) => node.shown && follows(node))
      .map((node) => routeOf(node, multiply(toCss, node.matrix)));
    return this.#marks.show(
      {
        frames: onCorners && !marquee ? [] : frames,
        guides,
        routes,
        look,
        handles: this.#handles,
        marquee: this.marqueeOnScreen,
      },
      toCss,
    );
  }

  /** The handle at a point of the canvas. `sizes` is how far it reaches, in sides of a handle. */
  handleAt(point: Point, sizes = 0.75): Handle | undefined {
    if (!this.#handles.length) return;
    const { x, y } = transformPoint(this.#canvasToCss, point.x, point.y);
    // The middle of a small selection is for moving it.
    const inFrame = untransformPoint(this.#frame, x, y);
    const inMiddle = Math.max(Math.abs(inFrame.x - 0.5), Math.abs(inFrame.y - 0.5)) < 0.25;
    if (inMiddle && !this.#corners.subject) return;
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

  get #canvasToCss(): Matrix {
    return stageOfNode(this.#host.node)!.viewport.toCss;
  }
}
