import {
  box,
  type Box,
  boxOfRect,
  boxOutline,
  centerOfBox,
  type DrawContext,
  type Drawing,
  extent,
  type Extent,
  GEOMETRY,
  type Grab,
  include,
  matrix,
  type Matrix,
  multiply,
  NODE,
  overlaps,
  OVERLAY,
  PathBuilder,
  type PathOutline,
  pathPrimitive,
  pathTo,
  type Point,
  rectOutline,
  type SceneNode,
  solidPen,
  type Stroke,
  transformBox,
  untransformPoint,
  worldMatrix,
} from '../../src/core/extension.ts';
import { forEachBody } from '../../src/editor/diagram/body.ts';
import { scenery } from '../../src/editor/diagram/scenery.ts';
import { type Dependencies, type Finder, follow } from '../../src/editor/diagram/tracker.ts';
import { attribute } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';
import type { NcCamera } from '../motion/camera.ts';
import { reference } from '../motion/reference.ts';
import { findCamera } from './find-camera.ts';

/** The px between its edge and what it shows. */
const PADDING = 8;
const VIEW_WIDTH = 1.5;

/**
 * A small map of all that is in a camera, with a frame around what shows. A press or a drag moves
 * the camera. The map is in its `fill`, and the frame in its `stroke`.
 *
 * @tag nc-minimap
 */
export class NcMinimap extends NcElement {
  /** The camera that it shows: a selector, or an element. Unset, it is its canvas's first. */
  @attribute(reference) declare camera: string | Element | undefined;
  /** Width, in px or as a percentage. */
  @attribute(extent, 160) declare width: Extent;
  /** Height, in px or as a percentage. */
  @attribute(extent, 100) declare height: Extent;

  readonly [OVERLAY] = true;

  #camera: NcCamera | undefined;
  /** A box for each shape, in the world. */
  #map: PathOutline | undefined;
  #view = box();
  /** What it shows during a drag, in which the map has to keep still under the pointer. */
  #frozen: Box | undefined;

  constructor() {
    super();
    const node = this[NODE];
    const resolve = (find: Finder): boolean => findCamera(node, this.camera, find) !== this.#camera;
    // Apart, so that a pan does not go over the content again.
    follow({ node, resolve, place: (find) => this.#followContent(find) });
    follow({ node, resolve, place: (find) => this.#followView(find) });
  }

  /**
   * Follows a press at a point of the canvas.
   * @internal
   */
  grab(press: Point): Grab | undefined {
    const camera = this.#camera;
    if (!camera) return;
    this.#frozen = this.#shown;
    const toCanvas = multiply(worldMatrix(this[NODE]), this.#toOwn);
    const inWorld = ({ x, y }: Point): Point => untransformPoint(toCanvas, x, y);
    const [start, home] = [inWorld(press), { x: camera.x, y: camera.y }];
    const held = overlaps(this.#view, box(start.x, start.y, start.x, start.y)) ? home : start;
    const move = (point: Point): void => {
      const { x, y } = inWorld(point);
      camera.x = held.x + x - start.x;
      camera.y = held.y + y - start.y;
    };
    // As any move by the user does, this ends its `fit`.
    camera.zoomBy(1);
    move(press);
    return {
      element: this,
      move,
      end: (cancelled) => cancelled && Object.assign(camera, home),
      release: () => {
        this.#frozen = undefined;
        this.requestUpdate();
      },
    };
  }

  protected override get defaultCursor(): string {
    return 'pointer';
  }

  protected override draw(context: DrawContext): Drawing {
    const { width = 0, height = 0 } = this.boxSize;
    const { fill, stroke, surface, border, accent, radius } = context.style;
    const outline = rectOutline(0, 0, width, height, radius);
    const bounds = boxOfRect(outline);
    const pen = (color: string, width: number): Stroke | null => {
      const paint = context.paint(color, bounds);
      return paint ? { ...solidPen(width), paint } : null;
    };
    // The clip takes the outer half of its border.
    const plate = pathPrimitive(outline, context.paint(surface, bounds), pen(border, 2));
    if (!this.#map || Math.min(width, height) <= 2 * PADDING)
      return { outline, primitives: [plate], clips: true };
    const toOwn = this.#toOwn;
    const map = pathPrimitive(this.#map, context.fill(fill || border, this.#shown));
    const view = boxOutline(transformBox(toOwn, this.#view), 2);
    const frame = pathPrimitive(view, null, pen(stroke || accent, VIEW_WIDTH));
    return { outline, primitives: [plate, scenery(bounds, map, toOwn), frame], clips: true };
  }

  /** The part of the world that it shows. */
  get #shown(): Box {
    return this.#frozen ?? include({ ...this.#view }, this.#map!.bounds);
  }

  /** From the world to its own space. */
  get #toOwn(): Matrix {
    const { width = 0, height = 0 } = this.boxSize;
    const shown = this.#shown;
    const scale = Math.min(
      (width - 2 * PADDING) / (shown.maxX - shown.minX || 1),
      (height - 2 * PADDING) / (shown.maxY - shown.minY || 1),
    );
    const { x, y } = centerOfBox(shown);
    return matrix(scale, 0, 0, scale, width / 2 - scale * x, height / 2 - scale * y);
  }

  #findCamera(find: Finder): NcCamera | undefined {
    const node = this[NODE];
    const camera = findCamera(node, this.camera, find);
    const inside = !!camera && pathTo(node).includes(camera[NODE]);
    if (inside) node.fault('place', 'is inside the camera that it shows; put it after that');
    else if (!camera && !this.camera && this.ownerDocument.readyState !== 'loading')
      node.fault('place', 'has no <nc-camera> in its canvas to show');
    else node.clearFault('place');
    return (this.#camera = inside ? undefined : camera);
  }

  #followContent(find: Finder): Dependencies {
    const world = this.#findCamera(find)?.[NODE];
    if (world || this.#map) this[NODE].mark(GEOMETRY);
    this.#map = world && mapOf(world);
    return { shapes: world && [world] };
  }

  #followView(find: Finder): Dependencies {
    const camera = this.#findCamera(find);
    if (!camera) return {};
    this.#view = boxOfRect(camera.visibleRect);
    this[NODE].mark(GEOMETRY);
    return { places: [camera[NODE]] };
  }
}

function mapOf(world: SceneNode): PathOutline {
  const path = new PathBuilder();
  forEachBody(world, ({ minX, minY, maxX, maxY }) => {
    path.moveTo(minX, minY).lineTo(maxX, minY).lineTo(maxX, maxY).lineTo(minX, maxY).close();
  });
  return path.build();
}
