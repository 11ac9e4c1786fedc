import { outlineBounds } from '../geometry/outline.ts';
import { box, type Box, include, inflate, intersection, transformBox } from '../math/box.ts';
import { matrix, type Matrix, multiply } from '../math/matrix.ts';
import { inkBounds } from '../primitives/primitives.ts';
import { masksOf } from './masks.ts';
import type { SceneNode } from './node.ts';
import { protocolsOf, SCENE_SPACE } from './protocols.ts';

/**
 * From the node's space to the canvas's logical pixels, or to the space of an ancestor.
 *
 * @example
 * const origin = transformPoint(worldMatrix(node), 0, 0);
 */
export function worldMatrix(node: SceneNode | null, ancestor?: SceneNode): Matrix {
  const world = matrix();
  for (; node && node !== ancestor; node = node.parent) multiply(node.matrix, world, world);
  return world;
}

/**
 * The nearest node that is this one or holds it, and whose space counts as the scene's.
 *
 * @example
 * const toScene = worldMatrix(node, sceneSpaceOf(node));
 */
export function sceneSpaceOf(node: SceneNode | null): SceneNode | undefined {
  while (node && !protocolsOf(node)[SCENE_SPACE]) node = node.parent;
  return node ?? undefined;
}

/** From the node's space to the scene's, which is before any camera. */
export function sceneMatrix(node: SceneNode): Matrix {
  return worldMatrix(node, sceneSpaceOf(node));
}

/**
 * Whether a node and all its ancestors are shown.
 *
 * @example
 * if (isShown(node)) stage.requestFrame();
 */
export function isShown(node: SceneNode | null): boolean {
  return !node || (node.shown && isShown(node.parent));
}

/**
 * The box of the node's outline, or if it has none of its children's, under a transform.
 *
 * @example
 * const onCanvas = geometryBounds(node, worldMatrix(node));
 */
export function geometryBounds(node: SceneNode, transform: Matrix = matrix()): Box {
  if (node.outline) return transformBox(transform, outlineBounds(node.outline));
  const bounds = box();
  for (const child of node.children?.list ?? []) {
    if (child.shown && !child.portal) {
      include(bounds, geometryBounds(child, multiply(transform, child.matrix)));
    }
  }
  return bounds;
}

/** All that the node and its children can paint before any clip, in its own space. */
export function unclippedBounds(node: SceneNode): Box {
  const { ink = inkBounds(node.primitives[0]), children, effects } = node;
  const content = children ? include({ ...ink }, children.bounds) : ink;
  return effects?.reach ? inflate(content, effects.reach) : content;
}

/**
 * All that the node and its children can paint, in its own space.
 *
 * @example
 * const inParent = transformBox(node.matrix, paintedBounds(node));
 */
export function paintedBounds(node: SceneNode): Box {
  return cutBounds(node, unclippedBounds(node));
}

/**
 * What the node's clip and masks can leave of a box in its own space.
 *
 * @example
 * const shown = cutBounds(node, geometryBounds(node));
 */
export function cutBounds(node: SceneNode, bounds: Box): Box {
  if (node.clipping) bounds = intersection(bounds, outlineBounds(node.clipping.outline));
  if (!node.definitions) return bounds;
  for (const mask of masksOf(node))
    bounds = intersection(bounds, transformBox(mask.matrix, paintedBounds(mask)));
  return bounds;
}

/**
 * Orders any two nodes of a scene as they are painted, leaving portals aside.
 *
 * @example
 * const topmost = nodes.toSorted(comparePaintOrder).at(-1);
 */
export function comparePaintOrder(a: SceneNode, b: SceneNode): number {
  const [pathA, pathB] = [pathTo(a), pathTo(b)];
  const fork = pathA.findIndex((node, depth) => node !== pathB[depth]);
  if (fork < 0 || fork === pathB.length) return pathA.length - pathB.length;
  return pathA[fork].rank - pathB[fork].rank;
}

/**
 * The root, the nodes between, and the node.
 *
 * @example
 * const depth = pathTo(node).length - 1;
 */
export function pathTo(node: SceneNode | null): SceneNode[] {
  const path = [];
  for (; node; node = node.parent) path.push(node);
  return path.reverse();
}
