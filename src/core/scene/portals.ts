import { box, type Box, transformBox } from '../math/box.ts';
import { IDENTITY, matrix, type Matrix, multiply, sameMatrix } from '../math/matrix.ts';
import type { Damage } from './damage.ts';
import { comparePaintOrder, isShown, paintedBounds, pathTo, worldMatrix } from './measure.ts';
import type { SceneNode } from './node.ts';

interface Placement {
  toDevice: Matrix;
  /** In device pixels. */
  bounds: Box;
  shown: boolean;
  changed: boolean;
}

/** The nodes drawn above the scene. No ancestor's bounds hold them, so they report their own damage. */
export class Portals {
  /** Those that are shown, in paint order. */
  list: SceneNode[] = [];
  readonly placements = new Map<SceneNode, Placement>();
  /** Those that lie above the rest of their `zIndex`, lowest first. */
  raised: SceneNode[] = [];
  /** Those that are drawn in the browser's top layer, and not on the canvas. */
  readonly lifted = new Set<SceneNode>();
  readonly #damage: Damage;

  constructor(damage: Damage) {
    this.#damage = damage;
  }

  /** The portal is new, or something in it changed. */
  touch(node: SceneNode): void {
    const bounds = this.placements.get(node)?.bounds ?? box();
    this.placements.set(node, { toDevice: matrix(), bounds, shown: false, changed: true });
  }

  remove(node: SceneNode): void {
    this.#damage.add(this.placements.get(node)?.bounds ?? box(), IDENTITY);
    this.placements.delete(node);
    if (this.raised.length) this.raised = this.raised.filter((other) => other !== node);
  }

  /** The nearest lifted portal that is a node or holds it. */
  liftedAround(node: SceneNode | null): SceneNode | undefined {
    return this.lifted.size ? pathTo(node).findLast((up) => this.lifted.has(up)) : undefined;
  }

  /** Call once the tree has settled. `reordered` says that the paint order may have changed. */
  update(view: Matrix, reordered: boolean): void {
    this.list = [];
    for (const [node, before] of this.placements) {
      const shown = isShown(node);
      const toDevice = multiply(view, worldMatrix(node));
      if (shown && !node.hasProxy) this.list.push(node);
      const same = shown === before.shown && sameMatrix(toDevice, before.toDevice);
      if (same && !before.changed && !(reordered && this.placements.size > 1)) continue;
      const bounds = shown ? transformBox(toDevice, paintedBounds(node)) : box();
      this.#damage.add(before.bounds, IDENTITY);
      this.#damage.add(bounds, IDENTITY);
      this.placements.set(node, { toDevice, bounds, shown, changed: false });
    }
    this.list.sort((a, b) => this.#compare(a, b) || comparePaintOrder(a, b));
  }

  #compare(a: SceneNode, b: SceneNode): number {
    if (!this.raised.length) return a.zIndex - b.zIndex;
    const [[zOfA, levelOfA], [zOfB, levelOfB]] = [this.#heightOf(a), this.#heightOf(b)];
    return zOfA - zOfB || levelOfA - levelOfB;
  }

  /** A raised portal takes those in it along, and is never under one that holds it. */
  #heightOf(node: SceneNode): [zIndex: number, level: number] {
    const portals = pathTo(node).filter((up) => up.portal);
    const level = Math.max(...portals.map((up) => this.raised.indexOf(up)));
    return [level < 0 ? node.zIndex : Math.max(...portals.map((up) => up.zIndex)), level];
  }
}
