import { outlineBounds } from '../geometry/outline.ts';
import { transformBox } from '../math/box.ts';
import { IDENTITY, type Matrix, multiply } from '../math/matrix.ts';
import type { SceneNode } from '../scene/node.ts';
import { protocolsOf, SCENE_SPACE } from '../scene/protocols.ts';
import type { Stage } from './stage.ts';

/** A new height can bring the page a scrollbar, and so the content another width. */
const MAX_TRIES = 6;
/** Keeps a rounding error from adding a pixel. */
const EPSILON = 1e-6;

/** Keeps a canvas with `height="auto"` as tall as its content. */
export class AutoHeight {
  readonly #stage: Stage;
  /** The height of the content when the canvas last followed it. */
  #followed: number | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** The content has another height than the canvas was last given. The scene must be up to date. */
  get behind(): boolean {
    return this.#measure() !== this.#followed;
  }

  /** Resizes the canvas until its content agrees. */
  follow(): void {
    let height = this.#measure();
    if (height === this.#followed) return;
    const tried: number[] = [];
    while (!tried.includes(height) && tried.length < MAX_TRIES) {
      tried.push(height);
      height = this.#resize(height);
    }
    const { root } = this.#stage;
    if (tried.includes(height)) {
      root.clearFault('auto height');
      // A scrollbar that comes and goes has it swing between two heights.
      if (height !== tried.at(-1))
        height = this.#resize(Math.max(...tried.slice(tried.indexOf(height))));
    } else {
      root.fault('auto height', 'has height="auto", but its content depends on its height');
      height = this.#resize(tried[0]);
    }
    this.#followed = height;
  }

  /** Returns the height that the content then has. */
  #resize(height: number): number {
    this.#stage.surface.setContentHeight(height);
    this.#stage.update();
    return this.#measure();
  }

  #measure(): number {
    return Math.max(0, Math.ceil(this.#bottomInside(this.#stage.root, IDENTITY) - EPSILON));
  }

  /** As in CSS, an element with a box of its own counts by that, whatever overflows it. */
  #bottomInside(parent: SceneNode, toScene: Matrix): number {
    let bottom = 0;
    for (const node of parent.children?.list ?? []) {
      if (!node.shown || node.proxyFor || node.isPart || this.#followsView(node)) continue;
      const matrix = multiply(toScene, node.matrix);
      const own = node.outline
        ? transformBox(matrix, outlineBounds(node.outline)).maxY
        : this.#bottomInside(node, matrix);
      if (own > bottom) bottom = own;
    }
    return bottom;
  }

  #followsView(node: SceneNode): boolean {
    return (
      !!protocolsOf(node)[SCENE_SPACE] ||
      this.#stage.extensions.list.some(
        (extension) =>
          extension.hooks.followsView &&
          extension.attempt(node, 'followsView', () => extension.hooks.followsView!(node)),
      )
    );
  }
}
