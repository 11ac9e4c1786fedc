import { area, intersection } from '../math/box.ts';
import { type Matrix, sameMatrix } from '../math/matrix.ts';
import { Bitmap, pixelsOf } from '../render/bitmap.ts';
import { CHILDREN, GEOMETRY, ORDER, PAINT, TRANSFORM } from '../scene/dirty.ts';
import type { NodeCache, NodePainter, PaintTarget } from '../scene/node-cache.ts';
import type { SceneNode } from '../scene/node.ts';
import { whileStaged } from './node-state.ts';
import { afterNextFrame } from './scheduler.ts';
import { type Stage, stageOfNode } from './stage.ts';

/** A view of this many nodes is worth a bitmap while it moves. */
const MANY_NODES = 5000;
/** Milliseconds without a move after which it is drawn exactly. Wheel notches come sooner. */
const REST = 120;

/** When a node is drawn from a bitmap. `moving` is while many nodes move as one. */
export type CachePolicy = 'always' | 'moving' | 'never';

const VISIBLE = TRANSFORM | GEOMETRY | PAINT | ORDER | CHILDREN;

/** Being hovered marks a node too, whether or not that changes its looks. */
function changesInside({ children }: SceneNode): boolean {
  if (!children) return false;
  return (
    !!(children.changes & VISIBLE || children.vacated.length) ||
    children.changed.some(changesInside)
  );
}

/**
 * Decides when a node is drawn from a bitmap, and has it drawn exactly again once it rests.
 *
 * @example
 * node.cache = new PixelCache(node, () => 'moving');
 */
export class PixelCache implements NodeCache {
  readonly #node: SceneNode;
  readonly #policy: () => CachePolicy;
  #bitmap: Bitmap | undefined;
  /** The transform that it was last painted under. */
  #last: Matrix | undefined;
  /** Its content has changed since then. */
  #changed = true;
  #heavy = false;
  /** It last drew something of its own, beside its children. */
  #hasInk = false;
  #invalidations = 0;
  #moves = 0;
  #waiting = false;

  constructor(node: SceneNode, policy: () => CachePolicy) {
    this.#node = node;
    this.#policy = policy;
    whileStaged(node, () => () => this.noteChange(CHILDREN));
  }

  get inUse(): boolean {
    return !!this.#bitmap;
  }

  /** @internal */
  noteChange(dirty: number): void {
    // A camera's zoom counts as geometry, though it has none.
    if (!(dirty & (CHILDREN | (this.#hasInk ? GEOMETRY : 0))) && !changesInside(this.#node)) return;
    this.#changed = true;
    this.#discard();
  }

  /** @internal */
  paint(painter: NodePainter, toDevice: Matrix, target: PaintTarget, opacity: number): void {
    const node = this.#node;
    const stage = stageOfNode(node)!;
    // Exports, other bitmaps and users' renderers get the primitives themselves.
    if (painter.renderer !== stage.renderers.current || stage.renderers.isCustom) {
      return painter.paintAfresh(node, toDevice, target, opacity);
    }
    this.#checkValid(stage);
    const moved = !!this.#last && !sameMatrix(this.#last, toDevice);
    const policy = this.#policy();
    const always = policy === 'always';
    const forMove = policy === 'moving' && this.#heavy && !this.#changed && (moved || this.inUse);
    this.#last = { ...toDevice };
    this.#changed = false;
    if (moved) this.#moves++;

    const before = painter.drawn;
    if ((always || forMove) && this.#showBitmap(stage, painter, toDevice, target, opacity)) {
      if (!always || !this.#bitmap?.isExact(toDevice)) this.#awaitRest(stage);
    } else {
      this.#discard();
      painter.paintAfresh(node, toDevice, target, opacity);
      // A frame in which it has not moved may have drawn only a part of it.
      this.#heavy = painter.drawn - before >= MANY_NODES || (this.#heavy && !moved);
    }
  }

  #checkValid({ invalidations, renderMode }: Stage): void {
    const { primitives, ring } = this.#node;
    const hasInk = !!(primitives.length || ring);
    // On demand, every frame comes of an invalidation.
    const invalid = invalidations !== this.#invalidations && renderMode !== 'on-demand';
    if (invalid || hasInk !== this.#hasInk) this.noteChange(CHILDREN);
    this.#invalidations = invalidations;
    this.#hasInk = hasInk;
  }

  #showBitmap(
    stage: Stage,
    painter: NodePainter,
    m: Matrix,
    target: PaintTarget,
    opacity: number,
  ): boolean {
    const needed = intersection(pixelsOf(this.#node, m), target.bounds);
    if (!area(needed)) return true;
    if (!this.#bitmap?.cover(needed, m, painter)) {
      this.#discard();
      this.#bitmap = new Bitmap(this.#node, m, stage.pixelated);
      if (!this.#bitmap.cover(needed, m, painter)) return false;
    }
    this.#bitmap.show(painter.renderer, needed, m, opacity);
    return true;
  }

  #awaitRest(stage: Stage): void {
    if (this.#waiting || !this.#bitmap) return;
    this.#waiting = true;
    const moves = this.#moves;
    // The time that this frame takes to reach the screen is no rest.
    const rest = afterNextFrame().then(() => new Promise((end) => setTimeout(end, REST)));
    stage.waitFor(
      rest.then(() => {
        this.#waiting = false;
        if (moves !== this.#moves && this.#bitmap) return this.#awaitRest(stage);
        this.#discard();
        this.#node.mark(PAINT);
      }),
    );
  }

  #discard(): void {
    this.#bitmap?.release();
    this.#bitmap = undefined;
  }
}
