import {
  type Box,
  boxOfRect,
  clamp,
  denoise,
  geometryBounds,
  invert,
  isEmpty,
  keyword,
  parseOrFault,
  pathTo,
  type Point,
  type Rect,
  rectangle,
  type SceneNode,
  stageOfNode,
  transformBox,
  type ValueType,
  worldMatrix,
} from '../../core/extension.ts';
import { nudge } from '../offsets.ts';

/** The attributes that say where an element can go. */
export interface Movable extends HTMLElement, Point {
  readonly drag: boolean | string;
  readonly dragBounds?: string;
  readonly dragSnap: number;
  readonly dragFriction: number;
  readonly dragScroll: boolean;
  readonly keepRatio: boolean;
  readonly droppable: boolean | string;
  readonly minX?: number;
  readonly maxX?: number;
  readonly minY?: number;
  readonly maxY?: number;
}

export const movable = (node: SceneNode): Movable => node.element as Movable;

const dragBounds: ValueType<Rect | 'parent' | 'canvas'> = {
  expected: `parent, canvas, or ${rectangle.expected}`,
  parse: (value) => keyword('parent', 'canvas').parse(value) ?? rectangle.parse(value),
};

const direction = keyword('x', 'y', 'both', 'true', 'false');

/** The axes along which it can be dragged, as letters. */
export function dragAxes(node: SceneNode): string {
  const { drag } = movable(node);
  if (typeof drag !== 'string') return drag ? 'xy' : '';
  const word = parseOrFault(node, 'drag', { ...direction, expected: 'x, y, or no value' }, drag);
  return word === 'both' || word === 'true' ? 'xy' : word?.length === 1 ? word : '';
}

export function isConstrained({ minX, maxX, minY, maxY }: Movable): boolean {
  return (minX ?? maxX ?? minY ?? maxY) !== undefined;
}

/** Returns whether it had to be moved. */
export function constrain(element: Movable): boolean {
  const { x, y } = element;
  nudge(element, () => {
    element.x = clamp(x, element.minX, element.maxX);
    element.y = clamp(y, element.minY, element.maxY);
  });
  return x !== element.x || y !== element.y;
}

/** The box that it has to stay in, in its parent's space. */
export function dragBoundsOf(node: SceneNode): Box | undefined {
  const bounds = parseOrFault(node, 'drag-bounds', dragBounds, movable(node).dragBounds);
  if (typeof bounds !== 'string') return bounds && boxOfRect(bounds);
  const { parent } = node;
  // A group's box is only that of its children, so it holds nothing in.
  const holder =
    bounds === 'parent' ? pathTo(parent).findLast((up) => up.outline && up.parent) : undefined;
  const toParent = invert(worldMatrix(parent, holder));
  const box = holder ? geometryBounds(holder) : stageOfNode(node)!.viewport.visible;
  return toParent ? transformBox(toParent, box) : undefined;
}

/** The nearest `x` and `y` to those wanted that a drag allows. The scene has to be up to date. */
export function allowedPosition(node: SceneNode, wanted: Point, axes = dragAxes(node)): Point {
  const element = movable(node);
  const { dragSnap: grid } = element;
  const bounds = dragBoundsOf(node);
  const own = geometryBounds(node, node.matrix);
  const along = (axis: 'x' | 'y', min: 'minX' | 'minY', max: 'maxX' | 'maxY'): number => {
    if (!axes.includes(axis)) return element[axis];
    let [least = -Infinity, most = Infinity] = [element[min], element[max]];
    if (bounds && !isEmpty(own)) {
      least = Math.max(least, denoise(bounds[min] - own[min] + element[axis]));
      most = Math.min(most, denoise(bounds[max] - own[max] + element[axis]));
    }
    if (!grid) return denoise(clamp(wanted[axis], least, most));
    const line = clamp(
      Math.round(wanted[axis] / grid),
      Math.ceil(least / grid),
      Math.floor(most / grid),
    );
    return denoise(clamp(line * grid, least, most));
  };
  return { x: along('x', 'minX', 'maxX'), y: along('y', 'minY', 'maxY') };
}
