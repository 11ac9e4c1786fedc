import {
  intersection,
  invert,
  liveCopy,
  masksOf,
  multiply,
  NOT_INHERITED,
  outlineBounds,
  paintedBounds,
  poseOf,
  sameBox,
  type SceneNode,
  type Style,
  transformBox,
} from '../core/extension.ts';

/** Gives a child a copy of each mask and clip path of its group, in the same place. Returns the copies. */
export function handDownMasks(group: SceneNode, child: SceneNode): Element[] {
  const toChild = invert(child.matrix);
  if (!toChild) return [];
  // What is in a copy goes on inheriting the group's values, and not the child's.
  const inherited = Object.keys(child.attributes ?? {})
    .filter((name) => !(name in NOT_INHERITED))
    .map((name) => [name, group.style[name as keyof Style]] as const);
  return masksOf(group)
    .filter((mask) => !leavesWhole(mask, child))
    .map((mask) =>
      Object.assign(child.element.appendChild(liveCopy(mask.element)), {
        ...Object.fromEntries(inherited),
        ...mask.attributes,
        ...poseOf(multiply(toChild, mask.matrix)),
        origin: undefined,
        transform: undefined,
      }),
    );
}

/** Whether a clip path is one rectangle with all of a node inside it, as a drawing's own edge mostly is. */
function leavesWhole(mask: SceneNode, node: SceneNode): boolean {
  const [shape, another] = mask.children?.list ?? [];
  const isPlain = (one: SceneNode): boolean => !one.definitions && !one.clipping;
  if (mask.purpose !== 'clip' || another || !shape?.shown || ![mask, shape].every(isPlain))
    return false;
  const toShape = invert(multiply(mask.matrix, shape.matrix));
  if (shape.outline?.type !== 'rect' || shape.outline.radii || !toShape) return false;
  const painted = transformBox(multiply(toShape, node.matrix), paintedBounds(node));
  return sameBox(intersection(painted, outlineBounds(shape.outline)), painted);
}
