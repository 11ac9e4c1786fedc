import type { DrawContext, Drawing } from './drawing.ts';
import { SceneNode } from './node.ts';

/** Gives a node a child that no element stands for. */
export function addExtra(owner: SceneNode, extra: SceneNode): void {
  (owner.extras ??= []).push(extra);
  owner.scene?.restructure(owner);
}

/** A second node for an element, for a piece that needs its own clip, order or effects. */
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
