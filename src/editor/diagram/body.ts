import {
  box,
  type Box,
  boxOutline,
  IDENTITY,
  include,
  isEmpty,
  type Matrix,
  multiply,
  type Outline,
  outlineBounds,
  pathTo,
  protocolsOf,
  type SceneNode,
  transformBox,
} from '../../core/extension.ts';

/** An element is placed by others, so it does not count towards the size of a group that it is in. */
export const FOLLOWS: unique symbol = Symbol.for('nc-elements.follows');

export const follows = (node: SceneNode): boolean =>
  !!protocolsOf<{ [FOLLOWS]: boolean }>(node)[FOLLOWS];

/** The nodes that a connector ends on. */
export const JOINS: unique symbol = Symbol.for('nc-elements.joins');

/** The siblings of some nodes that end on one of them, or on something inside one. */
export function connectorsOf(nodes: readonly SceneNode[]): SceneNode[] {
  const among = new Set(nodes);
  const joins = (sibling: SceneNode): boolean =>
    !!protocolsOf<{ [JOINS]: SceneNode[] }>(sibling)[JOINS]?.some((end) =>
      pathTo(end).some((up) => among.has(up)),
    );
  return nodes[0]?.parent?.children?.list.filter((one) => !among.has(one) && joins(one)) ?? [];
}

/** Calls back with the box of each outermost shape inside a node, in that node's space. */
export function forEachBody(
  node: SceneNode,
  visit: (bounds: Box) => void,
  m: Matrix = IDENTITY,
): void {
  for (const child of node.children?.list ?? []) {
    if (!child.shown || child.isPart || child.proxyFor || follows(child)) continue;
    if (child.portal && !child.hasProxy) continue;
    const toNode = multiply(m, child.matrix);
    if (!child.outline) forEachBody(child, visit, toNode);
    else if (!isEmpty(outlineBounds(child.outline)))
      visit(transformBox(toNode, outlineBounds(child.outline)));
  }
}

/** A node's outline, or for a group the box of what it holds. With neither, it is the node's origin. */
export function bodyOf(node: SceneNode): Outline {
  if (node.outline && !isEmpty(outlineBounds(node.outline))) return node.outline;
  const bounds = box();
  forEachBody(node, (part) => include(bounds, part));
  return boxOutline(isEmpty(bounds) ? box(0, 0, 0, 0) : bounds);
}
