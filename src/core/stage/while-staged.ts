import type { SceneNode } from '../scene/node.ts';
import type { Stage } from './stage.ts';

/**
 * Calls `enter` each time a node joins a scene, and what that returns when it leaves. Both run in
 * the middle of an update or a removal, so they must fire no events and leave the DOM alone.
 */
export function whileStaged(node: SceneNode, enter: (stage: Stage) => (() => void) | void): void {
  const earlier = node.onScene;
  let leave: (() => void) | void;
  const follow = (): void => {
    leave?.();
    leave = node.scene ? enter(node.scene.host as Stage) : undefined;
  };
  node.onScene = () => {
    earlier?.();
    follow();
  };
  follow();
}
