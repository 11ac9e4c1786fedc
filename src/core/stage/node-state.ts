import type { SceneNode } from '../scene/node.ts';
import { type Stage, stageOfNode } from './stage.ts';

/**
 * Calls `enter` each time a node joins a scene, and what that returns when it leaves. Both run in
 * the middle of an update or a removal, so they must fire no events and leave the DOM alone.
 *
 * @example
 * whileStaged(node, (stage) => {
 *   stage.beginAnimation();
 *   return () => stage.endAnimation();
 * });
 */
export function whileStaged(node: SceneNode, enter: (stage: Stage) => (() => void) | void): void {
  let leave: (() => void) | void;
  const sceneChanged = (): void => {
    const stage = stageOfNode(node);
    leave?.();
    leave = undefined;
    if (stage) leave = enter(stage);
  };
  node.observe({ sceneChanged });
  sceneChanged();
}

/**
 * State for some nodes of a scene. A node's entry goes when the node leaves the scene.
 *
 * @example
 * const speeds = new NodeMap<number>();
 */
export class NodeMap<State> extends Map<SceneNode, State> {
  readonly #stops = new Map<SceneNode, () => void>();
  readonly #dispose: ((state: State, node: SceneNode) => void) | undefined;

  /** `dispose` is called for each entry that goes, in whatever way. */
  constructor(dispose?: (state: State, node: SceneNode) => void) {
    super();
    this.#dispose = dispose;
  }

  override set(node: SceneNode, state: State): this {
    if (!this.has(node))
      this.#stops.set(node, node.observe({ sceneChanged: () => this.delete(node) }));
    return super.set(node, state);
  }

  override delete(node: SceneNode): boolean {
    const state = this.get(node);
    if (!super.delete(node)) return false;
    this.#stops.get(node)!();
    this.#stops.delete(node);
    this.#dispose?.(state as State, node);
    return true;
  }

  override clear(): void {
    for (const node of this.keys()) this.delete(node);
  }
}

/**
 * Makes a function that gives each stage a set of its own.
 *
 * @example
 * const sprites = createStageSets();
 * sprites(stage).add(element);
 */
export function createStageSets<Member>(): (stage: Stage) => Set<Member> {
  const sets = new WeakMap<Stage, Set<Member>>();
  return (stage) => {
    if (!sets.has(stage)) sets.set(stage, new Set());
    return sets.get(stage)!;
  };
}
