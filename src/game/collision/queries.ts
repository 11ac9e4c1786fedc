import {
  flatChildNodes,
  isElement,
  isShown,
  nodeOf,
  type Point,
  type SceneNode,
} from '../../core/extension.ts';
import { along, between, lengthOf } from '../vector.ts';
import { Collider } from './collider.ts';
import { convex, entry } from './convex.ts';

/** Where a segment first meets an obstacle. */
export interface SegmentHit extends Point {
  readonly obstacle: HTMLElement;
  /** From the segment's start, in px. */
  readonly distance: number;
  /** Out of the obstacle, with a length of 1; it is 0, 0 where the segment starts inside. */
  readonly normal: Point;
}

/** The shown nodes inside `space` that a selector matches. A component stands for what it renders. */
export function select(space: SceneNode, selector: string): SceneNode[] {
  const found: SceneNode[] = [];
  const add = (element: Node): void => {
    const node = nodeOf(element);
    if (node?.scene === space.scene && isShown(node)) found.push(node);
    if (!node && isElement(element)) for (const child of flatChildNodes(element)) add(child);
  };
  if (selector) space.element.querySelectorAll(selector).forEach(add);
  return found;
}

/** The first place where a segment meets each of some nodes, nearest first. */
export function cast(nodes: SceneNode[], space: SceneNode, from: Point, to: Point): SegmentHit[] {
  const { bounds } = convex([from, to]);
  const length = lengthOf(along(to, from, -1));
  const hits = nodes.flatMap((node): SegmentHit | [] => {
    const [first] = new Collider(node, space)
      .piecesIn(bounds)
      .flatMap((piece) => entry(from, to, piece) ?? [])
      .sort((a, b) => a.depth - b.depth);
    if (!first) return [];
    const { x, y, depth } = first;
    const at = between(from, to, depth);
    return { ...at, obstacle: node.element, distance: depth * length, normal: { x, y } };
  });
  return hits.sort((a, b) => a.distance - b.distance);
}
