import type { Data } from '../../src/controls/components/definitions.ts';
import { flex } from '../../src/controls/layout/flex.ts';
import type { Arranger } from '../../src/controls/layout/item.ts';
import { ARRANGER } from '../../src/controls/layout/protocols.ts';
import { create, keyword, NODE, size } from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { formFlag, reflected } from '../base/form-attributes.ts';
import { arrowStep } from './base/arrow-step.ts';
import { NcValued } from './base/valued.ts';
import { type NcRadio, RADIO_GROUP } from './radio.ts';

const NO_LOOK = { name: 'nc-radio-group', states: {} };

/**
 * Lays out its `<nc-radio>` children, and has the value of the chosen one.
 *
 * @tag nc-radio-group
 */
export class NcRadioGroup extends NcValued {
  /** It is invalid until one is chosen. */
  @reflected(formFlag, false) declare required: boolean;
  /** Which way its children run. */
  @attribute(keyword('vertical', 'horizontal'), 'vertical') declare orientation:
    'vertical' | 'horizontal';
  /** Room between its children, in px. Unset, it suits the orientation. */
  @attribute(size) declare gap: number | undefined;

  /** Lends the browser's own message for a missing choice. */
  readonly #validator = Object.assign(create('input'), { type: 'radio', name: 'choice' });
  readonly #radios: NcRadio[] = [];
  #chosen: NcRadio | undefined;
  /** The value that it last looked for; `null` stands for a radio with `checked`. */
  #wanted: string | null = null;
  /** What its radios were last told: the states that they share, and the chosen one and the tab stop. */
  #told = { disabled: false, invalid: false, marked: [] as (NcRadio | undefined)[] };

  constructor() {
    super(NO_LOOK, Object.assign(create('div'), { role: 'radiogroup' }));
    this.addEventListener('keydown', (event) => this.#onKey(event));
  }

  /** @internal */
  readonly [RADIO_GROUP] = true;

  get [ARRANGER](): Arranger {
    const across = this.orientation === 'horizontal';
    return flex({
      direction: across ? 'row' : 'column',
      gap: this.gap ?? (across ? 16 : 6),
      align: 'start',
      wrap: across,
    });
  }

  /** Focuses the chosen radio, or else the first that can be chosen. */
  override focus(options?: FocusOptions): void {
    this.#tabStop?.focus(options);
  }

  /** @internal */
  readLive(): string {
    return this.#chosen?.value ?? '';
  }

  /** @internal */
  addRadio(radio: NcRadio): void {
    const before = this.#radios.findLastIndex(
      (other) => radio.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_PRECEDING,
    );
    this.#radios.splice(before + 1, 0, radio);
    this.radioChanged(radio);
  }

  /** @internal */
  removeRadio(radio: NcRadio): void {
    this.#radios.splice(this.#radios.indexOf(radio), 1);
    this.radioChanged(radio);
  }

  /** @internal Only a radio that is or could be the chosen one has it look through them all. */
  radioChanged(radio: NcRadio): void {
    if (radio === this.#chosen || this.#isWanted(radio)) this.refreshValue();
    else this.sync();
    this.#tell([radio]);
  }

  /** @internal */
  choose(radio: NcRadio): void {
    if (radio === this.#chosen) return;
    this.#chosen = radio;
    this.edited('input', 'change');
  }

  protected get skinData(): Data {
    return { value: this.value };
  }

  protected override get formValue(): string | null {
    return this.#chosen && !this.#chosen.disabled ? this.#chosen.value : null;
  }

  protected override get contentValue(): unknown {
    return this.#chosen?.value;
  }

  protected override get validator(): HTMLInputElement {
    return Object.assign(this.#validator, { required: this.required, checked: !!this.#chosen });
  }

  protected override get validationAnchor(): HTMLElement | undefined {
    return this.#tabStop && this.contains(this.#tabStop) ? this.#tabStop.native : undefined;
  }

  protected override get defaultCursor(): string {
    return '';
  }

  protected override get solid(): boolean {
    return false;
  }

  protected showValue(value: string | null): void {
    this.#wanted = value;
    const isWanted = (radio: NcRadio): boolean => this.#isWanted(radio);
    this.#chosen = value === null ? this.#radios.findLast(isWanted) : this.#radios.find(isWanted);
  }

  protected override mirror(name: string, value: string | null): void {
    if (name === 'required') this.setOnControl('aria-required', value);
  }

  protected override disabledChanged(disabled: boolean): void {
    this.setOnControl('aria-disabled', disabled ? 'true' : null);
  }

  protected override activate(): void {
    this.focus();
  }

  protected override createControl(): HTMLElement {
    return this.control;
  }

  protected override setState(state: string, on: boolean): void {
    super.setState(state, on);
    if (state !== 'invalid') return;
    // Every change of value or of being disabled ends with a word on validity.
    const before = this.#told;
    const disabled = this.hasState('disabled');
    const marked = [this.#chosen, this.#tabStop];
    this.#told = { disabled, invalid: on, marked };
    const concernsAll = disabled !== before.disabled || on !== before.invalid;
    this.#tell(concernsAll ? this.#radios : [...before.marked, ...marked]);
  }

  get #tabStop(): NcRadio | undefined {
    const chosen = this.#chosen;
    return chosen && !chosen.disabled ? chosen : this.#radios.find((radio) => !radio.disabled);
  }

  #isWanted(radio: NcRadio): boolean {
    return this.#wanted === null ? radio.hasAttribute('checked') : radio.value === this.#wanted;
  }

  #tell(radios: readonly (NcRadio | undefined)[]): void {
    const { disabled, invalid, marked } = this.#told;
    const [chosen, tabStop] = marked;
    for (const radio of radios) {
      if (radio?.group === this)
        radio.show(radio === chosen, disabled || radio.disabled, invalid, radio === tabStop);
    }
  }

  #onKey(event: KeyboardEvent): void {
    const radios = this.#radios.filter((radio) => !radio.disabled && !radio.hidden);
    const from = radios.findIndex((radio) => event.composedPath().includes(radio));
    const step = arrowStep(event, this[NODE].style.direction);
    if (from < 0 || !step) return;
    event.preventDefault();
    const next = radios.at((from + step) % radios.length)!;
    next.focus();
    this.choose(next);
  }
}
