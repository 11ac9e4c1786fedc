import { rectOfBox } from '../math/box.ts';
import { IDENTITY, invert, type Matrix, multiply } from '../math/matrix.ts';
import { comparePaintOrder, geometryBounds, pathTo, worldMatrix } from '../scene/measure.ts';
import { nodeOf, type SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import { DomBox } from './dom-box.ts';
import { flatParent } from './flat-tree.ts';
import { Slots } from './slots.ts';

/** Keeps the invisible DOM over a canvas in step with its scene. */
export class Overlay {
  readonly #scene: Scene;
  /** Labels are slotted by hand, so new text nodes have to be noticed. */
  readonly #labels: MutationObserver;
  #hosts = new Set<Element>();
  /** In paint order, which puts every box after those that hold it. */
  #boxes: SceneNode[] = [];
  /** Where each lay in its parent. Most changes to a control, such as a hover, leave that alone. */
  readonly #poses = new WeakMap<SceneNode, string>();

  constructor(scene: Scene) {
    this.#scene = scene;
    this.#labels = new MutationObserver((records) => this.#slotLabels(records));
  }

  /** `view` leads from the scene to CSS pixels. */
  sync(view: Matrix): void {
    const { shifted } = this.#scene;
    this.#slotLabels(this.#labels.takeRecords());
    if (this.#scene.presenceChanged) this.#arrange();
    for (const node of shifted) {
      if (node.presence !== 'box') continue;
      const pose = JSON.stringify([node.matrix, geometryBounds(node)]);
      if (pose === this.#poses.get(node)) shifted.delete(node);
      this.#poses.set(node, pose);
    }
    if (!shifted.size) return;
    this.#boxes.forEach((node, zIndex) => {
      if (!pathTo(node).some((up) => shifted.has(up))) return;
      const holder = pathTo(node.parent).findLast(DomBox.find);
      const fromOverlay = (holder && invert(DomBox.of(holder).toOverlay)) ?? IDENTITY;
      const rect = rectOfBox(geometryBounds(node));
      DomBox.of(node).place(rect, multiply(view, worldMatrix(node)), fromOverlay, zIndex);
    });
    shifted.clear();
  }

  stop(): void {
    this.#labels.disconnect();
    this.#hosts.clear();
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

    const shown = new Set<Node>();
    const hosts = new Set<Element>(this.#boxes.map((node) => node.element));
    for (const node of present) {
      let element: Element | null = node.element;
      while (element && element !== root.element && !shown.has(element)) {
        shown.add(element);
        element = flatParent(element);
        if (nodeOf(element)) hosts.add(element!);
      }
    }
    this.#labels.disconnect();
    for (const host of new Set([...this.#hosts, ...hosts])) {
      if (nodeOf(host)!.scene === this.#scene) this.#slot(host, (child) => shown.has(child));
    }
    this.#hosts = hosts;
  }

  #slot(host: Element, isShown: (child: Node) => boolean): void {
    const node = nodeOf(host)!;
    const labelled = node.presence !== 'none';
    const slots = Slots.of(host);
    slots.show((child) => isShown(child) || (labelled && !nodeOf(child)));
    if (labelled) this.#labels.observe(host, { childList: true });
    // Events on a link's shapes must pass through its `<a>`.
    if (node.presence === 'box') slots.includeAll();
  }

  #slotLabels(records: MutationRecord[]): void {
    const { present } = this.#scene;
    for (const host of new Set(records.map(({ target }) => target as Element))) {
      this.#slot(host, (child) => present.has(nodeOf(child)!) || this.#hosts.has(child as Element));
    }
  }
}
