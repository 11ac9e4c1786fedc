import { area, intersection } from '../math/box.ts';
import { type Matrix, sameMatrix } from '../math/matrix.ts';
import { CHILDREN, GEOMETRY, ORDER, PAINT, TRANSFORM } from '../scene/dirty.ts';
import type { SceneNode } from '../scene/node.ts';
import { afterNextFrame } from './scheduler.ts';
import type { Stage } from './stage.ts';
import { whileStaged } from './while-staged.ts';
import type { Painter, Target } from '../render/painter.ts';
import { Bitmap, pixelsOf } from '../render/bitmap.ts';

/** A view of this many nodes is worth a bitmap while it moves. */
const MANY_NODES = 5000;
/** Milliseconds without a move after which it is drawn exactly. Wheel notches come sooner. */
const REST = 120;

/** What a cache reads of its element, and of the canvas's. */
interface Settings {
  readonly cache?: boolean;
  readonly renderer?: unknown;
}

const VISIBLE = TRANSFORM | GEOMETRY | PAINT | ORDER | CHILDREN;

/** Being hovered marks a node too, whether or not that changes its looks. */
function changesInside({ children }: SceneNode): boolean {
  if (!children) return false;
  return (
    !!(children.changes & VISIBLE || children.vacated.length) ||
    children.changed.some(changesInside)
  );
}

/** Decides when a node is drawn from a bitmap, and has it drawn exactly again once it rests. */
export class PixelCache {
  readonly #node: SceneNode;
  readonly #whileMoving: (() => boolean) | undefined;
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

  /** Its element's `cache` asks for a bitmap at all times; `whileMoving` allows one for a heavy move. */
  constructor(node: SceneNode, whileMoving?: () => boolean) {
    this.#node = node;
    this.#whileMoving = whileMoving;
    whileStaged(node, () => () => this.noteChange(CHILDREN));
  }

  get inUse(): boolean {
    return !!this.#bitmap;
  }

  noteChange(dirty: number): void {
    // A camera's zoom counts as geometry, though it has none.
    if (!(dirty & (CHILDREN | (this.#hasInk ? GEOMETRY : 0))) && !changesInside(this.#node)) return;
    this.#changed = true;
    this.#discard();
  }

  paint(painter: Painter, toDevice: Matrix, target: Target, opacity: number): void {
    const node = this.#node;
    const stage = node.scene!.host as Stage;
    const { renderer } = stage.scene.root.element as Settings;
    // Exports, other bitmaps and users' renderers get the primitives themselves.
    if (painter.renderer !== stage.renderer || typeof renderer !== 'string') {
      return painter.paintAfresh(node, toDevice, target, opacity);
    }
    this.#checkValid(stage);
    const moved = !!this.#last && !sameMatrix(this.#last, toDevice);
    const always = (node.element as Settings).cache;
    const forMove = this.#whileMoving?.() && this.#heavy && !this.#changed && (moved || this.inUse);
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

  #checkValid({ invalidations, loop }: Stage): void {
    const { primitives, ring } = this.#node;
    const hasInk = !!(primitives.length || ring);
    // On demand, every frame comes of an invalidation.
    const invalid = invalidations !== this.#invalidations && loop.mode !== 'on-demand';
    if (invalid || hasInk !== this.#hasInk) this.noteChange(CHILDREN);
    this.#invalidations = invalidations;
    this.#hasInk = hasInk;
  }

  #showBitmap(stage: Stage, painter: Painter, m: Matrix, target: Target, opacity: number): boolean {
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
    stage.updater.pending.add(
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
