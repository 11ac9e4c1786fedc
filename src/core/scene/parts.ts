import type { DrawContext, Drawing } from './drawing.ts';
import { SceneNode } from './node.ts';

/**
 * Gives a node a child beside its element's own children. The child's element has to be in the page,
 * as in the owner's shadow root.
 *
 * @example
 * const dot = document.createElement('nc-circle');
 * Slots.of(element).root.append(create('span', '', dot));
 * addExtra(node, nodeOf(dot));
 */
export function addExtra(owner: SceneNode, extra: SceneNode): void {
  (owner.extras ??= []).push(extra);
  owner.scene?.restructure(owner);
}

/**
 * Takes back children that `addExtra` or `createPart` gave a node.
 *
 * @example
 * removeExtras(node, node.extras ?? []);
 */
export function removeExtras(owner: SceneNode, extras: Iterable<SceneNode>): void {
  const gone = new Set(extras);
  owner.extras = owner.extras?.filter((extra) => !gone.has(extra));
  owner.scene?.restructure(owner);
}

/**
 * A second node for an element, for a piece that needs its own clip, order or effects.
 *
 * @example
 * const badge = createPart(node, () => ({ outline, primitives: [pathPrimitive(outline, 'red')] }));
 */
export function createPart(
  owner: SceneNode,
  draw: (context: DrawContext) => Drawing | undefined,
): SceneNode {
  const part = new SceneNode(owner.element, {
    ...owner.hooks,
    draw: (_, context) => draw(context),
  });
  part.isPart = true;
  addExtra(owner, part);
  return part;
}
