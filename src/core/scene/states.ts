import type { Stage } from '../stage/stage.ts';
import type { SceneNode } from './node.ts';

/** Sets a `:state()` on any element, and has the CSS on it read again. */
export function showState(node: SceneNode, state: string, on: boolean): void {
  node.hooks.setState(node.element, state, on);
  if (node.parent) (node.scene!.host as Stage).updater.styles.stateChanged(node);
}
