import { MAX_NESTING } from '../limits.ts';
import { Children } from './children.ts';
import { Damage } from './damage.ts';
import { CHILDREN, DESCENDANT, PAINT } from './dirty.ts';
import type { SceneNode } from './node.ts';
import { Portals } from './portals.ts';
import { Tolerances } from './tolerances.ts';

/** What a scene needs of whatever shows it. @internal */
export interface SceneHost {
  /** Something changed, and nothing had since the last update. */
  wake(): void;
  report(element: HTMLElement, message: string): void;
  /** A node is leaving the scene. */
  release(node: SceneNode): void;
  /** An element has gained or lost a `:state()`. */
  stateChanged(node: SceneNode, state: string): void;
  /** Tells of an element in the scene that has no node. Returns whether its definition is on its way. */
  awaitsDefinition(element: Element): boolean;
}

/** Past this many removals from one parent, it is simpler to repaint all of it. */
const MAX_VACATED = 100;

/** The tree of nodes under one canvas. */
export class Scene {
  readonly root: SceneNode;
  /** @internal */
  readonly host: SceneHost;
  /** @internal */
  readonly damage = new Damage();
  /** @internal */
  readonly portals = new Portals(this.damage);
  /** Nodes whose children in the DOM may no longer be their children here, and how many arrived. @internal */
  readonly restructured = new Map<SceneNode, number>();
  /** Nodes that the page must render. @internal */
  readonly present = new Set<SceneNode>();
  /** Nodes whose presence has changed since the page last followed, or their children's way through slots. @internal */
  readonly presenceChanged = new Set<SceneNode>();
  /** Nodes that may have taken real boxes elsewhere since then: their own, or ones inside them. @internal */
  readonly shifted = new Set<SceneNode>();
  /** Goes up whenever the tree or the paint order changes. */
  structureVersion = 0;
  /** Nodes that have primitives. @internal */
  drawableCount = 0;
  /** @internal */
  readonly tolerances = new Tolerances<SceneNode>();
  /** Goes up whenever a node is marked. */
  revision = 0;
  /** The node whose space counts as the scene's where the pointer is on nothing. */
  defaultSpace: SceneNode | undefined;
  #lastOrder = 0;

  /** @internal */
  constructor(root: SceneNode, host: SceneHost) {
    this.root = root;
    this.host = host;
    root.scene = this;
  }

  /** Without a count of the elements that have arrived in the node, anything may have changed. */
  restructure(node: SceneNode, arrivals = Infinity): void {
    this.restructured.set(node, (this.restructured.get(node) ?? 0) + arrivals);
    node.mark(CHILDREN);
  }

  /** Makes `next`, in DOM order, the children of `parent` or its last ones. Returns the new ones. @internal */
  setChildren(parent: SceneNode, next: SceneNode[], appended?: boolean): SceneNode[] {
    if (!next.length && !parent.children) return next;
    if (depthOf(parent) >= MAX_NESTING && next.length) {
      parent.fault('nesting', `is nested ${MAX_NESTING} deep; what it holds is not drawn`);
      return [];
    }
    const children = (parent.children ??= new Children());
    const added: SceneNode[] = [];
    const earlier = this.#lastOrder;
    let furthest = 0;
    for (const child of next) {
      if (child.parent !== parent) {
        child.scene?.remove(child);
        child.parent = parent;
        child.scene = this;
        child.reportEarlierFaults();
        children.changed.push(child);
        children.changes |= child.dirty;
        added.push(child);
        child.notify('sceneChanged');
      } else if (child.order < furthest) {
        child.mark(PAINT);
      } else {
        furthest = child.order;
      }
      child.order = ++this.#lastOrder;
      if (appended) children.append(child);
    }
    if (!appended) {
      for (const child of children.list) if (child.order <= earlier) this.remove(child);
      children.reorder(next);
    }
    parent.mark(CHILDREN | DESCENDANT);
    this.structureVersion++;
    return added;
  }

  /** Takes a node and all inside it out of the scene. @internal */
  remove(node: SceneNode): void {
    const parent = node.parent!;
    const siblings = parent.children!;
    if (siblings.vacated.length >= MAX_VACATED) parent.mark(PAINT);
    else siblings.vacated.push(siblings.boundsOf(node));
    siblings.drop(node);
    this.#release(node);
    this.restructure(parent, 0);
  }

  /** Lets go of every node but the root. @internal */
  clear(): void {
    this.setChildren(this.root, []);
    this.root.children?.changed.splice(0);
    this.presenceChanged.clear();
    this.shifted.clear();
  }

  #release(node: SceneNode): void {
    for (const child of node.children?.list ?? []) this.#release(child);
    if (node.primitives.length) this.drawableCount--;
    if (node.portal) this.portals.remove(node);
    if (this.present.size && this.present.delete(node)) this.presenceChanged.add(node);
    this.tolerances.set(node, 0);
    this.host.release(node);
    node.reset();
  }
}

function depthOf(node: SceneNode): number {
  return node.parent ? depthOf(node.parent) + 1 : 0;
}

/**
 * Calls `visit` on a node and on everything inside it.
 *
 * @example
 * forEachNode(stage.root, (node) => node.mark(GEOMETRY));
 */
export function forEachNode(node: SceneNode, visit: (node: SceneNode) => void): void {
  visit(node);
  for (const child of node.children?.list ?? []) forEachNode(child, visit);
}
