import { emailFromTyped, isNumberText, numberFromTyped } from '../../src/controls/typed-text.ts';
import { create, exactText, keyword, languageOf, number } from '../../src/core/extension.ts';
import { reflected, step } from '../base/form-attributes.ts';
import { createNative } from './base/native-control.ts';
import { NcTextField } from './base/text-field.ts';
import { inputSkin } from './skins/field.ts';

type InputType = 'text' | 'password' | 'number' | 'email' | 'search' | 'tel' | 'url';

/** Browsers hide the caret of these types from scripts, so the native field is plain text. */
const INPUT_MODES: Partial<Record<InputType, string>> = { number: 'decimal', email: 'email' };
/** These limit text, and so not a number. */
const TEXT_LIMITS = ['minlength', 'maxlength', 'pattern'];

/**
 * A field for one line of text.
 *
 * @tag nc-input
 */
export class NcInput extends NcTextField<HTMLInputElement> {
  /** What it takes, as on `<input>`. */
  @reflected(keyword('text', 'password', 'number', 'email', 'search', 'tel', 'url'), 'text')
  declare type: InputType;
  /** A regular expression that its value has to match. */
  @reflected(exactText) declare pattern: string | undefined;
  /** The least valid number. */
  @reflected(number) declare min: number | undefined;
  /** The greatest valid number. */
  @reflected(number) declare max: number | undefined;
  /** The distance between valid numbers, or `any`. */
  @reflected(step, 1) declare step: number | 'any';

  /** Has the real type, and judges the text. */
  readonly #typed = create('input');

  constructor() {
    super(inputSkin, createNative('input'), 1);
    this.#submitOnEnter();
    this.control.addEventListener('keydown', (event) => this.#onArrow(event));
  }

  /** Its value as a number; `NaN` unless its type is `number` and it holds one. */
  get valueAsNumber(): number {
    return this.#judge().valueAsNumber;
  }

  set valueAsNumber(value: number | null | undefined) {
    this.writeLive(Number.isNaN(value) ? '' : value?.toString());
  }

  /** As on `<input>`. */
  stepUp(steps = 1): void {
    const typed = this.#judge();
    const before = typed.value;
    typed.stepUp(steps);
    if (typed.value !== before) this.writeLive(typed.value);
  }

  /** As on `<input>`. */
  stepDown(steps = 1): void {
    this.stepUp(-steps);
  }

  /** @internal Steps count from the `value` attribute where there is no `min`. */
  override attributeRead(name: string, value: string | null): void {
    if (name === 'value') this.#typed.defaultValue = isNumberText(value ?? '') ? value! : '';
    super.attributeRead(name, value);
  }

  /** @internal */
  override readLive(): string {
    return this.type in INPUT_MODES ? this.#judge().value : this.control.value;
  }

  /** @internal A password is not written into markup. */
  override serialiseLive(): string | null {
    return this.type === 'password' ? this.getAttribute('value') : super.serialiseLive();
  }

  protected override get formState(): string | null {
    return this.type === 'password' ? null : super.formState;
  }

  protected override get contentValue(): unknown {
    if (this.type !== 'number') return this.value;
    return Number.isNaN(this.valueAsNumber) ? undefined : this.valueAsNumber;
  }

  protected override get validator(): Pick<HTMLInputElement, 'validity' | 'validationMessage'> {
    if (!(this.type in INPUT_MODES) || !this.control.validity.valid) return this.control;
    const typed = this.#judge();
    if (typed.value || !this.control.value.trim() || !this.willValidate) return typed;
    return {
      validity: { badInput: true, valueMissing: this.required } as ValidityState,
      validationMessage: 'Please enter a number.',
    };
  }

  protected override mirror(name: string, value: string | null): void {
    if (value === null) this.#typed.removeAttribute(name);
    else this.#typed.setAttribute(name, value);
    if (name !== 'type') super.mirror(name, value);
    const mode = INPUT_MODES[this.type];
    const numeric = this.type === 'number';
    for (const limit of TEXT_LIMITS)
      this.setOnControl(limit, numeric ? null : this.getAttribute(limit));
    this.control.type = mode ? 'text' : this.type;
    this.setOnControl('inputmode', this.getAttribute('inputmode') ?? mode);
    this.setOnControl('role', numeric ? 'spinbutton' : null);
    this.setOnControl('aria-valuemin', numeric ? this.min?.toString() : null);
    this.setOnControl('aria-valuemax', numeric ? this.max?.toString() : null);
  }

  protected override showValue(value: string | null): void {
    // What the user is typing stays, even while it is no number yet.
    const keeps =
      this.type !== 'number' || value === this.control.value || isNumberText(value ?? '');
    super.showValue(keeps ? value : '');
  }

  protected override sync(): void {
    this.setOnControl('aria-valuenow', (this.type === 'number' && this.value) || null);
    super.sync();
  }

  #judge(): HTMLInputElement {
    const text = this.control.value;
    this.#typed.value =
      this.type === 'number' ? numberFromTyped(text, languageOf(this)) : emailFromTyped(text);
    return this.#typed;
  }

  #onArrow(event: KeyboardEvent): void {
    const steps = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!steps || this.type !== 'number' || this.readOnly || event.isComposing) return;
    event.preventDefault();
    const typed = this.#judge();
    if (this.step === 'any') {
      const next = (typed.valueAsNumber || 0) + steps;
      typed.valueAsNumber = Math.max(this.min ?? -Infinity, Math.min(this.max ?? Infinity, next));
    } else {
      typed.stepUp(steps);
    }
    if (typed.value === this.control.value) return;
    this.control.value = typed.value;
    this.edited('input', 'change');
  }

  /** As in a native field, `change` comes first if there is an edit to commit. */
  #submitOnEnter(): void {
    const { control } = this;
    let committed = true;
    let waiting = false;
    const finish = (): void => {
      if (waiting) this.submitForm();
      waiting = false;
    };
    control.addEventListener('input', () => (committed = false));
    control.addEventListener('change', () => {
      committed = true;
      finish();
    });
    // Unlike `keydown`, this does not fire while composing, nor once the page has prevented the key.
    control.addEventListener('keypress', ({ key }) => {
      waiting = key === 'Enter';
      if (committed) finish();
      // Edits that cancel out bring no `change`.
      else if (waiting) setTimeout(finish);
    });
  }
}
