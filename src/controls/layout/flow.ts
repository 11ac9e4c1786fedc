import {
  box,
  type Box,
  composeMatrix,
  IDENTITY,
  include,
  matrix,
  type Matrix,
  multiply,
  outlineBounds,
  protocolsOf,
  SCENE_SPACE,
  type SceneNode,
  SIZING,
  type Stage,
  TRANSFORM,
  transformBox,
} from '../../core/extension.ts';
import type { ItemStyle } from './item.ts';
import { ARRANGER, FLOAT, layoutProtocolsOf } from './protocols.ts';

// Which nodes a layout places, and how large those are that it cannot resize.

/** The shared attributes that layout reads. */
export interface LayoutAttributes extends ItemStyle {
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

/** The box that a node will have once it settles. As in CSS, what is placed against something else takes no room. */
export function boundsInFlow(stage: Stage, node: SceneNode, transform: Matrix = IDENTITY): Box {
  const outline = stage.measure(node);
  if (outline) return transformBox(transform, outlineBounds(outline));
  const bounds = box();
  for (const child of node.children?.list ?? []) {
    const elsewhere =
      child.portal || child.proxyFor || protocolsOf(child)[SCENE_SPACE] || isDependent(child);
    if (!child.shown || elsewhere) continue;
    const stale = child.dirty & TRANSFORM || (child.dirty && child.origin);
    const own = stale
      ? composeMatrix(child, matrix(), () => boundsInFlow(stage, child))
      : child.matrix;
    include(bounds, boundsInFlow(stage, child, multiply(transform, own)));
  }
  return bounds;
}

/** What a node asks of the layout that holds it. */
export function itemStyleOf(node: SceneNode): ItemStyle {
  const element = layoutAttributesOf(node);
  const { minWidth, maxWidth, minHeight, maxHeight, grow, shrink, alignSelf } = element;
  const { column, row, columnSpan, rowSpan } = element;
  return {
    // A rect's sides read as 0 until they are set.
    width: element.width || undefined,
    height: element.height || undefined,
    minWidth,
    maxWidth,
    minHeight,
    maxHeight,
    grow,
    shrink,
    alignSelf,
    column,
    row,
    columnSpan,
    rowSpan,
  };
}
