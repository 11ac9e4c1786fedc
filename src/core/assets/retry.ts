/** Seconds before each further try of a load that has failed. */
const DELAYS = [1, 4, 16];

/**
 * Tries a load that has just failed again: a few times with growing delays, and whenever the browser
 * comes back online. It stops at the first success, or when the signal aborts.
 *
 * @example
 * const load = () => fetch('level.json');
 * load().catch(() => retryLoad(load, () => stage.invalidate(), AbortSignal.timeout(60_000)));
 */
export function retryLoad(
  load: () => Promise<unknown>,
  loaded: () => void,
  signal: AbortSignal,
): void {
  const delays = [...DELAYS];
  let timer: number | undefined;
  const stop = (): void => {
    clearTimeout(timer);
    removeEventListener('online', attempt);
    signal.removeEventListener('abort', stop);
  };
  const wait = (): void => {
    clearTimeout(timer);
    if (delays.length && !signal.aborted) timer = setTimeout(attempt, delays.shift()! * 1000);
  };
  const attempt = (): void => {
    load().then(() => {
      stop();
      loaded();
    }, wait);
  };
  if (signal.aborted) return;
  addEventListener('online', attempt);
  signal.addEventListener('abort', stop);
  wait();
}
