import { NEW } from '../scene/dirty.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Restyle } from '../style/cascade.ts';
import { mayTransition } from '../style/transitions.ts';

import type { CssAnimations } from './animations/css-animations.ts';
import { loadOnDemand } from './on-demand.ts';
import type { Stage } from './stage.ts';

/** Once one canvas has loaded it, the others have it at once. */
let Loaded: typeof CssAnimations | undefined;

/** Loads the code for CSS animations and transitions when a scene first has a rule for one. */
export class AnimationLoader {
  readonly #stage: Stage;
  #animations: CssAnimations | undefined;
  #loading = false;
  #restyled: Restyle[] = [];
  readonly #toFollow = new Set<SceneNode>();

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** CSS may have changed a node. */
  restyled(before: Restyle): void {
    const { node } = before;
    if (!node.parent) return;
    if ([node, before].some(({ css }) => css?.texts.has('animation-name')))
      this.#toFollow.add(node);
    if (!mayTransition(node)) return;
    this.#require();
    // One that has yet to be drawn has nothing to start from.
    if (this.#animations && (node.dirty & NEW) !== NEW) this.#restyled.push(before);
  }

  /** A node may have animations that are not yet known. */
  follow(node: SceneNode): void {
    this.#toFollow.add(node);
    this.#stage.requestFrame();
  }

  /** Marks the nodes whose animations have moved on. */
  poll(): void {
    this.#followNew();
    this.#animations?.poll();
  }

  /** Starts what the last cascade calls for. Returns whether that has marked nodes. */
  start(): boolean {
    const restyled = this.#restyled.splice(0);
    for (const node of this.#animations?.outdated() ?? []) this.#toFollow.add(node);
    const followed = this.#followNew();
    return !!(restyled.length && this.#animations?.startTransitions(restyled)) || followed;
  }

  /** Call after the last cascade of a round. */
  finish(): void {
    if (!this.#animations) return;
    // What that cascade has met, animations have brought about.
    this.#restyled = [];
    this.#toFollow.clear();
    this.#animations.finishStep();
  }

  stop(): void {
    this.#animations?.stop();
    this.#toFollow.clear();
    this.#loading = false;
  }

  #followNew(): boolean {
    if (!this.#toFollow.size) return false;
    this.#require();
    if (!this.#animations) return false;
    const nodes = [...this.#toFollow];
    this.#toFollow.clear();
    return this.#animations.follow(nodes);
  }

  #require(): void {
    if (Loaded) this.#animations ??= new Loaded(this.#stage);
    if (this.#animations || this.#loading) return;
    this.#loading = true;
    loadOnDemand(this.#stage, 'its CSS animations', async () => {
      Loaded = (await import('./animations/css-animations.ts')).CssAnimations;
      this.#stage.wake();
    });
  }
}
