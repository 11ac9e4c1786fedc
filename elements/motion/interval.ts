import { fire, restrict, seconds } from '../../src/core/extension.ts';
import { limits } from '../../src/motion/limits.ts';
import { hasReached, repeats } from '../../src/motion/timing.ts';
import { attribute } from '../base/attribute.ts';
import { NcTimed } from './timed.ts';

/** The `detail` of `nc-tick`. */
export interface TickDetail {
  /** Ticks so far, this one included. */
  readonly count: number;
}

/**
 * Fires an event at a steady rate on the canvas's clock.
 *
 * @tag nc-interval
 * @fires {CustomEvent<TickDetail>} nc-tick - The `delay`, or another `duration`, has passed.
 * @fires {CustomEvent<null>} nc-end - The last tick has been fired.
 */
export class NcInterval extends NcTimed {
  /** Seconds between ticks. */
  @attribute(restrict(seconds, 'a time above 0', Boolean), 1) declare duration: number;
  /** Seconds before the first tick; 0 starts at once. Unset, it is one `duration`. */
  @attribute(seconds) declare delay: number | undefined;
  /** How many more ticks follow the first: a whole number, or `infinite`. */
  @attribute(repeats, Infinity) declare repeat: number;

  #sinceTick = 0;
  #count = 0;

  /** Runs it again from the beginning. */
  override restart(): void {
    this.#sinceTick = this.#count = 0;
    super.restart();
  }

  protected advance(dt: number): void {
    const most = this.#gap + (limits.ticksPerStep - 1) * this.duration;
    this.#sinceTick = Math.min(this.#sinceTick + dt, most);
    // A listener can pause, end or remove it.
    while (hasReached(this.#sinceTick, this.#gap) && !this.paused && this.isConnected) {
      this.#sinceTick -= this.#gap;
      const count = ++this.#count;
      this.setEnded(count > this.repeat);
      fire<TickDetail>(this, 'nc-tick', { count });
      if (this.ended) return void fire(this, 'nc-end');
    }
  }

  /** Seconds from the last tick, or the start, to the next. */
  get #gap(): number {
    return this.#count ? this.duration : (this.delay ?? this.duration);
  }
}
