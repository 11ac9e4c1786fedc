// The words that controls bring themselves, and their translations.

const ENGLISH = {
  carousel: 'carousel',
  /** `{n}` stands for its number. */
  slide: 'Slide {n}',
  pause: 'Pause',
  play: 'Play',
  hue: 'Hue',
  saturation: 'Saturation',
  brightness: 'Brightness',
  hex: 'Hex',
  enterNumber: 'Please enter a number.',
  increase: 'Increase',
  decrease: 'Decrease',
  enterDate: 'Please enter a valid date.',
  chooseDate: 'Choose a date',
  previousMonth: 'Previous month',
  nextMonth: 'Next month',
  previousYear: 'Previous year',
  nextYear: 'Next year',
  /** Stand for the parts of a date in an empty date field. */
  dayMask: 'dd',
  monthMask: 'mm',
  yearMask: 'yyyy',
  close: 'Close',
  resize: 'Resize',
  noMatches: 'No matches',
  loading: 'Loading…',
};

export type Words = Readonly<typeof ENGLISH>;

const translations = new Map<string, Partial<Words>>();

/** What `wordsFor` has given since the last translation was added. */
const merged = new Map<string, Words>();

/** Called when a translation has been added. */
export const wordListeners = new Set<() => void>();

/**
 * Translates the words that controls bring, wherever `lang` is this language or a kind of it. Words that
 * are left out stay as they were.
 *
 * @example
 * defineWords('de', { close: 'Schließen', slide: 'Folie {n}' });
 */
export function defineWords(lang: string, words: Partial<Words>): void {
  for (const [name, word] of Object.entries(words)) {
    if (!Object.hasOwn(ENGLISH, name))
      throw new TypeError(
        `defineWords() has no word "${name}"; expected one of ${Object.keys(ENGLISH).join(', ')}`,
      );
    if (typeof word !== 'string') throw new TypeError(`defineWords() expected text for "${name}"`);
  }
  const key = subtagsOf(lang).join('-');
  translations.set(key, { ...translations.get(key), ...words });
  merged.clear();
  for (const listener of wordListeners) listener();
}

/**
 * The words for a language tag. `de-CH` falls back on `de`, and that on English. They are the same
 * object until a translation is added.
 */
export function wordsFor(lang: string): Words {
  const known = merged.get(lang);
  if (known) return known;
  const subtags = subtagsOf(lang);
  const found = subtags.map((_, i) => translations.get(subtags.slice(0, i + 1).join('-')));
  const words = Object.freeze(Object.assign({}, ENGLISH, ...found) as Words);
  merged.set(lang, words);
  return words;
}

const subtagsOf = (lang: string): string[] => lang.trim().toLowerCase().split(/[-_]/);
