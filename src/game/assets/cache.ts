import { messageOf } from '../../core/extension.ts';
import { fileName, literalPath, resolvePath } from './paths.ts';

/** One hold on a cached file. The file stays in the cache until every hold is released. */
export interface Asset<T> {
  /** What it loaded to, once it has. */
  readonly value: T | undefined;
  /** Why it did not load. */
  readonly error: Error | undefined;
  /** What is wrong in a file that has loaded all the same. */
  readonly warnings: readonly string[];
  /** Rejects with an error that names the file and the cause. */
  readonly loaded: Promise<T>;
  /** Lets go of it. A load that nothing else holds is aborted. */
  release(): void;
}

/** What a loader works with. */
export interface Job {
  readonly url: string;
  /** Aborts when nothing holds the asset any more, loaded or not. */
  readonly signal: AbortSignal;
  /** Loads a file that this one names, or by default this one, and holds it as long as this. */
  need<T>(loader: Loader<T>, path?: string, base?: string): Promise<T>;
  /** Tells of a problem that does not stop the file from loading. */
  warn(problem: string): void;
}

/** Reads one kind of file. What it throws is the cause; the cache adds the file's name. */
export type Loader<T> = (job: Job) => Promise<T>;

const MAX_WARNINGS = 10;

const entriesByLoader = new WeakMap<Loader<unknown>, Map<string, Entry<unknown>>>();

class Entry<T> implements Job {
  readonly url: string;
  readonly signal: AbortSignal;
  readonly loaded: Promise<T>;
  value: T | undefined;
  error: Error | undefined;
  readonly warnings: string[] = [];
  holds = 0;
  readonly #controller = new AbortController();

  constructor(loader: Loader<T>, url: string, cache: Map<string, Entry<unknown>>) {
    const { signal } = this.#controller;
    this.url = url;
    this.signal = signal;
    cache.set(url, this);
    this.loaded = new Promise<T>((resolve, reject) => {
      signal.addEventListener('abort', () => {
        cache.delete(url);
        reject(signal.reason);
      });
      loader(this).then(resolve, reject);
    }).then(
      (value) => (this.value = value),
      (cause) => {
        const name = `${fileName(url)}: `;
        const message = name + messageOf(cause).replace(name, '');
        this.error = signal.aborted ? cause : new Error(message, { cause });
        // Out of the cache, so that the next request tries again.
        this.#controller.abort();
        throw this.error;
      },
    );
    this.loaded.catch(() => {});
  }

  async need<U>(loader: Loader<U>, path?: string, base = this.url): Promise<U> {
    if (path === undefined) return this.#hold(loader, this.url);
    const literal = literalPath(path);
    return this.#hold(loader, resolvePath(path, base)).catch((error) => {
      if (!literal) throw error;
      return this.#hold(loader, resolvePath(literal, base)).catch(() => Promise.reject(error));
    });
  }

  warn(problem: string): void {
    const warning = `${fileName(this.url)}: ${problem}`;
    const room = this.warnings.length < MAX_WARNINGS;
    if (room && !this.warnings.includes(warning)) this.warnings.push(warning);
  }

  #hold<U>(loader: Loader<U>, url: string): Promise<U> {
    this.signal.throwIfAborted();
    const asset = hold(loader, url);
    this.signal.addEventListener('abort', asset.release);
    return asset.loaded;
  }

  /** Waits a moment, since what is moved or replaced asks for the same file again at once. */
  drop(): void {
    if (!--this.holds) queueMicrotask(() => this.holds || this.#controller.abort());
  }
}

/** Starts to load a file, or shares the load that is there. `src` is relative to the document. */
export function hold<T>(loader: Loader<T>, src: string): Asset<T> {
  let cache = entriesByLoader.get(loader);
  if (!cache) entriesByLoader.set(loader, (cache = new Map()));
  const url = URL.canParse(src, document.baseURI) ? new URL(src, document.baseURI).href : src;
  return new Hold((cache.get(url) as Entry<T> | undefined) ?? new Entry(loader, url, cache));
}

class Hold<T> implements Asset<T> {
  readonly #entry: Entry<T>;
  #released = false;

  constructor(entry: Entry<T>) {
    this.#entry = entry;
    entry.holds++;
  }

  get value(): T | undefined {
    return this.#entry.value;
  }

  get error(): Error | undefined {
    return this.#entry.error;
  }

  get warnings(): readonly string[] {
    return this.#entry.warnings;
  }

  get loaded(): Promise<T> {
    return this.#entry.loaded;
  }

  readonly release = (): void => {
    if (!this.#released) this.#entry.drop();
    this.#released = true;
  };
}
