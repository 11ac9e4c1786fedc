import { retryLoad } from '../assets/retry.ts';
import { messageOf } from '../values/messages.ts';
import type { Stage } from './stage.ts';

/**
 * Loads code that a canvas has come to need. `updateComplete` waits, and a failure is reported and retried.
 *
 * @example
 * loadOnDemand(stage, 'its charts', async () => void (await import('./charts.js')));
 */
export function loadOnDemand(stage: Stage, what: string, load: () => Promise<void>): void {
  const failed = (error: unknown): void => {
    stage.root.fault(what, `could not load ${what}: ${messageOf(error)}`);
    retryLoad(load, stage.wake, stage.signal);
  };
  stage.waitFor(load().catch(failed));
}
