import { type Point, type SceneNode, stageOfNode } from '../../../src/core/extension.ts';

/** Takes a scroller to a position, as soon as its content is large enough, unless it is scrolled first. */
export class ScrollStart {
  /** Where it has yet to get to. */
  goal: Point | undefined;
  readonly #node: SceneNode;
  readonly #offset: () => Point;
  /** Where the last try left it. */
  #reached: Point | undefined;

  constructor(node: SceneNode, offset: () => Point) {
    this.#node = node;
    this.#offset = offset;
  }

  aim(position: readonly number[] | undefined): void {
    this.goal = position && { x: position[0], y: position[1] };
    this.#reached = undefined;
    this.pursue();
  }

  /** Call after a layout. */
  pursue(): void {
    if (this.goal) stageOfNode(this.#node)?.afterFrame(() => this.#scroll());
  }

  /** Call when it has been scrolled, by anyone. */
  moved(): void {
    if (this.#reached && !isNear(this.#offset(), this.#reached)) this.goal = undefined;
  }

  #scroll(): void {
    const { goal } = this;
    if (!goal) return;
    this.#reached = undefined;
    this.#node.element.scrollTo(goal.x, goal.y);
    this.#reached = this.#offset();
    if (isNear(this.#reached, goal)) this.goal = undefined;
  }
}

/** Browsers round a position to their pixels. */
const isNear = (a: Point, b: Point): boolean => Math.abs(a.x - b.x) < 1 && Math.abs(a.y - b.y) < 1;
