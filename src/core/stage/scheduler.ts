import { type View, windowOf } from '../dom/realm.ts';

export type RenderMode = 'auto' | 'continuous' | 'on-demand';

/** The `detail` of `nc-frame`. */
export interface FrameTiming {
  /** Seconds since the previous frame, 0.1 at most. */
  readonly dt: number;
  /** The sum of every `dt` so far. */
  readonly time: number;
}

/** A longer pause, such as a hidden tab, counts as this many seconds. */
const MAX_STEP = 0.1;
/** How near to view a canvas starts to draw again, so that it never scrolls in stale. */
const WAKING_MARGIN = '200px';

/**
 * Decides when a canvas gets animation frames, and keeps their time.
 *
 * @example
 * const scheduler = new Scheduler(() => console.log(scheduler.tick().dt));
 * scheduler.start();
 * scheduler.request();
 */
export class Scheduler {
  mode: RenderMode = 'auto';
  onScreen = true;
  readonly #run: () => void;
  #observer: IntersectionObserver | undefined;
  /** The window whose frames it asks for, once it has started. */
  #view: View | undefined;
  #holds = 0;
  #request = 0;
  #time = 0;
  /** When the frames of the last second were drawn, in seconds. */
  #recent: number[] = [];

  constructor(run: () => void) {
    this.#run = run;
  }

  /** Frames are wanted whether or not anything changes. */
  get animating(): boolean {
    return this.onScreen && (this.#holds > 0 || this.mode === 'continuous');
  }

  get fps(): number {
    const since = performance.now() / 1000 - 1;
    return this.#recent.filter((at) => at > since).length;
  }

  start(element?: Element): void {
    this.#view = element ? windowOf(element) : window;
    this.onScreen = true;
    if (!element) return;
    const onIntersection = (entries: IntersectionObserverEntry[]): void => {
      const returned = !this.onScreen;
      this.onScreen = entries.at(-1)!.isIntersecting;
      if (returned && this.onScreen) this.request();
    };
    const margins = { rootMargin: WAKING_MARGIN, scrollMargin: WAKING_MARGIN };
    this.#observer = new this.#view.IntersectionObserver(onIntersection, margins);
    this.#observer.observe(element);
  }

  stop(): void {
    this.#observer?.disconnect();
    this.cancel();
    this.#view = undefined;
  }

  beginAnimation(): void {
    this.#holds++;
    this.request();
  }

  endAnimation(): void {
    this.#holds = Math.max(0, this.#holds - 1);
  }

  request(): void {
    if (this.#request || !this.#view) return;
    this.#request = this.#view.requestAnimationFrame(() => {
      this.#request = 0;
      this.#run();
    });
  }

  cancel(): void {
    this.#view?.cancelAnimationFrame(this.#request);
    this.#request = 0;
  }

  /** Starts a frame. The document's timeline keeps step with the display, as a clock does not. */
  tick(): FrameTiming {
    const { document, performance: own } = this.#view ?? window;
    // Each window counts from its own start.
    const offset = own.timeOrigin - performance.timeOrigin;
    const now = (Number(document.timeline.currentTime ?? own.now()) + offset) / 1000;
    const dt = Math.max(0, Math.min(MAX_STEP, now - (this.#recent.at(-1) ?? now)));
    this.#recent.push(now);
    while (this.#recent[0] < now - 1) this.#recent.shift();
    return { dt, time: (this.#time += dt) };
  }
}

/** A browser gives a hidden page no frames, so it is not waited for beyond this many ms. */
const FRAME_PATIENCE = 100;

/** Resolves once the page has laid itself out and told its observers. */
export function afterNextFrame(view: Window = window): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      view.cancelAnimationFrame(request);
      setTimeout(resolve);
    };
    const timer = setTimeout(finish, FRAME_PATIENCE);
    const request = view.requestAnimationFrame(finish);
  });
}
