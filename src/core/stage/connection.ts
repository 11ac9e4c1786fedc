import { canDrawIn, windowOf } from '../dom/realm.ts';
import { polyfills } from '../text/polyfill-hook.ts';
import { onExtensionDefined } from './extensions.ts';
import { loadOnDemand } from './on-demand.ts';
import type { Stage } from './stage.ts';

/** Starts a stage's parts when its canvas enters a page, and stops them when it leaves. */
export class Connection {
  readonly #stage: Stage;
  #controller: AbortController | undefined;
  #document: Document | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Aborts when the canvas leaves the page; `undefined` while it is in none. */
  get signal(): AbortSignal | undefined {
    return this.#controller?.signal;
  }

  connect(): void {
    const stage = this.#stage;
    const { isConnected, ownerDocument } = stage.element;
    // It may have left again before it was told.
    if (!isConnected) return;
    // Frames, observers and listeners belong to one document.
    if (this.#document !== ownerDocument) this.#stop();
    this.#document = ownerDocument;
    if (!canDrawIn(ownerDocument)) return;
    if (!this.#controller) this.#start();
    stage.styles.start();
    stage.scene.restructure(stage.root);
    stage.invalidate();
  }

  /** Waits a moment, since an element that is being moved is connected again at once. */
  disconnect(): void {
    queueMicrotask(() => {
      if (!this.#stage.element.isConnected) this.#stop();
    });
  }

  #start(): void {
    const stage = this.#stage;
    const { signal } = (this.#controller = new AbortController());
    stage.surface.start(signal);
    stage.fonts.start(signal);
    stage.scheduler.start(stage.element);
    onExtensionDefined(stage.wake, signal);
    // No browser has this and lacks `letterSpacing`.
    if (!polyfills.apply && !('filter' in CanvasRenderingContext2D.prototype)) {
      loadOnDemand(stage, 'its polyfills', async () =>
        (await import('./polyfills.ts')).usePolyfills(stage),
      );
    }
    windowOf(stage.element).addEventListener('beforeprint', () => stage.flush(), { signal });
  }

  #stop(): void {
    if (!this.#controller) return;
    this.#controller.abort();
    this.#controller = undefined;
    const stage = this.#stage;
    const { scheduler, surface, router, boxes, animations, find } = stage;
    for (const part of [scheduler, surface, router, boxes, animations, find]) part.stop();
    stage.scene.clear();
    stage.release(stage.root);
    stage.images.sweep();
    stage.fonts.stop();
    stage.styles.stop();
    stage.renderers.current.release?.();
  }
}
