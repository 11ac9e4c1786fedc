import { type Clock, clockOf } from '../../src/motion/clock.ts';
import type { Stage } from '../../src/stage/stage.ts';
import type { Extension } from '../../src/stage/updater.ts';

/** What the motion family adds to each canvas. */
export class MotionExtension implements Extension {
  readonly clock: Clock;

  constructor(stage: Stage) {
    this.clock = clockOf(stage);
  }

  tick(dt: number): void {
    this.clock.frame(dt);
  }
}
