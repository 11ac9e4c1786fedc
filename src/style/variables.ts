import type { SceneNode } from '../scene/node.ts';
import type { Stage } from '../stage/stage.ts';
import { withCurrentColor } from './paint.ts';
import { substituteVariables } from './syntax.ts';

/**
 * Replaces `var()` and `currentColor` in text that is no part of the cascade, as they are on a
 * node. When such a variable changes, the scene's root is marked with `ALL_RULES`.
 */
export function expandColors(node: SceneNode, text: string): string {
  const { reader, styles } = (node.scene!.host as Stage).updater;
  const expanded = substituteVariables(text, (name) => reader.variable(node, name));
  if (expanded !== text) styles.follow(false);
  return withCurrentColor(expanded, node.style);
}
