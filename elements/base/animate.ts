import type { SceneNode } from '../../src/core/scene/node.ts';
import { stageOfNode } from '../../src/core/stage/stage.ts';

/** The nodes that script has animated. */
const scripted = new WeakSet<SceneNode>();

/** Has a node's canvas follow the animations on its element, now and whenever it enters one. */
export function followAnimations(node: SceneNode): void {
  const follow = (): void => stageOfNode(node)?.animations.follow(node);
  if (!scripted.has(node)) node.observe({ sceneChanged: follow });
  scripted.add(node);
  follow();
}
