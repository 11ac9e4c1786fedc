import { Scheduler } from '../core/extension.ts';
import { FrameClock } from './clock.ts';

let clock: FrameClock | undefined;

/** The clock for what belongs to no canvas. */
export function pageClock(): FrameClock {
  if (clock) return clock;
  const loop: Scheduler = new Scheduler(() => {
    clock!.frame(loop.tick().dt);
    if (loop.animating) loop.request();
  });
  loop.start();
  return (clock = new FrameClock(loop));
}
