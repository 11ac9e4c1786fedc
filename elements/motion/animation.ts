import { flag, NODE, seconds, text, whileStaged } from '../../src/core/extension.ts';
import { type Easing, easingType } from '../../src/motion/easing.ts';
import { repeats } from '../../src/motion/timing.ts';
import { attribute, VALUES } from '../base/attribute.ts';
import { NcBehavior } from '../base/behavior.ts';

export const camelCase = (name: string): string =>
  name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());

export const revises = { changed: (element: NcAnimation) => element.revise() };

/**
 * What `<nc-tween>` and `<nc-motion>` share: their timing, and the events that start them.
 *
 * @fires {CustomEvent<null>} nc-loop - Another run has begun.
 * @fires {CustomEvent<null>} nc-end - It has run to its end.
 */
export abstract class NcAnimation extends NcBehavior {
  /** Seconds that one run takes. */
  @attribute(seconds, undefined, revises) declare duration: number | undefined;
  /** Seconds before the first run. */
  @attribute(seconds, 0, revises) declare delay: number;
  /** Seconds between runs. */
  @attribute(seconds, undefined, revises) declare wait: number | undefined;
  /** How many more runs follow the first: a whole number, or `infinite`. */
  @attribute(repeats, undefined, revises) declare repeat: number | undefined;
  /** Every second run goes backwards. */
  @attribute(flag, false, revises) declare yoyo: boolean;
  /** The name of an easing, `cubic-bezier()`, `steps()`, or a function. */
  @attribute(easingType, undefined, { changed: (element: NcAnimation) => element.easingGiven() })
  declare easing: string | Easing | undefined;
  /** It carries meaning, so it runs even for a user who asks for reduced motion. */
  @attribute(flag, false, revises) declare essential: boolean;
  /** Holds it where it is. */
  @attribute(flag, false, { changed: (element: NcAnimation) => element.syncPaused() })
  declare paused: boolean;
  /** Events on its parent that start it, such as `click`. Without any, it starts by itself. */
  @attribute(text, '', { changed: (element: NcAnimation) => element.listen() })
  declare trigger: string;

  #listeners: AbortController | undefined;
  #ended = false;
  /** The function that was last given as `easing`, while that is one. */
  #curve: Easing | undefined;

  constructor() {
    super();
    whileStaged(this[NODE], () => {
      this.listen();
      return () => this.listen();
    });
  }

  /** It has run to its end, and has not started again. */
  get ended(): boolean {
    return this.#ended;
  }

  /** Runs it from the beginning. */
  abstract restart(): void;

  /** Stops it where it is, with no `nc-end`. */
  abstract cancel(): void;

  /**
   * An attribute that describes it has changed.
   * @internal
   */
  abstract revise(): void;

  /**
   * Follows an update in which it changed, by when all its attributes and its parent's are there.
   * @internal
   */
  abstract changesSettled(): void;

  /** @internal */
  abstract syncPaused(): void;

  /**
   * A framework makes an inline function again in each render, so one replaces another in mid-run.
   * @internal
   */
  easingGiven(): void {
    const before = this.#curve;
    this.#curve = typeof this.easing === 'function' ? this.easing : undefined;
    if (!before || !this.#curve) this.revise();
  }

  /**
   * Its attributes, as the options of a tween or a motion.
   * @internal
   */
  get options(): Record<string, unknown> {
    const first = this.#curve;
    return { ...this[VALUES], ...(first && { easing: (t: number) => (this.#curve ?? first)(t) }) };
  }

  /** @internal */
  listen(): void {
    this.#listeners?.abort();
    const { parent } = this[NODE];
    if (!parent || !this.trigger) return;
    const { signal } = (this.#listeners = new AbortController());
    // Its own `nc-end` bubbles to the parent too.
    const start = (event: Event): void => {
      if (event.target !== this) this.restart();
    };
    for (const type of this.trigger.split(/[\s,]+/))
      parent.element.addEventListener(type, start, { signal });
  }

  protected setEnded(ended: boolean): void {
    this.#ended = ended;
  }
}
