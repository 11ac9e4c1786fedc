import { flag, NODE } from '../../src/core/extension.ts';
import { Ticking } from '../../src/motion/ticking.ts';
import { attribute } from '../base/attribute.ts';
import { NcBehavior } from '../base/behavior.ts';

/** The base of tags that run for a while on the canvas's clock. */
export abstract class NcTimed extends NcBehavior {
  /** Holds it where it is. */
  @attribute(flag, false, { changed: (timed: NcTimed) => timed.syncTicking() })
  declare paused: boolean;

  readonly #ticking = new Ticking(this[NODE], (dt) => this.advance(dt));
  #ended = false;

  constructor() {
    super();
    this.#ticking.running = true;
  }

  /** It has run to its end, and waits for `restart()`. */
  get ended(): boolean {
    return this.#ended;
  }

  /** Runs it again from the beginning. */
  restart(): void {
    this.setEnded(false);
  }

  /** @internal */
  syncTicking(): void {
    this.#ticking.running = !this.paused && !this.#ended;
  }

  protected abstract advance(dt: number): void;

  protected setEnded(ended: boolean): void {
    this.#ended = ended;
    this.syncTicking();
  }
}
