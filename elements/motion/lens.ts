import {
  addModifier,
  box,
  type Box,
  boxOfRect,
  centerOfBox,
  clamp,
  geometryBounds,
  IDENTITY,
  invert,
  isElement,
  isEmpty,
  liveMatrix,
  matrix,
  MODIFIER_ORDER,
  multiply,
  NODE,
  nodeOf,
  type Point,
  positive,
  type Rect,
  rectangle,
  rectOfBox,
  SCENE_SPACE,
  size,
  SIZING,
  type SizingMode,
  stageOf,
  stageOfNode,
  TRANSFORM,
  transformBox,
  transformPoint,
  untransformPoint,
  worldMatrix,
} from '../../src/core/extension.ts';
import { centreWithin, type View, visibleBox, zoomToFit } from '../../src/motion/camera/view.ts';
import { attribute } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';

/** The geometry of a camera: what it shows, and where. */
export abstract class NcLens extends NcElement {
  /** Screen pixels for each pixel of the world. */
  @attribute(positive, 1, { invalidates: ['transform', 'geometry'] }) declare zoom: number;
  /** The least zoom. Unset, only the controls have one: 0.1. */
  @attribute(positive) declare minZoom: number | undefined;
  /** The greatest zoom. Unset, only the controls have one: 10. */
  @attribute(positive) declare maxZoom: number | undefined;
  /** The part of the world that the view stays in, as `x y width height` in px. */
  @attribute(rectangle) declare bounds: Rect | undefined;
  /** Room to leave around content that it is fitted to, in screen px. */
  @attribute(size, 0) declare fitPadding: number;

  override get [SIZING](): SizingMode {
    return 'none';
  }

  readonly [SCENE_SPACE]: boolean = true;
  /** What it looks through, in its parent's space. */
  #port: Rect = { x: 0, y: 0, width: 0, height: 0 };

  constructor() {
    super();

    // Its attributes place it in the world, so the world moves the other way.
    addModifier(this[NODE], {
      order: MODIFIER_ORDER.own,
      apply: (pose) => {
        const { x, y, width, height } = this.#port;
        const lens = matrix(this.zoom, 0, 0, this.zoom, x + width / 2, y + height / 2);
        multiply(lens, invert(pose) ?? IDENTITY, pose);
      },
    });
  }

  /** The box around the part of the world that shows. */
  get visibleRect(): DOMRect {
    stageOf(this)?.update();
    return DOMRect.fromRect(rectOfBox(visibleBox(this, this.#port)));
  }

  /** Converts a point from the canvas's logical pixels to the world's space. */
  toWorld(point: Point): Point;
  toWorld(x: number, y: number): Point;
  toWorld(x: number | Point, y = 0): Point {
    if (typeof x === 'object') return this.toWorld(x.x, x.y);
    stageOf(this)?.update();
    return untransformPoint(worldMatrix(this[NODE]), x, y);
  }

  /** Converts a point from the world's space to the canvas's logical pixels. */
  toCanvas(point: Point): Point;
  toCanvas(x: number, y: number): Point;
  toCanvas(x: number | Point, y = 0): Point {
    if (typeof x === 'object') return this.toCanvas(x.x, x.y);
    stageOf(this)?.update();
    return transformPoint(worldMatrix(this[NODE]), x, y);
  }

  /**
   * The `x`, `y` and `zoom` that would just show an element, a box of the world, or all its content.
   *
   * @example
   * tween(camera, camera.viewOf(county), { duration: 0.6 });
   */
  viewOf(
    content: Element | Rect = this,
    fit: 'contain' | 'cover' = 'contain',
  ): { x: number; y: number; zoom: number } {
    stageOf(this)?.update();
    const bounds = isElement(content) ? this.boundsOf(content) : boxOfRect(content);
    if (isEmpty(bounds)) return { x: this.x, y: this.y, zoom: this.zoom };
    const inner = (side: number): number => Math.max(1, side - 2 * this.fitPadding);
    const port = { width: inner(this.#port.width), height: inner(this.#port.height) };
    const zoom = clamp(
      zoomToFit(this.pose, port, bounds, fit === 'cover'),
      this.minZoom,
      this.maxZoom,
    );
    return { ...centerOfBox(bounds), zoom };
  }

  /** @internal */
  get pose(): View {
    const { x, y, zoom, rotation } = this;
    return { x, y, zoom, rotation };
  }

  /**
   * What it looks through, in the canvas's logical pixels.
   * @internal
   */
  get portOnCanvas(): Box {
    return transformBox(worldMatrix(this[NODE].parent), boxOfRect(this.#port));
  }

  /** @internal */
  boundsOf(element: Element): Box {
    const node = nodeOf(element);
    const toWorld = node?.scene && invert(liveMatrix(this[NODE]));
    if (node === this[NODE]) return geometryBounds(node);
    return toWorld ? geometryBounds(node, multiply(toWorld, liveMatrix(node))) : box();
  }

  /**
   * As for an anchor, a parent with no box of its own stands for the canvas.
   * @internal
   */
  measurePort(): void {
    const node = this[NODE];
    const parent = node.parent!;
    const { visible } = stageOfNode(node)!.viewport;
    const boxed = parent.parent && parent.outline;
    const port = rectOfBox(
      boxed
        ? geometryBounds(parent)
        : transformBox(invert(worldMatrix(parent)) ?? IDENTITY, visible),
    );
    if (JSON.stringify(port) !== JSON.stringify(this.#port)) node.mark(TRANSFORM);
    this.#port = port;
  }

  /**
   * The nearest centre that the bounds allow.
   * @internal
   */
  allowed({ x, y }: Point): Point {
    return this.bounds ? centreWithin({ ...this.pose, x, y }, this.#port, this.bounds) : { x, y };
  }
}
