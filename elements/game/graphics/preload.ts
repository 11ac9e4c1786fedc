import { messageOf, NODE, text, type ValueType } from '../../../src/core/extension.ts';
import type { Asset } from '../../../src/game/assets/cache.ts';
import { allLoaded, type AssetRequest, holdAll } from '../../../src/game/preload.ts';
import { attribute } from '../../base/attribute.ts';
import { NcElement } from '../../base/element.ts';

const urlOf = (request: AssetRequest): string =>
  String((request as { src?: string }).src ?? request).replace(/\s/g, encodeURIComponent);

const requests: ValueType<readonly AssetRequest[]> = {
  expected: 'URLs with spaces between them, or an array',
  parse: (value) =>
    Array.isArray(value) && value.every(Boolean)
      ? value
      : text.parse(value)?.split(/\s+/).filter(Boolean),
  format: (list) => list.map(urlOf).join(' '),
};

/**
 * Loads files ahead of need and holds them while it is in the page. It is a group, and drives each
 * `<nc-progress>` inside it.
 *
 * @tag nc-preload
 * @fires {ProgressEvent} progress - Loading has begun, or another file has ended.
 * @fires {Event} load - Every file has loaded.
 * @fires {ErrorEvent} error - Every file has ended, and some have failed.
 * @cssstate loaded - Every file has loaded.
 * @cssstate failed - Some files have failed.
 */
export class NcPreload extends NcElement {
  /** The files' URLs, with spaces between them. */
  @attribute(requests, undefined, { changed: (preload: NcPreload) => preload.retry() })
  declare src: readonly AssetRequest[] | undefined;
  /** The id of one more `<nc-progress>` or `<progress>` to drive. */
  @attribute(text, '') declare for: string;

  #assets: Asset<unknown>[] | undefined;
  #progress = 0;
  #complete = false;

  /** The share of the files that have ended, from 0 to 1. */
  get progress(): number {
    return this.#progress;
  }

  /** Every file has loaded. */
  get complete(): boolean {
    return this.#complete;
  }

  /** Requests the files that have failed once more. */
  retry(): void {
    this.#assets?.forEach((asset) => asset.release());
    this.#assets = this.isConnected ? holdAll(this.src ?? []) : undefined;
    this.#progress = 0;
    this.#setOutcome();
    if (this.#assets) void this.#follow(this.#assets);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.#assets) this.retry();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    queueMicrotask(() => this.isConnected || this.retry());
  }

  async #follow(assets: Asset<unknown>[]): Promise<void> {
    let failure: ErrorEvent | undefined;
    // So that whoever has just made it can still add children and listeners.
    await null;
    try {
      await allLoaded(assets, (done) => assets === this.#assets && this.#show(done, assets.length));
    } catch (error) {
      failure = new ErrorEvent('error', { error, message: messageOf(error) });
    }
    if (assets !== this.#assets) return;
    this.#setOutcome(failure ? 'failed' : 'loaded');
    if (failure) this[NODE].fault('src', `could not load ${failure.message}`);
    this.dispatchEvent(failure ?? new Event('load'));
  }

  #show(loaded: number, total: number): void {
    this.#progress = total ? loaded / total : 1;
    const named = (this.getRootNode() as Document).getElementById?.(this.for);
    for (const bar of [named, ...this.querySelectorAll('nc-progress')]) {
      if (bar) Object.assign(bar, { max: 1, value: this.#progress });
    }
    this.dispatchEvent(new ProgressEvent('progress', { lengthComputable: true, loaded, total }));
  }

  #setOutcome(outcome?: 'loaded' | 'failed'): void {
    this.#complete = outcome === 'loaded';
    this[NODE].clearFault('src');
    for (const state of ['loaded', 'failed']) this.setState(state, state === outcome);
  }
}
