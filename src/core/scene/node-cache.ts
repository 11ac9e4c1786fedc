import type { Box } from '../math/box.ts';
import type { Matrix } from '../math/matrix.ts';
import type { Renderer } from '../primitives/renderer.ts';
import type { SceneNode } from './node.ts';

/** The device pixels that a node is painted into, and the parts of them that matter. */
export interface PaintTarget {
  readonly bounds: Box;
  readonly regions: readonly Box[];
}

/** What a cache needs of the walk that paints a scene. */
export interface NodePainter {
  readonly renderer: Renderer;
  /** How many nodes have been drawn. */
  drawn: number;
  /** Draws a node and its children, without its own clip, effects and cache. */
  paintAfresh(node: SceneNode, toDevice: Matrix, target: PaintTarget, opacity: number): void;
}

/** Paints a node in the painter's place, from earlier pixels where it can. */
export interface NodeCache {
  /** It holds pixels. */
  readonly inUse: boolean;
  /** The node is about to settle, with these dirty bits. @internal */
  noteChange(dirty: number): void;
  /** @internal */
  paint(painter: NodePainter, toDevice: Matrix, target: PaintTarget, opacity: number): void;
}
