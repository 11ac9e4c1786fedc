import { GEOMETRY } from '../scene/dirty.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Stage } from './stage.ts';
import { withCurrentColor } from '../style/paint.ts';
import { substituteVariables } from '../values/syntax.ts';

/**
 * A custom property that is no part of the cascade, as it is on a node. Unless the node has its own
 * `onRules`, it is drawn again whenever that may have changed.
 */
export function readVariable(node: SceneNode, name: string): string {
  const { reader, styles } = (node.scene!.host as Stage).updater;
  const isNew = !reader.variables.has(name);
  const value = reader.variable(node, name);
  node.onRules ??= () => node.mark(GEOMETRY);
  if (isNew) styles.follow(false);
  return value;
}

/** Replaces `var()` and `currentColor` in text, as they are on a node. */
export function expandColors(node: SceneNode, text: string): string {
  const expanded = substituteVariables(text, (name) => readVariable(node, name));
  return withCurrentColor(expanded, node.style);
}
