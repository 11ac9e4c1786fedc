import { NcData } from './base/data-element.ts';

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
    return this.textContent.replace(/\s+/g, ' ').trim();
  }

  get value(): string {
    return this.getAttribute('value') ?? this.label;
  }

  set value(value: string) {
    this.setAttribute('value', value);
  }

  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }
}
