import { NODE, pathTo, quote, type Scene, type SceneNode } from '../../src/core/extension.ts';
import { LayerProxy } from '../../src/motion/layer-proxy.ts';
import type { NcElement } from '../base/element.ts';
import { NcLayer } from './layer.ts';

function compareInDocument(a: SceneNode, b: SceneNode): number {
  const [pathA, pathB] = [pathTo(a), pathTo(b)];
  const fork = pathA.findIndex((node, depth) => node !== pathB[depth]);
  return (pathA[fork]?.order ?? -1) - (pathB[fork < 0 ? pathA.length : fork]?.order ?? -1);
}

/** The layers of one canvas, and the elements that are drawn in them from elsewhere. */
export class Layers {
  readonly #scene: Scene;
  readonly #layers = new Set<NcLayer>();
  readonly #guests = new Map<SceneNode, LayerProxy | undefined>();
  /** Layers and guests with a change in or under them. */
  readonly #touched = new Set<SceneNode>();
  /** Who is drawn where has to be worked out again. */
  #stale = false;
  #version = 0;

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  /** The node's own attributes have changed, or it is new. */
  notice(node: SceneNode): void {
    const { element } = node;
    if (element instanceof NcLayer) this.#layers.add(element);
    else if (!(element as NcElement).layer && !node.hasProxy) return;
    if ((element as NcElement).layer && !this.#guests.has(node)) this.#guests.set(node, undefined);
    this.#stale = true;
  }

  /** Call before nodes settle, while it shows which have changed. */
  noteChanges(): void {
    for (const layer of this.#layers) if (layer[NODE].dirty) this.#touched.add(layer[NODE]);
    for (const guest of this.#guests.keys()) if (guest.dirty) this.#touched.add(guest);
  }

  // Each of these returns whether it has changed the scene.

  followCameras(): boolean {
    for (const layer of this.#layers)
      if (layer[NODE].scene !== this.#scene) this.#layers.delete(layer);
    return [...this.#layers].filter((layer) => layer.followCamera()).length > 0;
  }

  placeGuests(): boolean {
    let changed = false;
    const stale = this.#stale || this.#version !== this.#scene.structureVersion;
    this.#stale = false;
    this.#version = this.#scene.structureVersion;
    for (const [guest, before] of this.#guests) {
      const name = guest.scene === this.#scene && (guest.element as NcElement).layer;
      const host = name ? (stale ? this.#hostFor(guest, name) : before?.host) : undefined;
      let proxy = before;
      if (host !== before?.host) {
        before?.end();
        proxy = host && new LayerProxy(guest, host);
        this.#guests.set(guest, proxy);
        changed = true;
      }
      if (!name) this.#guests.delete(guest);
      changed = proxy?.follow(this.#touched.has(guest)) || changed;
      if (!this.#layers.has(guest.element as NcLayer)) this.#touched.delete(guest);
    }
    return (stale && this.#orderGuests()) || changed;
  }

  sort(): boolean {
    return (
      [...this.#layers].filter((layer) => this.#touched.delete(layer[NODE]) && layer.sort())
        .length > 0
    );
  }

  /** Guests come in the order of the document, whenever they arrived. */
  #orderGuests(): boolean {
    const compare = (a: SceneNode, b: SceneNode): number =>
      compareInDocument(a.proxyFor!, b.proxyFor!);
    const disordered = [...this.#layers]
      .map((layer) => layer[NODE])
      .filter(({ extras }) => extras?.some((extra, i) => i && compare(extras[i - 1], extra) > 0));
    for (const layer of disordered) {
      layer.extras!.sort(compare);
      this.#scene.restructure(layer);
    }
    return disordered.length > 0;
  }

  /** Of several layers with the name, the one that is nearest in the tree, and then the first. */
  #hostFor(guest: SceneNode, name: string): SceneNode | undefined {
    const path = pathTo(guest);
    const nearness = (node: SceneNode): number =>
      pathTo(node).filter((up) => path.includes(up)).length;
    const [host] = [...this.#layers]
      .filter((layer) => layer.name === name)
      .map((layer) => layer[NODE])
      .sort((a, b) => nearness(b) - nearness(a) || compareInDocument(a, b));
    const problem = !host
      ? 'no <nc-layer> has that name'
      : this.#isDrawnIn(host, guest) && 'that layer is inside it';
    if (problem) guest.fault('layer', `has layer="${quote(name)}", but ${problem}`);
    else guest.clearFault('layer');
    return problem ? undefined : host;
  }

  #isDrawnIn(node: SceneNode | null, outer: SceneNode): boolean {
    return (
      !!node &&
      (node === outer || this.#isDrawnIn(this.#guests.get(node)?.host ?? node.parent, outer))
    );
  }
}
