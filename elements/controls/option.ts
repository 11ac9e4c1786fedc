import { NcData } from './base/data-element.ts';

// A select reads options with these, since they may not have been upgraded yet.
export const labelOf = (option: Element): string => option.textContent.replace(/\s+/g, ' ').trim();
export const valueOf = (option: Element): string => option.getAttribute('value') ?? labelOf(option);

/**
 * One choice in an `<nc-select>`, labelled by its text content.
 *
 * @tag nc-option
 * @attr {string} value - The select's value while this is chosen. The default is its label.
 * @attr {boolean} disabled - It cannot be chosen.
 * @attr {boolean} selected - It is the default, where the select has no `value` attribute.
 */
export class NcOption extends NcData {
  get label(): string {
    return labelOf(this);
  }

  get value(): string {
    return valueOf(this);
  }

  set value(value: string) {
    this.setAttribute('value', value);
  }

  get selected(): boolean {
    const select = this.closest('nc-select');
    return select ? select.value === this.value : this.hasAttribute('selected');
  }

  set selected(selected: boolean) {
    const select = this.closest('nc-select');
    if (select && selected) select.value = this.value;
    else this.toggleAttribute('selected', !!selected);
  }

  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }
}
