import { Scheduler } from '../core/stage/scheduler.ts';
import { Clock } from './clock.ts';

let clock: Clock | undefined;

/** The clock for what belongs to no canvas. */
export function pageClock(): Clock {
  if (clock) return clock;
  const loop: Scheduler = new Scheduler(() => {
    clock!.frame(loop.tick().dt);
    if (loop.animating) loop.request();
  });
  loop.start();
  return (clock = new Clock({ loop }));
}
