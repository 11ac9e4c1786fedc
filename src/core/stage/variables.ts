import { GEOMETRY } from '../scene/dirty.ts';
import type { SceneNode } from '../scene/node.ts';
import { withCurrentColor } from '../style/paint.ts';
import { substituteVariables } from '../values/syntax.ts';
import { stageOfNode } from './stage.ts';

/** The nodes that already react when a variable may have changed. */
const followed = new WeakSet<SceneNode>();

/**
 * Has a node call back whenever its variables may have changed, in place of being drawn again.
 *
 * @example
 * followVariables(node, () => node.mark(PAINT));
 */
export function followVariables(node: SceneNode, rulesChanged: () => void): void {
  followed.add(node);
  node.observe({ rulesChanged });
}

/**
 * For a node that reads the computed styles of the plain elements in it: has it hear when those may change.
 *
 * @example
 * followContentStyles(node);
 * const { color } = getComputedStyle(node.element.firstElementChild);
 */
export function followContentStyles(node: SceneNode): void {
  stageOfNode(node)?.styles.followContent(node, node.element.querySelectorAll('*'));
}

/**
 * A custom property that is no part of the cascade, as it is on a node. The node is drawn again
 * whenever that may have changed.
 *
 * @example
 * const brand = readVariable(node, '--brand') || 'teal';
 */
export function readVariable(node: SceneNode, name: string): string {
  const { reader, styles } = stageOfNode(node)!;
  const isNew = !reader.matcher.references.has(name);
  const value = reader.variable(node, name);
  if (!followed.has(node)) followVariables(node, () => node.mark(GEOMETRY));
  if (isNew) styles.follow(false);
  return value;
}

/**
 * Replaces `var()` and `currentColor` in text, as they are on a node.
 *
 * @example
 * const color = stage.resolveColor(expandColors(node, 'var(--brand, currentColor)'));
 */
export function expandColors(node: SceneNode, text: string): string {
  const expanded = substituteVariables(text, (name) => readVariable(node, name));
  return withCurrentColor(expanded, node.style);
}

/**
 * Replaces `var()`, relative units and math in text by lengths in px, as they are on a node.
 *
 * @example
 * const gap = parseFloat(expandLengths(node, 'calc(1em + 4px)'));
 */
export function expandLengths(node: SceneNode, text: string): string {
  const expanded = substituteVariables(text, (name) => readVariable(node, name));
  return stageOfNode(node)!.reader.inPixels(expanded, node.style.fontSize);
}
