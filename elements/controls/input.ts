import { Language } from '../../src/controls/language.ts';
import { dateMask } from '../../src/controls/typed-date.ts';
import { emailFromTyped } from '../../src/controls/typed-text.ts';
import {
  clamp,
  create,
  denoise,
  type DrawContext,
  type Drawing,
  exactText,
  flag,
  keyword,
  MEASURE,
  NODE,
  type Outline,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { reflected, step } from '../base/form-attributes.ts';
import { createNative } from './base/native-control.ts';
import { LazyDatePicker } from './date-picker/loader.ts';
import { FieldButtons } from './field/field-buttons.ts';
import { limit, type Notation, NOTATIONS } from './field/notations.ts';
import { trackSteppers } from './field/steppers.ts';
import { submitOnEnter } from './field/submit-on-enter.ts';
import { NcTextField } from './field/text-field.ts';
import type { FieldButtonName } from './skins/field-buttons.ts';
import { inputSkin } from './skins/field.ts';

type InputType = 'text' | 'password' | 'number' | 'date' | 'email' | 'search' | 'tel' | 'url';

/** Browsers hide the caret of these types from scripts, so the native field is plain text. */
const INPUT_MODES: Partial<Record<InputType, string>> = {
  number: 'decimal',
  date: 'numeric',
  email: 'email',
};
/** These limit text, and so not a number or a date. */
const TEXT_LIMITS = ['minlength', 'maxlength', 'pattern'];
const DIRECTIONS: Record<string, number> = { decrease: -1, increase: 1 };

/**
 * A field for one line of text, a number or a date.
 *
 * @tag nc-input
 * @cssstate open - Its calendar is showing.
 */
export class NcInput extends NcTextField<HTMLInputElement> {
  /** What it takes, as on `<input>`. */
  @reflected(keyword('text', 'password', 'number', 'date', 'email', 'search', 'tel', 'url'), 'text')
  declare type: InputType;
  /** A regular expression that its value has to match. */
  @reflected(exactText) declare pattern: string | undefined;
  /** The least valid number, or the first valid date. */
  @reflected(limit) declare min: number | string | undefined;
  /** The greatest valid number, or the last valid date. */
  @reflected(limit) declare max: number | string | undefined;
  /** The distance between valid numbers, or the days between valid dates, or `any`. */
  @reflected(step, 1) declare step: number | 'any';
  /** A number field has buttons that step it down and up. */
  @attribute(flag, false, { changed: (input: NcInput) => input.buttonsChanged() })
  declare steppers: boolean;

  /** Has the real type, and judges the text. */
  readonly #typed = create('input');
  readonly #language: Language = new Language(this, () => this.#languageChanged());
  /** The language that its text is in. */
  #locale: string | undefined;
  #buttons: FieldButtons | undefined;
  #picker: LazyDatePicker | undefined;

  constructor() {
    super(inputSkin, createNative('input'), 1);
    this.control.addEventListener('change', () => this.type === 'date' && this.#show(this.value));
    submitOnEnter(this.control, () => this.submitForm());
    this.control.addEventListener('keydown', (event) => this.#onArrow(event));
  }

  /** Its number, or its date in ms since 1970; `NaN` if it holds neither. */
  get valueAsNumber(): number {
    return this.#judge().valueAsNumber;
  }

  set valueAsNumber(value: number | null | undefined) {
    if (this.type !== 'date' || typeof value !== 'number')
      this.writeLive(Number.isNaN(value) ? '' : value?.toString());
    else this.valueAsDate = new Date(value);
  }

  /** Its date, at midnight UTC; `null` unless its type is `date` and it holds one. */
  get valueAsDate(): Date | null {
    return this.#judge().valueAsDate;
  }

  set valueAsDate(date: Date | null | undefined) {
    this.#typed.valueAsDate = date ?? null;
    this.writeLive(this.#typed.value);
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

  /** Takes the focus and opens its calendar, if it is a date field that the user can change. */
  showPicker(): void {
    if (!this.#hasPicker || !this.isConnected || this.#picker?.open) return;
    if (!this.matches(':focus-within')) this.#buttons!.focus('chooseDate');
    (this.#picker ??= this.#createPicker()).show();
  }

  /** @internal */
  override attributeRead(name: string, value: string | null): void {
    // Steps count from the `value` attribute where there is no `min`.
    if (name === 'value' || name === 'type') {
      const base = this.getAttribute('value') ?? '';
      this.#typed.defaultValue = this.#notation?.isValue(base) ? base : '';
    }
    // Its text was written for another type.
    if (name === 'type' && this.#notation && this.type !== this.#typed.type)
      this.control.value = '';
    super.attributeRead(name, value);
    if (name === 'type') this.buttonsChanged();
  }

  /** @internal */
  buttonsChanged(): void {
    const names: FieldButtonName[] = [];
    if (this.type === 'number' && this.steppers) names.push('decrease', 'increase');
    if (this.type === 'date') names.push('chooseDate');
    if (names.length) this.#buttons ??= this.#createButtons();
    this.#buttons?.show(names);
  }

  /** @internal */
  override readLive(): string {
    return this.type in INPUT_MODES ? this.#judge().value : this.control.value;
  }

  /** @internal A password is not written into markup. */
  override serializeLive(): string | null {
    return this.type === 'password' ? this.getAttribute('value') : super.serializeLive();
  }

  /** Its own `draw` keeps the outline. */
  override [MEASURE](): Outline {
    return super[MEASURE]();
  }

  protected override get formState(): string | null {
    return this.type === 'password' ? null : super.formState;
  }

  protected override get contentValue(): unknown {
    if (this.type !== 'number') return this.value;
    return Number.isNaN(this.valueAsNumber) ? undefined : this.valueAsNumber;
  }

  protected override get entered(): string {
    return (this.#notation && this.value) || this.control.value;
  }

  protected override get validator(): Pick<HTMLInputElement, 'validity' | 'validationMessage'> {
    if (!(this.type in INPUT_MODES) || !this.control.validity.valid) return this.control;
    const typed = this.#judge();
    const notation = this.#notation;
    if (!notation || typed.value || !this.control.value.trim() || !this.willValidate) return typed;
    return {
      validity: { badInput: true, valueMissing: this.required } as ValidityState,
      validationMessage: this.#language.words[notation.complaint],
    };
  }

  protected override get endPadding(): number {
    return this.#buttons?.widthIn(this[NODE].style) || super.endPadding;
  }

  protected override get defaultCursor(): string {
    return this.#buttons?.hovered && this.#isEditable ? 'pointer' : super.defaultCursor;
  }

  protected override mirror(name: string, value: string | null): void {
    if (value === null) this.#typed.removeAttribute(name);
    else this.#typed.setAttribute(name, value);
    if (name !== 'type') super.mirror(name, value);
    const mode = INPUT_MODES[this.type];
    const numeric = this.type === 'number';
    for (const name of TEXT_LIMITS)
      this.setOnControl(name, this.#notation ? null : this.getAttribute(name));
    this.control.type = mode ? 'text' : this.type;
    this.setOnControl('inputmode', this.getAttribute('inputmode') ?? mode);
    this.setOnControl('role', numeric ? 'spinbutton' : null);
    this.setOnControl('aria-valuemin', numeric ? this.min?.toString() : null);
    this.setOnControl('aria-valuemax', numeric ? this.max?.toString() : null);
    this.#showPlaceholder();
  }

  protected override showValue(value: string | null): void {
    if (!this.#notation) super.showValue(value);
    // What the user is typing stays as they have it, even while it is no value yet.
    else if ((value ?? '') !== this.entered)
      super.showValue(this.#textFor(this.#notation.isValue(value ?? '') ? value! : ''));
  }

  protected override reset(): void {
    if (this.#notation) this.control.value = '';
    super.reset();
  }

  protected override sync(): void {
    const number = this.type === 'number' ? this.value : '';
    const text = number && this.#textFor(number);
    this.setOnControl('aria-valuenow', number || null);
    this.setOnControl('aria-valuetext', text === number ? null : text);
    super.sync();
    if (this.#hasPicker) this.#picker?.follow();
    else this.#picker?.hide();
  }

  protected override createControl(): HTMLElement {
    const box = super.createControl();
    box.append(...(this.#buttons?.natives.values() ?? []));
    return box;
  }

  protected override draw(context: DrawContext): Drawing {
    this.#reportMisuse();
    const drawing = super.draw(context);
    return { ...drawing, focus: this.#buttons?.focusOutline ?? drawing.focus };
  }

  get #notation(): Notation | undefined {
    return NOTATIONS[this.type];
  }

  get #isEditable(): boolean {
    return !this.readOnly && !this.hasState('disabled');
  }

  get #hasPicker(): boolean {
    return this.type === 'date' && this.#isEditable;
  }

  #judge(): HTMLInputElement {
    const text = this.control.value;
    this.#typed.value = this.#notation?.read(text, this.#locale) ?? emailFromTyped(text);
    return this.#typed;
  }

  #textFor(value: string): string {
    return value && this.#notation!.write(value, this.#locale);
  }

  /** Writes a value in its language. With none, the text stays. */
  #show(value: string): void {
    if (value) super.showValue(this.#textFor(value));
  }

  #showPlaceholder(): void {
    const mask = this.type === 'date' ? dateMask(this.#language.words, this.#locale) : null;
    this.setOnControl('placeholder', this.getAttribute('placeholder') ?? mask);
  }

  #languageChanged(): void {
    const value = this.#notation ? this.value : '';
    this.#locale = this.#language.locale;
    this.#show(value);
    this.#showPlaceholder();
    if (this.#notation) this.sync();
  }

  /** Attributes come in any order, so this waits until it is drawn. */
  #reportMisuse(): void {
    const node = this[NODE];
    const notation = this.#notation;
    for (const name of ['min', 'max'] as const) {
      const value = this[name];
      if (notation && value !== undefined && !notation.isValue(String(value)))
        node.fault(`${name} type`, `has ${name}="${value}"; expected ${notation.expected}`);
      else node.clearFault(`${name} type`);
    }
    if (this.steppers && this.type !== 'number')
      node.fault('steppers type', 'has steppers, which need type="number"');
    else node.clearFault('steppers type');
  }

  #onArrow(event: KeyboardEvent): void {
    if (event.altKey && event.key === 'ArrowDown' && this.#hasPicker) {
      event.preventDefault();
      return this.showPicker();
    }
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction || this.type !== 'number' || this.readOnly || event.isComposing) return;
    event.preventDefault();
    if (this.#step(direction)) this.edited('change');
  }

  /** The number that a step by the user leads to. */
  #afterStep(direction: number): string {
    const typed = this.#judge();
    const [min, max] = [this.min, this.max].map((end) =>
      typeof end === 'number' ? end : undefined,
    );
    if (this.step !== 'any') typed.stepUp(direction);
    else typed.valueAsNumber = clamp(denoise((typed.valueAsNumber || 0) + direction), min, max);
    return typed.value;
  }

  /** Returns whether that changed it. */
  #step(direction: number): boolean {
    const next = this.#afterStep(direction);
    if (next === this.value) return false;
    this.#show(next);
    this.edited('input');
    return true;
  }

  #togglePicker(): void {
    if (this.#picker?.open) return this.#picker.hide();
    // Not all browsers focus a button that is pressed. Back in the text, a phone would show its keyboard.
    this.#buttons!.focus('chooseDate');
    this.showPicker();
  }

  #createPicker(): LazyDatePicker {
    const picker = new LazyDatePicker({
      element: this,
      native: () => this.#judge(),
      toggled: (open) => this.setState('open', open),
      choose: (date) => {
        if (date === this.value) return;
        this.#show(date);
        this.edited('input', 'change');
      },
    });
    for (const type of ['focus', 'pointerdown'])
      this.control.addEventListener(type, () => picker.hide());
    return picker;
  }

  #createButtons(): FieldButtons {
    const canStep = (direction: number): boolean =>
      this.#isEditable && this.type === 'number' && this.#afterStep(direction) !== this.value;
    const buttons = new FieldButtons(this, this.control, {
      subject: () => this.subject,
      words: () => this.#language.words,
      isDisabled: (name) => (name in DIRECTIONS ? !canStep(DIRECTIONS[name]) : !this.#isEditable),
      clicked: (name, { detail }) => {
        if (name === 'chooseDate') return this.#togglePicker();
        // A pointer has stepped it already; a screen reader only clicks.
        if (!detail && canStep(DIRECTIONS[name]) && this.#step(DIRECTIONS[name]))
          this.edited('change');
      },
    });
    trackSteppers(this, {
      directionAt: (event) => DIRECTIONS[buttons.nameAt(event) ?? ''] ?? 0,
      step: (direction) => canStep(direction) && this.#step(direction),
      commit: () => this.edited('change'),
    });
    return buttons;
  }
}
