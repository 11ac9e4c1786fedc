import { type Outline, outlineBounds } from '../geometry/outline.ts';
import { box, type Box, EMPTY_BOX, sameBox, transformBox } from '../math/box.ts';
import { type Matrix, multiply } from '../math/matrix.ts';
import type { Part } from '../primitives/primitives.ts';
import { dependsOnBox } from '../values/position.ts';
import { changedArea } from './changed-area.ts';
import type { Children } from './children.ts';
import { CHILDREN, DESCENDANT, GEOMETRY, ORDER, PAINT, PRESENCE, TRANSFORM } from './dirty.ts';
import { isShown, paintedBounds } from './measure.ts';
import type { SceneNode } from './node.ts';
import { arrivalsOnTop } from './on-top.ts';
import { protocolsOf, SCROLLS } from './protocols.ts';
import type { Scene } from './scene.ts';
import { composeMatrix } from './transform.ts';

/** With more children than this changing at once, their parent is repainted as a whole. */
const MAX_TRACKED = 2000;

/** Hiding a node or making it a portal marks it with `PAINT`. */
const MOVED = TRANSFORM | PAINT | ORDER;

const scratch = box();

/** Makes a node's primitives, clip and effects anew. */
export type Rebuild = (node: SceneNode) => void;

/**
 * Visits the dirty nodes, children first, and brings their primitives, matrices, bounds and index
 * up to date. What that changes on screen goes to `scene.damage`.
 */
export function settle(scene: Scene, view: Matrix, rebuild: Rebuild): void {
  const { damage } = scene;
  let reordered = false;
  /** How many of the nodes being visited have a real box that goes around their children. */
  let enclosing = 0;
  /** Goes up for each change inside those that can change such a box. */
  let reshapes = 0;

  /**
   * `toDevice` leads from the parent's space; it is `null` inside something repainted as a whole.
   * Returns whether this node has to be.
   */
  function visit(node: SceneNode, toDevice: Matrix | null): boolean {
    const { children, effects } = node;
    let { dirty } = node;
    node.dirty = 0;
    node.cache?.noteChange(dirty);
    // These go around the box, which for a group is that of its children.
    const boxed = node.focusRing || (effects?.boxShadows && !node.outline);
    if (boxed || dependsOnBox(node.clip)) dirty |= GEOMETRY;
    // A scroller's outline is its view, which moves over its content.
    if (dirty & TRANSFORM && node.presence === 'box' && protocolsOf(node)[SCROLLS])
      dirty |= GEOMETRY;
    if (node.origin && (dirty & GEOMETRY || dependsOnBox(node.origin))) dirty |= TRANSFORM;
    if (node.modifiers?.some((modifier) => modifier.dependsOnBox)) dirty |= TRANSFORM;
    let whole =
      !!(dirty & (TRANSFORM | GEOMETRY | PAINT | ORDER)) ||
      // A blur carries any change outwards, and a first or last child makes or ends a layer.
      !!(effects && (effects.reach || dirty & CHILDREN)) ||
      (!!children && children.changed.length > MAX_TRACKED);

    const { outline, primitives, clipping } = node;
    const reshapesBefore = reshapes;
    if (children) {
      const piecemeal = toDevice && !whole && !damage.full && !node.portal && node.shown;
      const encloses = Number(node.presence === 'box' && !outline);
      enclosing += encloses;
      const redefined =
        visitChildren(node, children, piecemeal ? multiply(toDevice, node.matrix) : null) ||
        node.definitions?.some(({ parent }) => parent !== node);
      enclosing -= encloses;
      if (redefined) {
        const definitions = children.list.filter(({ purpose }) => purpose);
        node.definitions = definitions.length ? definitions : undefined;
        dirty |= GEOMETRY;
        whole = true;
      }
    }
    if (dirty & PRESENCE) updatePresence(node);
    if (dirty & GEOMETRY) rebuild(node);
    if (dirty & TRANSFORM) composeMatrix(node, node.matrix);
    if (enclosing && (dirty & (MOVED | CHILDREN) || !sameBounds(outline, node.outline))) reshapes++;
    const shifts =
      node.presence === 'box'
        ? dirty !== DESCENDANT || reshapes !== reshapesBefore
        : children && dirty & MOVED;
    if (shifts) scene.shifted.add(node);
    if (node.portal) scene.portals.touch(node);
    node.notify(dirty === TRANSFORM ? 'moved' : 'settled');
    if (dirty & GEOMETRY && !(dirty & MOVED) && !children && !effects && !clipping && toDevice)
      return !addChangedArea(node, primitives, toDevice);
    return whole;
  }

  /** Returns whether a mask or another definition is among those that have changed. */
  function visitChildren(parent: SceneNode, children: Children, toDevice: Matrix | null): boolean {
    const { changed, vacated, boxes } = children;
    children.changed = [];
    children.vacated = [];
    children.changes = 0;
    if (toDevice) for (const bounds of vacated) damage.add(bounds, toDevice);
    if (changed.length > boxes.length / 4) children.dropGrid();
    let sort = false;
    let redefined = false;
    for (const child of changed) {
      if (child.parent !== parent || !child.dirty) continue;
      if (child.dirty & ORDER) sort = true;
      if (child.purpose) redefined = true;
      const whole = visit(child, toDevice);
      // Drawing runs users' code, which can remove anything.
      if (child.parent !== parent) continue;
      const inPlace = child.shown && !child.portal;
      const after = transformBox(child.matrix, inPlace ? paintedBounds(child) : EMPTY_BOX, scratch);
      if (toDevice) addDamage(child, whole, children.boundsOf(child), after, toDevice);
      children.setBounds(child.rank, after);
    }
    if (sort) {
      children.reorder(children.list);
      scene.structureVersion++;
      reordered = true;
    }
    children.finishUpdate();
    return redefined;
  }

  /** Returns whether the node has changed only in some place, and that has been noted. */
  function addChangedArea(node: SceneNode, before: readonly Part[], toDevice: Matrix): boolean {
    const plain = !node.effects && !node.clipping && node.presence !== 'box';
    const area = plain && changedArea(before, node.primitives);
    if (area) damage.add(area, multiply(toDevice, node.matrix));
    return !!area;
  }

  function addDamage(node: SceneNode, whole: boolean, before: Box, after: Box, m: Matrix): void {
    // Anti-aliasing shifts a little with the place of a layer.
    if (!whole && (!node.effects || sameBox(before, after))) return;
    damage.add(before, m);
    damage.add(after, m);
  }

  function updatePresence(node: SceneNode): void {
    if (node.presence !== 'none') scene.present.add(node);
    else if (!scene.present.size || !scene.present.delete(node)) return;
    scene.presenceChanged.add(node);
  }

  const { root, portals } = scene;
  const arrivals = damage.any ? undefined : arrivalsOnTop(root);
  if (visit(root, view) || root.effects) damage.full = true;
  portals.update(view, reordered);
  damage.onTop = damage.any && !portals.placements.size ? arrivals?.filter(isShown) : undefined;
}

function sameBounds(a: Outline | undefined, b: Outline | undefined): boolean {
  return a === b || (!!a && !!b && sameBox(outlineBounds(a), outlineBounds(b)));
}
