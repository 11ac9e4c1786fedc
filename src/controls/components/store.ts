import { exactText, number, quote, type ValueType } from '../../core/extension.ts';

/** One value in a store. */
export interface Content<T> {
  readonly id: string;
  value: T;
  /** Returns a function that unsubscribes. */
  subscribe(listener: (value: T) => void): () => void;
}

/** Unlike a flag, it takes only these two words. */
export const trueOrFalse: ValueType<boolean> = {
  expected: 'true or false',
  parse: (value) => [true, false].find((option) => String(option) === String(value)),
};

/** The types that content takes from its first value, or from `<nc-content type>`. */
export const CONTENT_TYPES: Record<string, ValueType<unknown> | undefined> = {
  number,
  string: exactText,
  boolean: trueOrFalse,
  object: {
    expected: 'an object',
    parse: (value) => (typeof value === 'object' && value) || undefined,
  },
};

/** Typed values by id. Components bound to one id show and edit the same value. */
export class Store {
  readonly #entries = new Map<string, { type: ValueType<unknown>; value: unknown }>();
  readonly #listeners = new Map<string, Set<(value: unknown) => void>>();

  /** Gives an id its value and its type, which without `type` is that of the value. */
  define<T>(id: string, value: T, type?: ValueType<T>): Content<T> {
    const known = type ?? CONTENT_TYPES[typeof value];
    if (!known) throw new TypeError(`The content "${id}" needs a type for ${quote(value)}`);
    this.#put(id, known, value);
    return Object.defineProperty(
      { id, subscribe: (listener) => this.subscribe(id, listener as () => void) } as Content<T>,
      'value',
      { get: () => this.get(id), set: (next: T) => this.set(id, next), enumerable: true },
    );
  }

  /** Whether the id has a value. */
  has(id: string): boolean {
    return this.#entries.has(id);
  }

  /** The id's value, or `undefined`. */
  get(id: string): unknown {
    return this.#entries.get(id)?.value;
  }

  /**
   * Changes the id's value, or defines it.
   * @throws TypeError if the id's type refuses the value; the old one stays.
   */
  set(id: string, value: unknown): void {
    const entry = this.#entries.get(id);
    if (entry) this.#put(id, entry.type, value);
    else this.define(id, value);
  }

  /** Forgets the id's value and type. Its listeners are called with `undefined`. */
  delete(id: string): void {
    if (this.#entries.delete(id)) this.#notify(id);
  }

  /** Calls back with each new value. Returns a function that unsubscribes. */
  subscribe(id: string, listener: (value: unknown) => void): () => void {
    const listeners = this.#listeners.get(id) ?? new Set();
    this.#listeners.set(id, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && !listeners.size) this.#listeners.delete(id);
    };
  }

  #put(id: string, type: ValueType<unknown>, input: unknown): void {
    const value = type.parse(input);
    if (value === undefined) {
      throw new TypeError(
        `The content "${id}" cannot be "${quote(input)}"; expected ${type.expected}`,
      );
    }
    const changed = value !== this.get(id) || typeof value === 'object';
    this.#entries.set(id, { type, value });
    if (changed) this.#notify(id);
  }

  #notify(id: string): void {
    for (const listener of [...(this.#listeners.get(id) ?? [])]) listener(this.get(id));
  }
}

/** The store that the `content` attribute refers to. */
export const store = new Store();
