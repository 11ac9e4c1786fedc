import { MAX_LOAD_TIME } from '../limits.ts';

/** The loads that a canvas is waiting for. It waits for none beyond `MAX_LOAD_TIME`. */
export class Pending {
  /** Each load, and a promise of its end or its time limit. */
  readonly #loads = new Map<Promise<unknown>, Promise<void>>();

  get size(): number {
    return this.#loads.size;
  }

  /** `timedOut` is called if the load outlasts the limit. The load itself goes on. */
  add(load: Promise<unknown>, timedOut?: () => void): void {
    if (this.#loads.has(load)) return;
    const ended = new Promise<void>((resolve) => {
      const end = (): void => {
        clearTimeout(timer);
        this.#loads.delete(load);
        resolve();
      };
      const timer = setTimeout(() => {
        end();
        timedOut?.();
      }, MAX_LOAD_TIME * 1000);
      load.then(end, end);
    });
    this.#loads.set(load, ended);
  }

  /** Settles when the loads added so far have ended, well or not. */
  async ended(): Promise<void> {
    await Promise.all(this.#loads.values());
  }
}

/** The reason to give for a load that outlasts the limit. */
export const TIMED_OUT = `there was no answer in ${MAX_LOAD_TIME} seconds`;
