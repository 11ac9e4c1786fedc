import { fire, seconds } from '../../src/core/extension.ts';
import { hasReached } from '../../src/motion/timing.ts';
import { attribute } from '../base/attribute.ts';
import { NcTimed } from './timed.ts';

/**
 * Fires an event once, after a time on the canvas's clock.
 *
 * @tag nc-delay
 * @fires {CustomEvent<null>} nc-end - The time is up.
 */
export class NcDelay extends NcTimed {
  /** Seconds to wait. */
  @attribute(seconds, 1) declare duration: number;

  #elapsed = 0;

  /** Runs it again from the beginning. */
  override restart(): void {
    this.#elapsed = 0;
    super.restart();
  }

  protected advance(dt: number): void {
    if (!hasReached((this.#elapsed += dt), this.duration)) return;
    this.setEnded(true);
    fire(this, 'nc-end');
  }
}
