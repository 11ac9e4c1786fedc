import { type Box, type Point, type SceneNode } from '../core/extension.ts';
import { boundsOfAll } from './frame.ts';
import { type Edit, inDocumentOrder, insertion, inverse, sequence } from './history.ts';

// Commands that move some siblings among one another.

export const EDGES = ['left', 'center', 'right', 'top', 'middle', 'bottom'] as const;
export type AlignEdge = (typeof EDGES)[number];

export const DIRECTIONS = ['horizontal', 'vertical'] as const;
export type DistributeDirection = (typeof DIRECTIONS)[number];

export const ORDERS = ['front', 'forward', 'backward', 'back'] as const;
export type StackOrder = (typeof ORDERS)[number];

const spanOf = (bounds: Box, across: boolean): number[] =>
  across ? [bounds.minX, bounds.maxX] : [bounds.minY, bounds.maxY];

const along = (distance: number, across: boolean): Point =>
  across ? { x: distance, y: 0 } : { x: 0, y: distance };

/** How far each has to move to line an edge up with that of them all. */
export function offsetsToAlign(nodes: readonly SceneNode[], edge: AlignEdge): Point[] {
  const index = EDGES.indexOf(edge);
  const [across, share] = [index < 3, (index % 3) / 2];
  const lineOf = (some: readonly SceneNode[]): number => {
    const [min, max] = spanOf(boundsOfAll(some), across);
    return min + share * (max - min);
  };
  const line = lineOf(nodes);
  return nodes.map((node) => along(line - lineOf([node]) || 0, across));
}

/** How far each has to move to leave equal gaps between the outermost two. */
export function offsetsToDistribute(
  nodes: readonly SceneNode[],
  direction: DistributeDirection,
): Point[] {
  const across = direction === 'horizontal';
  const spans = nodes.map((node) => spanOf(boundsOfAll([node]), across));
  const sorted = spans.filter(([min, max]) => min <= max).sort((a, b) => a[0] + a[1] - b[0] - b[1]);
  if (sorted.length < 3) return nodes.map(() => along(0, across));
  const filled = sorted.reduce((sum, [min, max]) => sum + max - min, 0);
  const gap = (sorted.at(-1)![1] - sorted[0][0] - filled) / (sorted.length - 1);
  const moves = new Map<number[], number>();
  let at = sorted[0][0];
  for (const span of sorted) {
    moves.set(span, at - span[0]);
    at += span[1] - span[0] + gap;
  }
  return spans.map((span) => along(moves.get(span) ?? 0, across));
}

/** Moves some of `all` in the order of painting, past one other or past all. */
export function reorder(
  chosen: readonly Element[],
  all: readonly Element[],
  order: StackOrder,
): Edit | undefined {
  const onwards = order === 'front' || order === 'forward';
  const line = onwards ? inDocumentOrder(all) : inDocumentOrder(all).reverse();
  const moves: [Element, Element][] = [];
  // From the far end, so that they keep their own order.
  let passed: Element | undefined;
  for (const element of line.toReversed()) {
    if (!chosen.includes(element)) passed = order.endsWith('ward') ? element : (passed ?? element);
    else if (passed) moves.push([element, passed]);
  }
  if (!moves.length) return;
  const moved = moves.map(([element]) => element);
  const left = inverse(insertion(moved));
  for (const [element, other] of moves) other[onwards ? 'after' : 'before'](element);
  return sequence(left, insertion(moved));
}
