import { isEmpty } from '../math/box.ts';
import { CHILDREN, DESCENDANT, ORDER } from './dirty.ts';
import type { SceneNode } from './node.ts';

/**
 * The nodes that have changed under one, if they painted nothing before and lie above all else.
 * Drawing them over the last frame then gives the next. Call it before they settle.
 */
export function arrivalsOnTop(node: SceneNode): SceneNode[] | undefined {
  const { children } = node;
  const treated = node.clipping || node.effects || node.cache || node.ring || node.origin;
  if (!children || treated || node.dirty & ~(CHILDREN | DESCENDANT)) return;
  const { changed, vacated, changes } = children;
  if (node.definitions || changed.some(({ purpose }) => purpose)) return;
  const fresh = changed.every((child) => isEmpty(children.boundsOf(child)));
  if (vacated.length || changes & ORDER || (!fresh && changed[1])) return;
  if (children.endsWith(changed)) return fresh ? changed : arrivalsOnTop(changed[0]);
}
