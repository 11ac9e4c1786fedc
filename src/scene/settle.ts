import { type Box, box, copyBox, EMPTY_BOX, sameBox, transformBox } from '../math/box.ts';
import { type Matrix, multiply } from '../math/matrix.ts';
import { dependsOnBox } from '../style/position.ts';
import { type Children, paintOrder } from './children.ts';
import { CHILDREN, GEOMETRY, ORDER, PAINT, PRESENCE, TRANSFORM } from './dirty.ts';
import { extent } from './measure.ts';
import type { SceneNode } from './node.ts';
import type { Scene } from './scene.ts';
import { updateMatrix } from './transform.ts';

/** Makes a node's primitives, clip and effects anew. */
export type Rebuild = (node: SceneNode) => void;

/**
 * Visits the dirty nodes, children first, and brings their primitives, matrices, bounds and index
 * up to date. What that changes on screen goes to `scene.damage`.
 */
export function settle(scene: Scene, view: Matrix, rebuild: Rebuild): void {
  const { damage } = scene;
  let reordered = false;

  /** `toDevice` leads from the parent's space; it is `null` inside something wholly repainted. */
  function visit(node: SceneNode, toDevice: Matrix | null): void {
    let { dirty } = node;
    node.dirty = 0;
    if (node.focusRing || dependsOnBox(node.clip)) dirty |= GEOMETRY;
    if (node.origin && (dirty & GEOMETRY || dependsOnBox(node.origin))) dirty |= TRANSFORM;
    // A blur carries any change inside it outwards.
    let whole = !!(dirty & (TRANSFORM | GEOMETRY | PAINT | ORDER) || node.effects?.reach);
    const before = toDevice && !damage.full ? copyBox(box(), node) : null;

    if (node.children) {
      const piecemeal = toDevice && !whole && !node.portal && node.shown;
      visitChildren(node, node.children, piecemeal ? multiply(toDevice, node.matrix) : null);
    }
    if (dirty & PRESENCE) updatePresence(node);
    if (dirty & GEOMETRY) rebuild(node);
    if (dirty & TRANSFORM) updateMatrix(node);
    if (node.portal) scene.portals.touch(node);
    transformBox(node.matrix, node.shown && !node.portal ? extent(node) : EMPTY_BOX, node);

    if (!before) return;
    // Anti-aliasing shifts a little with the place of a layer, and with whether one is needed.
    if (node.effects) whole ||= !!(dirty & CHILDREN) || !sameBox(before, node);
    if (whole) addDamage([before, node], toDevice);
  }

  function visitChildren(parent: SceneNode, children: Children, toDevice: Matrix | null): void {
    const { changed, vacated, list } = children;
    children.changed = [];
    children.vacated = [];
    addDamage(vacated, toDevice);
    const many = changed.length > list.length / 4;
    if (many) children.dropIndex();
    let sort = false;
    for (const child of changed) {
      if (child.parent !== parent || !child.dirty) continue;
      if (child.dirty & ORDER) sort = true;
      if (!many) children.withdraw(child);
      visit(child, toDevice);
      if (!many) children.enter(child);
    }
    if (sort) {
      list.sort(paintOrder);
      scene.structureVersion++;
      reordered = true;
    }
    children.finishUpdate();
  }

  function addDamage(boxes: Box[], toDevice: Matrix | null): void {
    if (toDevice) for (const bounds of boxes) damage.add(bounds, toDevice);
  }

  function updatePresence(node: SceneNode): void {
    if (node.presence !== 'none') scene.present.add(node);
    else if (!scene.present.size || !scene.present.delete(node)) return;
    scene.structureVersion++;
  }

  visit(scene.root, view);
  scene.portals.update(view, reordered);
}
