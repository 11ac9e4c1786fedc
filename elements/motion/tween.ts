import {
  closestNode,
  fire,
  flatParent,
  kebabCase,
  messageOf,
  NODE,
  split,
  stageOf,
  type ValueType,
} from '../../src/core/extension.ts';
import { clockOf } from '../../src/motion/clock.ts';
import { sameValues } from '../../src/motion/same-values.ts';
import type { Tween } from '../../src/motion/tween.ts';
import { attribute } from '../base/attribute.ts';
import { camelCase, NcAnimation, revises } from './animation.ts';
import { reference, resolveReference } from './reference.ts';
import { tween } from './tweened.ts';

type Values = Readonly<Record<string, unknown>>;

const values: ValueType<Values> = {
  expected: 'values such as "x: 200; fill: gold"',
  parse(value) {
    if (typeof value !== 'string') return typeof value === 'object' ? { ...value } : undefined;
    const pairs = split(value, /;/).map((pair) => /^([\w-]+)\s*:\s*(.+)/s.exec(pair));
    if (!pairs.length || pairs.includes(null)) return;
    return Object.fromEntries(pairs.map((pair) => [camelCase(pair![1]), pair![2]]));
  },
  format: (given) =>
    Object.entries(given)
      .map(([name, value]) => `${kebabCase(name)}: ${String(value)}`)
      .join('; '),
};

const retargets = { changed: (element: NcTween) => element.valuesGiven() };

/**
 * Takes properties of its parent to new values. Tweens inside it start when it ends.
 *
 * @tag nc-tween
 */
export class NcTween extends NcAnimation {
  /** Values to reach, as `x: 200; fill: gold` or an object. A change starts it again. */
  @attribute(values, undefined, retargets) declare to: Values | undefined;
  /** Values to start from. Without `to`, they come back to where they were. */
  @attribute(values, undefined, retargets) declare from: Values | undefined;
  /** What it changes in place of its parent: a selector, or an element. */
  @attribute(reference, undefined, revises) declare target: string | Element | undefined;

  #tween: Tween | undefined;
  /** It has yet to start with the attributes that it has now. */
  #due = true;
  #given: Record<'from' | 'to', Values | undefined> = { from: undefined, to: undefined };

  /** Runs it from the beginning. */
  restart(): void {
    const node = this[NODE];
    const stage = stageOf(this);
    this.#due = false;
    this.setEnded(false);
    // What has only a `from` has to get home first, or it would stay where it was caught.
    if (this.to) this.cancel();
    else this.#stop('finish');
    try {
      const target = this.#target;
      if (!target) throw new Error(`nothing matches "${String(this.target)}"`);
      const started = (this.#tween = tween(
        target,
        { ...this.to },
        {
          ...this.options,
          clock: stage && clockOf(stage),
          onRepeat: () => fire(this, 'nc-loop'),
          onComplete: () => this.#tween === started && this.#onComplete(),
        },
      ));
      this.syncPaused();
      node.clearFault('tween');
    } catch (error) {
      node.fault('tween', `cannot start: ${messageOf(error)}`);
    }
  }

  /** Stops it, and the tweens inside it, where they are. */
  cancel(): void {
    this.#due = false;
    this.#stop('cancel');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is being moved is connected again at once.
    queueMicrotask(() => this.isConnected || this.#stop('cancel'));
  }

  /** @internal */
  revise(): void {
    this.#due = true;
  }

  /** @internal A framework makes an inline record again in each render, which is no change. */
  valuesGiven(): void {
    const { from, to } = this;
    if (!sameValues(from, this.#given.from) || !sameValues(to, this.#given.to)) this.revise();
    this.#given = { from, to };
  }

  /** @internal */
  syncPaused(): void {
    if (this.#tween) this.#tween.paused = this.paused;
  }

  /** @internal */
  changesSettled(): void {
    if (this.#due && !this.trigger && !(this.parentNode instanceof NcTween)) this.restart();
  }

  get #target(): Element | undefined {
    if (this.target) return resolveReference(this[NODE], this.target);
    const parent = flatParent(this);
    return parent instanceof NcTween ? parent.#target : closestNode(parent)?.element;
  }

  get #followers(): NcTween[] {
    return [...this.children].filter((child) => child instanceof NcTween);
  }

  #stop(how: 'cancel' | 'finish'): void {
    const running = this.#tween;
    this.#tween = undefined;
    running?.[how]();
    for (const follower of this.#followers) follower.cancel();
  }

  #onComplete(): void {
    this.setEnded(true);
    for (const follower of this.#followers) follower.restart();
    fire(this, 'nc-end');
  }
}
