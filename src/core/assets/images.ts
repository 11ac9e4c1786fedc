import { hasLoaded, holdImage } from './image-pool.ts';
import type { Pending } from './pending.ts';

export interface ImageAsset {
  readonly image: HTMLImageElement;
  readonly state: 'loading' | 'ready' | 'failed';
}

class Entry<User extends object> implements ImageAsset {
  image!: HTMLImageElement;
  state: ImageAsset['state'] = 'loading';
  /** It has failed only by taking too long, and can still arrive. */
  timedOut = false;
  readonly users = new Set<User>();
  /** The users that it has failed for. Any other has it requested again. */
  readonly failedFor = new WeakSet<User>();
  readonly url: string;
  readonly crossOrigin: string | undefined;
  /** Stops `updateComplete` waiting for it. */
  end: (() => void) | undefined;
  /** Stops listening to the image, and lets go of it. */
  release: (() => void) | undefined;

  constructor(url: string, crossOrigin: string | undefined) {
    this.url = url;
    this.crossOrigin = crossOrigin;
  }

  abort(): void {
    this.release?.();
    this.end?.();
  }
}

const OUTCOMES = ['load', 'error'];

const keyOf = (url: string, crossOrigin: string | undefined): string => `${crossOrigin} ${url}`;

/** The images that one canvas shows: each is held in the page's pool while something uses it. */
export class Images<User extends object> {
  readonly #entries = new Map<string, Entry<User>>();
  readonly #used = new Map<User, Set<Entry<User>>>();
  readonly #maybeUnused = new Set<Entry<User>>();
  readonly #pending: Pending;
  readonly #changed: (user: User) => void;

  /** `changed` is called for each user of an image that has loaded or failed. */
  constructor(pending: Pending, changed: (user: User) => void) {
    this.#pending = pending;
    this.#changed = changed;
  }

  use(user: User, url: string, crossOrigin?: string): ImageAsset & { readonly timedOut: boolean } {
    const key = keyOf(url, crossOrigin);
    let entry = this.#entries.get(key);
    if (!entry) {
      this.#entries.set(key, (entry = new Entry(url, crossOrigin)));
      this.#load(entry);
    } else if (entry.state === 'failed' && !entry.failedFor.has(user)) {
      this.#reload(entry);
    }
    entry.users.add(user);
    this.#used.set(user, (this.#used.get(user) ?? new Set()).add(entry));
    return entry;
  }

  /** Requests the user's failed images again. Returns whether it had any. */
  retry(user: User): boolean {
    const failed = [...(this.#used.get(user) ?? [])].filter(({ state }) => state === 'failed');
    for (const entry of failed) this.#reload(entry);
    return failed.length > 0;
  }

  /** The user no longer needs its images, unless it asks again before the next `sweep`. */
  release(user: User): void {
    if (!this.#used.size) return;
    for (const entry of this.#used.get(user) ?? []) {
      entry.users.delete(user);
      this.#maybeUnused.add(entry);
    }
    this.#used.delete(user);
  }

  sweep(): void {
    for (const entry of this.#maybeUnused) {
      if (entry.users.size) continue;
      this.#entries.delete(keyOf(entry.url, entry.crossOrigin));
      entry.abort();
    }
    this.#maybeUnused.clear();
  }

  #reload(entry: Entry<User>): void {
    entry.abort();
    this.#load(entry, true);
  }

  #load(entry: Entry<User>, fresh?: boolean): void {
    const { image, release } = holdImage(entry.url, entry.crossOrigin, fresh);
    entry.image = image;
    entry.release = release;
    entry.state = hasLoaded(image) ? 'ready' : 'loading';
    if (entry.state === 'ready') return entry.users.forEach(this.#changed);
    const finish = (state: 'ready' | 'failed', timedOut = false): void => {
      entry.state = state;
      entry.timedOut = timedOut;
      for (const user of entry.users) {
        if (state === 'failed') entry.failedFor.add(user);
        this.#changed(user);
      }
      entry.end!();
    };
    const listener = ({ type }: Event): void => finish(type === 'load' ? 'ready' : 'failed');
    for (const type of OUTCOMES) image.addEventListener(type, listener);
    entry.release = () => {
      for (const type of OUTCOMES) image.removeEventListener(type, listener);
      release();
    };
    const ended = new Promise<void>((resolve) => (entry.end = resolve));
    this.#pending.add(ended, () => finish('failed', true));
  }
}
