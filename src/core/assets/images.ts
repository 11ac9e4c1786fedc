import { GEOMETRY } from '../scene/dirty.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Pending } from './pending.ts';

export interface ImageAsset {
  readonly image: HTMLImageElement;
  readonly state: 'loading' | 'ready' | 'failed';
}

class Entry implements ImageAsset {
  readonly image = new Image();
  readonly users = new Set<SceneNode>();
  readonly key: string;
  state: ImageAsset['state'] = 'loading';
  /** Stops `updateComplete` waiting for it. */
  end?: () => void;

  constructor(key: string) {
    this.key = key;
  }
}

/** The images that one canvas shows: each is loaded once, and kept while an element uses it. */
export class Images {
  readonly #entries = new Map<string, Entry>();
  readonly #used = new Map<SceneNode, Set<Entry>>();
  readonly #maybeUnused = new Set<Entry>();
  readonly #pending: Pending;

  constructor(pending: Pending) {
    this.#pending = pending;
  }

  use(node: SceneNode, url: string, crossOrigin?: string): ImageAsset {
    const key = `${crossOrigin} ${url}`;
    const entry = this.#entries.get(key) ?? this.#load(new Entry(key), url, crossOrigin);
    entry.users.add(node);
    this.#used.set(node, (this.#used.get(node) ?? new Set()).add(entry));
    return entry;
  }

  /** The node no longer needs its images, unless it asks again before the next `sweep`. */
  release(node: SceneNode): void {
    if (!this.#used.size) return;
    for (const entry of this.#used.get(node) ?? []) {
      entry.users.delete(node);
      this.#maybeUnused.add(entry);
    }
    this.#used.delete(node);
  }

  sweep(): void {
    for (const entry of this.#maybeUnused) {
      if (entry.users.size) continue;
      this.#entries.delete(entry.key);
      if (entry.state === 'loading') entry.image.removeAttribute('src');
      entry.end?.();
    }
    this.#maybeUnused.clear();
  }

  #load(entry: Entry, url: string, crossOrigin: string | undefined): Entry {
    const { image } = entry;
    this.#entries.set(entry.key, entry);
    image.crossOrigin = crossOrigin ?? null;
    image.src = url;
    if (image.complete && image.naturalWidth) {
      entry.state = 'ready';
      return entry;
    }
    this.#pending.add(new Promise<void>((resolve) => (entry.end = resolve)));
    image.onload = image.onerror = (event): void => {
      entry.state = (event as Event).type === 'load' ? 'ready' : 'failed';
      for (const node of entry.users) node.mark(GEOMETRY);
      entry.end!();
    };
    return entry;
  }
}
