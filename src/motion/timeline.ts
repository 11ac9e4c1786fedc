import { flag, seconds } from '../core/extension.ts';
import { easing, type Easing, easingType } from './easing.ts';
import { option } from './options.ts';
import { hasReached, repeats, SLACK } from './timing.ts';

/** How tweens and motions lie in time. Times are seconds. */
export interface Timing {
  /** Of one run. */
  readonly duration?: number;
  /** Before the first run. */
  readonly delay?: number;
  /** Between runs. */
  readonly wait?: number;
  /** How many more runs follow the first; it can be `Infinity`. */
  readonly repeat?: number;
  /** Every second run goes backwards. Without a `repeat`, it goes there and back once. */
  readonly yoyo?: boolean;
  readonly easing?: string | Easing;
}

/** Turns a time into the run that it falls in, and how far along that is. */
export class Timeline {
  readonly duration: number;
  readonly delay: number;
  /** When the last run ends. */
  readonly end: number;
  // What the latest `seek` found.
  run = 0;
  /** From 0 to 1; it falls in a run that goes backwards. */
  progress = 0;
  eased = 0;
  /** It is between two runs. */
  waiting = false;
  done = false;
  readonly #period: number;
  readonly #repeat: number;
  readonly #yoyo: boolean;
  readonly #ease: Easing;

  constructor(given: Timing, defaults: Timing) {
    this.duration = option('duration', seconds, given.duration, defaults.duration ?? 1);
    this.delay = option('delay', seconds, given.delay, 0);
    this.#period = this.duration + option('wait', seconds, given.wait, defaults.wait ?? 0);
    this.#yoyo = option('yoyo', flag, given.yoyo, false);
    this.#repeat = option('repeat', repeats, given.repeat, defaults.repeat ?? Number(this.#yoyo));
    this.#ease = easing(option('easing', easingType, given.easing, defaults.easing ?? 'linear'));
    this.end = this.delay + (this.#period && this.#period * this.#repeat) + this.duration;
  }

  seek(time: number): void {
    const since = Math.max(0, time - this.delay);
    let forwards = 1;
    this.waiting = false;
    this.done = hasReached(time, this.end);
    if (this.done) {
      this.run = this.#repeat === Infinity ? 0 : this.#repeat;
    } else if (this.#period) {
      this.run = Math.min(this.#repeat, Math.floor((since + SLACK) / this.#period));
      const within = Math.max(0, since - this.run * this.#period);
      if (within < this.duration) forwards = within / this.duration;
      else this.waiting = time >= this.delay;
    } else {
      this.run = forwards = 0;
    }
    this.progress = this.#yoyo && this.run % 2 ? 1 - forwards : forwards;
    this.eased = this.#ease(this.progress);
  }
}
