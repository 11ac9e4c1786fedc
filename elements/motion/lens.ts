import { centreWithin, type View, visibleBox, zoomToFit } from '../../src/motion/camera/view.ts';
import {
  type Box,
  box,
  boxOfRect,
  isEmpty,
  type Rect,
  rectOfBox,
  transformBox,
} from '../../src/core/math/box.ts';
import { centreOfBox } from '../../src/core/math/centre.ts';
import { clamp } from '../../src/core/math/clamp.ts';
import {
  IDENTITY,
  invert,
  matrix,
  multiply,
  type Point,
  transformPoint,
  untransformPoint,
} from '../../src/core/math/matrix.ts';
import { TRANSFORM } from '../../src/core/scene/dirty.ts';
import { liveMatrix } from '../../src/core/scene/live-matrix.ts';
import { geometryBounds, worldMatrix } from '../../src/core/scene/measure.ts';
import { NODE, nodeOf } from '../../src/core/scene/node.ts';
import { type Stage, stageOf } from '../../src/core/stage/stage.ts';
import { positive } from '../../src/core/values/numbers.ts';
import { rectangle } from '../../src/core/values/rectangle.ts';
import { size } from '../../src/core/values/values.ts';
import { attribute } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';

const moves = { changed: (lens: NcLens) => lens[NODE].mark(TRANSFORM) };

/** The geometry of a camera: what it shows, and where. */
export abstract class NcLens extends NcElement {
  /** Screen pixels for each pixel of the world. */
  @attribute(positive, 1, moves) declare zoom: number;
  /** The least zoom. Unset, only the controls have one: 0.1. */
  @attribute(positive) declare minZoom: number | undefined;
  /** The greatest zoom. Unset, only the controls have one: 10. */
  @attribute(positive) declare maxZoom: number | undefined;
  /** The part of the world that the view stays in, as `x y width height` in px. */
  @attribute(rectangle) declare bounds: Rect | undefined;
  /** Room to leave around content that it is fitted to, in screen px. */
  @attribute(size, 0) declare fitPadding: number;

  /** @internal */
  readonly placesItself = true;
  /** What it looks through, in its parent's space. */
  #port: Rect = { x: 0, y: 0, width: 0, height: 0 };

  constructor() {
    super();
    const node = this[NODE];
    node.isCamera = true;
    // Its attributes place it in the world, so the world moves the other way.
    node.adjust = (pose) => {
      const { x, y, width, height } = this.#port;
      const lens = matrix(this.zoom, 0, 0, this.zoom, x + width / 2, y + height / 2);
      multiply(lens, invert(pose) ?? IDENTITY, pose);
    };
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
    const bounds = content instanceof Element ? this.boundsOf(content) : boxOfRect(content);
    if (isEmpty(bounds)) return { x: this.x, y: this.y, zoom: this.zoom };
    const inner = (side: number): number => Math.max(1, side - 2 * this.fitPadding);
    const port = { width: inner(this.#port.width), height: inner(this.#port.height) };
    const zoom = clamp(
      zoomToFit(this.pose, port, bounds, fit === 'cover'),
      this.minZoom,
      this.maxZoom,
    );
    return { ...centreOfBox(bounds), zoom };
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
    const { visible } = (node.scene!.host as Stage).surface.viewport;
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
