/** After a pause of this many ms, typing starts a new search. */
const PAUSE = 700;

type Key = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'timeStamp'>;

/**
 * Finds an item of a list by the letters that are typed, as a native select does.
 *
 * @example
 * const typeahead = new Typeahead();
 * list.addEventListener('keydown', (event) => {
 *   if (typeahead.take(event)) items[typeahead.find(labels, current)]?.focus();
 * });
 */
export class Typeahead {
  #text = '';
  #at = 0;

  /** Adds a key to the search, and returns whether it belongs there. A space cannot start one. */
  take({ key, ctrlKey, metaKey, timeStamp }: Key): boolean {
    const before = timeStamp - this.#at < PAUSE ? this.#text : '';
    if ([...key].length !== 1 || ctrlKey || metaKey || (key === ' ' && !before)) return false;
    this.#text = before + key.toLowerCase();
    this.#at = timeStamp;
    return true;
  }

  /**
   * The index of the next label from `current` that starts with what was typed, or -1. Repeating one letter goes
   * through all that start with it. Give `undefined` for an item that cannot be chosen.
   */
  find(labels: readonly (string | undefined)[], current: number): number {
    const [first, ...rest] = this.#text;
    const repeated = rest.every((letter) => letter === first);
    const prefix = repeated ? first : this.#text;
    const matches = labels.flatMap((label, i) =>
      label?.toLowerCase().startsWith(prefix) ? i : [],
    );
    return matches.find((i) => i >= current + Number(repeated)) ?? matches[0] ?? -1;
  }
}
