import type { Box } from '../math/box.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Chunk } from './chunk.ts';

/** A node that the page renders, for its own sake or for that of something inside it. */
export class Branch {
  readonly node: SceneNode;
  parent: Branch | undefined;
  children: Set<Branch> | undefined;
  /** The node's `order` when it was attached. Another shows that it has left and come back. */
  order = -1;
  /** The browser runs CSS animations and transitions only on what it renders. */
  animated = false;
  /** What its children are rendered in, if they are many. */
  chunks: Chunk[] | undefined;
  /** The one of its parent's chunks that it is in. */
  chunk: Chunk | undefined;
  /** How many things in it the browser has to deal with one by one. Chunks count as one. */
  weight = 0;
  /** It or something inside it is a real box. */
  hasBoxes = false;
  /** Something inside it has to be placed again. */
  stale = false;
  /** For a real box, its rectangle in the node's own space. */
  bounds: Box | undefined;
  /** For a real box, all that its place depends on. Most changes, such as a hover, leave that alone. */
  pose = '';

  constructor(node: SceneNode) {
    this.node = node;
  }

  /** Has it placed again, and whatever holds it. */
  touch(): void {
    this.chunk?.invalidate();
    if (!this.parent) return;
    this.parent.stale = true;
    this.parent.touch();
  }
}
