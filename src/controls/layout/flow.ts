import {
  type Extent,
  protocolsOf,
  type SceneNode,
  SHARED_TEXT,
  type SharedName,
  SIZING,
} from '../../core/extension.ts';
import type { ItemStyle } from './item.ts';
import { ARRANGER, FLOAT, layoutProtocolsOf, PLACES } from './protocols.ts';

// Which nodes a layout places.

export type WidthLimit = Extent | 'min-content' | 'max-content' | undefined;

/** An item's style, before its content has been measured. */
export interface AskedStyle extends Omit<ItemStyle, 'minWidth' | 'maxWidth'> {
  readonly minWidth?: WidthLimit;
  readonly maxWidth?: WidthLimit;
}

/** The shared attributes that layout reads as properties. */
export interface LayoutAttributes extends Omit<AskedStyle, SharedName> {
  readonly anchor?: string;
  readonly anchorMargin: number;
  readonly anchorTo: 'parent' | 'canvas';
}

export const layoutAttributesOf = (node: SceneNode): LayoutAttributes =>
  node.element as HTMLElement & LayoutAttributes;

export const isLayout = (node: SceneNode): boolean => ARRANGER in layoutProtocolsOf(node);

const placesItself = (node: SceneNode): boolean => protocolsOf(node)[SIZING] === 'none';

/** Whether the node's parent decides where it goes. */
export function isInFlow(node: SceneNode): boolean {
  const { parent } = node;
  if (!parent || !isLayout(parent) || (node.portal && !node.hasProxy) || node.isPart) return false;
  if (layoutProtocolsOf(parent)[PLACES]?.(node) === false) return false;
  return !layoutAttributesOf(node).anchor && !placesItself(node) && !parent.extras?.includes(node);
}

/** Whether it is placed against a box that can change at any time, by anchor or by percentage. */
export function isDependent(node: SceneNode): boolean {
  const { anchor, width, height } = layoutAttributesOf(node);
  const relative =
    anchor ||
    layoutProtocolsOf(node)[FLOAT] ||
    typeof width === 'string' ||
    typeof height === 'string';
  return !!relative && !placesItself(node) && !node.isPart && !isInFlow(node);
}

/** Whether its place or its height comes from the height of the box around it. */
export function followsHeight(node: SceneNode): boolean {
  const { anchor, height } = layoutAttributesOf(node);
  return (
    isDependent(node) && !!(anchor || layoutProtocolsOf(node)[FLOAT] || typeof height === 'string')
  );
}

/** Whether it takes a side from `aspect-ratio`, which it does outside a layout too. */
export function isSizedByRatio(node: SceneNode): boolean {
  const protocols = protocolsOf(node);
  return (
    protocols[SHARED_TEXT]?.('aspectRatio') !== undefined &&
    protocols[SIZING] === 'resizable' &&
    !node.isPart
  );
}
