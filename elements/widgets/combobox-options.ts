import { filterLabels, fold } from '../../src/widgets/filter.ts';
import { type Choice, choicesIn } from '../widget.ts';

/** A combobox's options as its markup has them at one moment, and those of them that match some text. */
export class OptionIndex {
  readonly choices: readonly Choice[];
  #folded: string[] | undefined;
  #last: { query: string; matches: readonly Choice[] } | undefined;

  constructor(combobox: Element) {
    this.choices = choicesIn(combobox.childNodes);
  }

  /** Those to list. With no query, that is all that are not hidden. */
  matching(query: string): readonly Choice[] {
    if (query !== this.#last?.query) {
      const matches = query ? this.#search(query) : this.choices;
      this.#last = { query, matches: matches.filter(({ hidden }) => !hidden) };
    }
    return this.#last.matches;
  }

  #search(query: string): Choice[] {
    this.#folded ??= this.choices.map(({ label }) => fold(label));
    return filterLabels(this.#folded, query).map((index) => this.choices[index]);
  }
}
