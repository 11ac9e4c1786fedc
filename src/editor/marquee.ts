import {
  type Box,
  centerOfBox,
  fillContains,
  flattenPath,
  geometryBounds,
  intersection,
  type Matrix,
  multiply,
  outlineBounds,
  overlaps,
  type Point,
  type SceneNode,
  toPathOutline,
  transformBox,
  transformPoint,
  untransformPoint,
} from '../core/extension.ts';

/** Whether a box touches what shows of a node. `toBox` leads there from the node's own space. */
export function touches(node: SceneNode, toBox: Matrix, whole: Box): boolean {
  const { outline, clipping } = node;
  const area = clipping
    ? intersection(whole, transformBox(toBox, outlineBounds(clipping.outline)))
    : whole;
  if (area.minX > area.maxX || area.minY > area.maxY) return false;
  if (!outline)
    return !!node.children?.list.some(
      (child) => child.shown && touches(child, multiply(toBox, child.matrix), area),
    );
  if (!overlaps(area, geometryBounds(node, toBox))) return false;
  const chains = flattenPath(toPathOutline(outline));
  const crossed = chains.some(({ points, closed }) => {
    const corners = points.map(({ x, y }) => transformPoint(toBox, x, y));
    return corners.some((to, i) => crosses(corners.at(i || closed ? i - 1 : 0)!, to, area));
  });
  const isSolid =
    chains.some(({ closed }) => closed) ||
    node.primitives.some((part) => part.kind === 'path' && part.fill);
  const { x, y } = centerOfBox(area);
  return (
    crossed ||
    (isSolid && fillContains(outline, node.style.fillRule, untransformPoint(toBox, x, y)))
  );
}

/** Whether any of a straight line is in a box. */
export function crosses(from: Point, to: Point, { minX, minY, maxX, maxY }: Box): boolean {
  const spanOf = (start: number, end: number, min: number, max: number): number[] => {
    if (start === end) return start >= min && start <= max ? [0, 1] : [1, 0];
    return [min, max].map((edge) => (edge - start) / (end - start)).sort((a, b) => a - b);
  };
  const [across, down] = [spanOf(from.x, to.x, minX, maxX), spanOf(from.y, to.y, minY, maxY)];
  return Math.max(0, across[0], down[0]) <= Math.min(1, across[1], down[1]);
}
