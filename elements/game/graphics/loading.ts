import { type DrawContext, type Drawing, NODE, text } from '../../../src/core/extension.ts';
import { type Asset, hold, type Job, type Loader } from '../../../src/game/assets/cache.ts';
import { attribute } from '../../base/attribute.ts';
import { NcElement } from '../../base/element.ts';

/** The options of an attribute that says what to load. */
export const reloading = {
  changed: (element: NcLoading<unknown>) => element.retry(),
  repeated: (element: NcLoading<unknown>) => element.retryIfFailed(),
};

const dataLoaders = new WeakMap<object, Loader<unknown>>();

/** Holds what is read from an object in place of a file. Elements with one object share that. */
export function holdData<T>(data: object, read: Loader<T>, src = ''): Asset<T> {
  if (!dataLoaders.has(data)) dataLoaders.set(data, (job: Job) => read(job));
  return hold(dataLoaders.get(data) as Loader<T>, src);
}

/**
 * The base of elements that show a file from the asset cache.
 *
 * @fires {Event} load - The file, and all that it names, has loaded.
 * @fires {ErrorEvent} error - It could not be loaded.
 */
export abstract class NcLoading<T> extends NcElement {
  /** The file's URL. */
  @attribute(text, '', reloading) declare src: string;

  #asset: Asset<T> | undefined;
  #announced = false;
  /** As in `<img>`, the last picture stays until the next has loaded. */
  #drawing: Drawing | undefined;

  /** Its file has loaded. */
  get complete(): boolean {
    return !!this.loaded;
  }

  /** Requests its file once more, after a failure. */
  retry(): void {
    this.#asset?.release();
    this.#asset = this.isConnected ? this.request() : undefined;
    this.#announced = false;
    this[NODE].clearFault('src');
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.#asset) this.retry();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is being moved is connected again at once.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#drawing = undefined;
      this.retry();
    });
  }

  /** @internal */
  retryIfFailed(): void {
    if (this.#asset?.error) this.retry();
  }

  /** @internal */
  protected get pending(): boolean {
    return !!this.#asset && !this.#asset.value && !this.#asset.error;
  }

  /** @internal */
  protected get loaded(): T | undefined {
    return this.#asset?.value;
  }

  /** @internal */
  protected abstract request(): Asset<T> | undefined;

  /**
   * Describes it; with no value, when it has no file or that has failed.
   * @internal
   */
  protected abstract show(value: T | undefined, context: DrawContext): Drawing | undefined;

  protected override draw(context: DrawContext): Drawing | undefined {
    const asset = this.#asset;
    const error = asset?.error;
    if (asset && !asset.value && !error) {
      context.waitFor(asset.loaded.catch(() => {}));
      return this.#drawing ?? this.show(undefined, context);
    }
    if (asset && !this.#announced) {
      this.#announced = true;
      if (error) this[NODE].fault('src', `could not load ${error.message}`);
      else
        for (const warning of asset.warnings)
          this[NODE].fault('src', `found a problem in ${warning}`);
      context.afterFrame(() =>
        this.dispatchEvent(
          error ? new ErrorEvent('error', { error, message: error.message }) : new Event('load'),
        ),
      );
    }
    return (this.#drawing = this.show(asset?.value, context));
  }
}
