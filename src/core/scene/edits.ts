import type { Box } from '../math/box.ts';
import { Children } from './children.ts';
import { ORDER, PAINT } from './dirty.ts';
import type { SceneNode } from './node.ts';

// Changes to how a node is painted, which have to keep the scene's own records right.

/**
 * Makes a node that may already be in a scene a portal, or an ordinary node again.
 *
 * @example
 * setPortal(node, element.hasAttribute('open'));
 */
export function setPortal(node: SceneNode, portal: boolean): void {
  node.scene?.portals.remove(node);
  node.portal = portal;
  node.mark(PAINT);
}

/**
 * Puts a portal above all others of its `zIndex`, until it is lowered or leaves its scene.
 *
 * @example
 * setPortal(node, true);
 * raisePortal(node);
 */
export function raisePortal(node: SceneNode): void {
  const portals = node.scene?.portals;
  if (!portals || portals.raised.at(-1) === node) return;
  portals.raised = [...portals.raised.filter((other) => other !== node), node];
  node.mark(PAINT);
}

/**
 * Undoes `raisePortal`.
 *
 * @example
 * lowerPortal(node);
 */
export function lowerPortal(node: SceneNode): void {
  const portals = node.scene?.portals;
  if (!portals?.raised.includes(node)) return;
  portals.raised = portals.raised.filter((other) => other !== node);
  node.mark(PAINT);
}

/**
 * Orders a node among the siblings that have the same `zIndex`.
 *
 * @example
 * setSortKey(node, node.y);
 */
export function setSortKey(node: SceneNode, sortKey: number): void {
  if (node.sortKey === sortKey) return;
  node.sortKey = sortKey;
  node.mark(ORDER);
}

/**
 * The areas of a node, in its own space, that the next frame repaints beside all that has changed. A batch
 * that has changed in a few places adds those, and marks its node with `DESCENDANT`.
 *
 * @example
 * patchesOf(node).push(box(0, 0, 16, 16));
 * node.mark(DESCENDANT);
 */
export function patchesOf(node: SceneNode): Box[] {
  node.children ??= new Children();
  return node.children.vacated;
}
