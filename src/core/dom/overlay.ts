import { rectOfBox } from '../math/box.ts';
import { IDENTITY, invert, type Matrix, multiply } from '../math/matrix.ts';
import { comparePaintOrder, geometryBounds, pathTo, worldMatrix } from '../scene/measure.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import { hasCssTransform } from '../style/css-transform.ts';
import { mayTransition, withoutTransitions } from '../style/transitions.ts';
import { DomBox } from './dom-box.ts';
import { RenderedTree } from './rendered-tree.ts';

/** Keeps the invisible DOM over a canvas in step with its scene. */
export class Overlay {
  readonly rendered: RenderedTree;
  readonly #scene: Scene;
  /** In paint order, which puts every box after those that hold it. */
  #boxes: SceneNode[] = [];
  /** Where each lay in its parent. Most changes to a control, such as a hover, leave that alone. */
  readonly #poses = new WeakMap<SceneNode, string>();

  constructor(scene: Scene) {
    this.#scene = scene;
    this.rendered = new RenderedTree(scene);
  }

  /** `view` leads from the scene to CSS pixels. */
  sync(view: Matrix): void {
    const { shifted } = this.#scene;
    this.rendered.poll();
    if (this.#scene.presenceChanged) this.#arrange();
    for (const node of shifted) {
      if (node.children) this.rendered.checkDisplay(node);
      if (node.presence !== 'box') continue;
      const pose = JSON.stringify([node.matrix, geometryBounds(node), hasCssTransform(node)]);
      if (pose === this.#poses.get(node)) shifted.delete(node);
      this.#poses.set(node, pose);
    }
    if (!shifted.size) return;
    const moved = this.#boxes.flatMap((node, zIndex) =>
      pathTo(node).some((up) => shifted.has(up)) ? { node, zIndex } : [],
    );
    // A rule such as `* { transition: all }` would have a box trail behind its pixels.
    withoutTransitions(moved.map(({ node }) => node).filter(mayTransition), () => {
      for (const { node, zIndex } of moved) place(node, view, zIndex);
    });
    shifted.clear();
  }

  stop(): void {
    this.rendered.stop();
    this.#boxes = [];
  }

  #arrange(): void {
    const { present, root } = this.#scene;
    this.#scene.presenceChanged = false;
    this.#scene.shifted.add(root);
    for (const node of this.#boxes) if (node.presence !== 'box') DomBox.of(node).retire();
    const inPortal = (node: SceneNode): number => Number(pathTo(node).some((up) => up.portal));
    this.#boxes = [...present]
      .filter((node) => node.presence === 'box')
      .sort((a, b) => inPortal(a) - inPortal(b) || comparePaintOrder(a, b));
    this.rendered.arrange();
  }
}

function place(node: SceneNode, view: Matrix, zIndex: number): void {
  const holder = pathTo(node.parent).findLast(DomBox.find);
  const fromOverlay = (holder && invert(DomBox.of(holder).toOverlay)) ?? IDENTITY;
  const rect = rectOfBox(geometryBounds(node));
  DomBox.of(node).place(rect, multiply(view, worldMatrix(node)), fromOverlay, zIndex);
}
