import { create } from '../dom/elements.ts';
import { windowOf } from '../dom/realm.ts';
import {
  box,
  type Box,
  include,
  intersection,
  isEmpty,
  type Rect,
  rectOfBox,
  roundOut,
  transformBox,
} from '../math/box.ts';
import { matrix, type Matrix, multiply } from '../math/matrix.ts';
import { Canvas2DRenderer } from '../render/canvas2d/canvas2d-renderer.ts';
import { Painter } from '../render/painter.ts';
import { PAINT } from '../scene/dirty.ts';
import { paintedBounds, worldMatrix } from '../scene/measure.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Stage } from './stage.ts';

/**
 * Draws a portal in the browser's top layer in place of its canvas, so that nothing cuts it off. It is picked
 * there too, by the events of a real box that `showInTopLayer` has put over it.
 *
 * @example
 * const lifted = new LiftedPortal(stage, node);
 * stage.afterFrame(() => lifted.paint());
 */
export class LiftedPortal {
  readonly #stage: Stage;
  readonly #node: SceneNode;
  readonly #renderer = new Canvas2DRenderer();
  readonly #picture = Object.assign(create('canvas'), { popover: 'manual', ariaHidden: 'true' });

  constructor(stage: Stage, node: SceneNode) {
    this.#stage = stage;
    this.#node = node;
    stage.overlay.append(this.#picture);
    stage.scene.portals.lifted.add(node);
    node.mark(PAINT);
  }

  /** Call from `follow`. The first call puts it above all that is in the top layer. */
  paint(): void {
    const [stage, picture] = [this.#stage, this.#picture];
    const { portals } = stage.scene;
    const nodes = portals.list.filter((node) => portals.liftedAround(node) === this.#node);
    const { devicePixelRatio: ratio, innerWidth, innerHeight } = windowOf(stage.element);
    const toDevice = multiply(matrix(ratio, 0, 0, ratio), flatten(sceneToWindow(stage)));
    const inWindow = box(0, 0, innerWidth * ratio, innerHeight * ratio);
    const painted = intersection(boundsOf(nodes, toDevice), inWindow);
    const { x, y, width, height } = rectOfBox(
      isEmpty(painted) ? box(0, 0, 1, 1) : roundOut(painted),
    );
    Object.assign(picture, { width, height });
    const place = new DOMMatrix().scale(1 / ratio).translate(x, y);
    show(picture, place, width, height, 'all:unset;pointer-events:none;visibility:visible');
    this.#renderer.beginFrame({ canvas: picture, pixelated: stage.pixelated, regions: null });
    const view = multiply(matrix(1, 0, 0, 1, -x, -y), toDevice);
    new Painter(this.#renderer).paint(nodes, view, box(0, 0, width, height), null);
    this.#renderer.endFrame();
  }

  /** Hands the portal back to its canvas. */
  drop(): void {
    this.#picture.remove();
    this.#renderer.release();
    this.#stage.scene.portals.lifted.delete(this.#node);
    this.#node.mark(PAINT);
  }
}

/**
 * Shows a real element in the top layer, over a rectangle in a node's space. It stays where it is in the DOM, so its
 * events still reach the canvas.
 *
 * @example
 * showInTopLayer(element, stage, node, { x: 0, y: 30, width: 120, height: 200 });
 */
export function showInTopLayer(
  element: HTMLElement,
  stage: Stage,
  node: SceneNode,
  { x, y, width, height }: Rect,
  css = '',
): void {
  const toWindow = sceneToWindow(stage).multiply(worldMatrix(node)).translate(x, y);
  show(element, toWindow, width, height, css);
}

/**
 * Undoes `showInTopLayer`.
 *
 * @example
 * hideFromTopLayer(element);
 */
export function hideFromTopLayer(element: HTMLElement): void {
  element.removeAttribute('popover');
  element.style.cssText = '';
}

function show(
  element: HTMLElement,
  toWindow: DOMMatrix,
  width: number,
  height: number,
  css: string,
): void {
  if (!element.isConnected) return;
  const transform = new DOMMatrix().scale(1 / (element.currentCSSZoom || 1)).multiply(toWindow);
  element.style.cssText =
    `${css};position:fixed;display:block;inset:0 auto auto 0;width:${width}px;height:${height}px;` +
    `transform-origin:0 0;transform:${transform.toString()}`;
  if (!element.popover) element.popover = 'manual';
  // jsdom has no top layer.
  element.togglePopover?.(true);
}

const sceneToWindow = (stage: Stage): DOMMatrix =>
  stage.projection().multiply(stage.viewport.toCss);

/** A picture has no perspective. */
const flatten = ({ a, b, c, d, e, f, m44: w }: DOMMatrix): Matrix =>
  matrix(a / w, b / w, c / w, d / w, e / w, f / w);

function boundsOf(nodes: readonly SceneNode[], toDevice: Matrix): Box {
  const bounds = box();
  for (const node of nodes)
    include(bounds, transformBox(multiply(toDevice, worldMatrix(node)), paintedBounds(node)));
  return bounds;
}
