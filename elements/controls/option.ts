import { NcData } from './base/data-element.ts';

const textOf = (option: Element): string => option.textContent.replace(/\s+/g, ' ').trim();

// A select reads options with these, since they may not have been upgraded yet.
export const labelOf = (option: Element): string => option.getAttribute('label') || textOf(option);
export const valueOf = (option: Element): string => option.getAttribute('value') ?? textOf(option);

/**
 * One choice in an `<nc-select>` or an `<nc-combobox>`, labelled by its text content. A shape inside it is its icon.
 *
 * @tag nc-option
 * @attr {string} label - What the list shows. The default is its text content.
 * @attr {string} value - The select's value while this is chosen. The default is its text content.
 * @attr {boolean} disabled - It cannot be chosen.
 * @attr {boolean} hidden - The list leaves it out.
 * @attr {boolean} selected - It is the default, where the select has no `value` attribute.
 */
export class NcOption extends NcData {
  /** What the list shows. The default is its text content. */
  get label(): string {
    return labelOf(this);
  }

  set label(label: string | null | undefined) {
    this.reflect('label', label);
  }

  /** The select's value while this is chosen. The default is its text content. */
  get value(): string {
    return valueOf(this);
  }

  set value(value: string | null | undefined) {
    this.reflect('value', value);
  }

  /** Whether it is the chosen one. The attribute is the default. */
  get selected(): boolean {
    const select = this.closest('nc-select');
    if (select?.multiple) return select.values.includes(this.value);
    return select ? select.value === this.value : this.hasAttribute('selected');
  }

  set selected(selected: boolean) {
    const select = this.closest('nc-select');
    if (select?.multiple) {
      const others = select.values.filter((value) => value !== this.value);
      select.values = selected ? [...others, this.value] : others;
    } else if (select && selected) select.value = this.value;
    else this.toggleAttribute('selected', !!selected);
  }

  /** It cannot be chosen. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }
}
