import type { Data } from '../../src/controls/components/definitions.ts';
import { Language } from '../../src/controls/language.ts';
import { AFTER_LAYOUT } from '../../src/controls/layout/protocols.ts';
import { inDirection } from '../../src/controls/rects.ts';
import {
  create,
  type DrawContext,
  type Drawing,
  exactText,
  flag,
  MEASURE,
  NODE,
  type Outline,
  SIZING,
  type SizingMode,
} from '../../src/core/extension.ts';
import { formFlag, reflected } from '../base/form-attributes.ts';
import { createNative } from './base/native-control.ts';
import { NcValued } from './base/valued.ts';
import { liveValues, valueList } from './select/choice-values.ts';
import { type Choice, choicesIn, defaultChoice, OPTION_CHANGES } from './select/choices.ts';
import { type IconPlace, iconRoomOf, OptionIcons } from './select/option-icons.ts';
import { Picker } from './select/picker.ts';
import { sidePadding } from './skins/common.ts';
import { iconSize, selectSkin } from './skins/field.ts';

/**
 * Picks one of its `<nc-option>` or `<option>` children from a list. Its compositions are given `label` and
 * `value`.
 *
 * @tag nc-select
 * @fires {ToggleEvent} toggle - Its list has opened or closed.
 * @cssstate open - Its list is showing.
 * @cssstate empty - Nothing is chosen.
 * @cssstate multiple - It has `multiple`.
 */
export class NcSelect extends NcValued {
  /** Shown while nothing is chosen. Without one, the first option is the default. */
  @reflected(exactText) declare placeholder: string | undefined;
  /** It is invalid while its value is empty. */
  @reflected(formFlag, false) declare required: boolean;
  /** Any number of options can be chosen, and its list stays open between them. */
  @reflected(formFlag, false) declare multiple: boolean;
  /** The values of all the chosen options. With `multiple`, set it to choose those. */
  @liveValues declare values: readonly string[];

  readonly #icon = new OptionIcons(this[NODE]);
  readonly #picker: Picker = new Picker(this, this.control, {
    choices: () => this.#choices,
    chosen: () => (this.multiple ? this.#indexes : [this.#index]),
    size: () => this.subject,
    choose: (index) => (this.multiple ? this.#toggle(index) : this.#choose(index)),
    toggled: (open) => this.setState('open', open),
    highlighted: (id) => this.setOnControl('aria-activedescendant', id),
  });
  readonly #options = new MutationObserver(() => this.refreshValue());
  /** Lends the browser's own message for a missing choice. */
  readonly #validator = create('select');
  #choices: Choice[] = [];
  /** The option that the user chose, which tells apart two with the same value. */
  #picked: Element | undefined;
  #index = -1;
  /** The value that it was given and has had an option for. Until it has, it waits for one. */
  #found: string | undefined;
  /** A `selectedIndex` whose option has yet to arrive. */
  #awaitedIndex: number | undefined;
  /** It was opened before it was in a canvas. */
  #opensWhenDrawn = false;
  /** With `multiple`: the values that the user or a script last gave it, and the indexes of their options. */
  #givenValues: readonly string[] | undefined;
  #indexes: number[] = [];
  #language: Language | undefined;

  override get [SIZING](): SizingMode {
    return 'compressible';
  }

  constructor() {
    super(
      selectSkin,
      createNative('div', { role: 'combobox', tabIndex: 0, ariaExpanded: 'false' }),
    );
    this.control.style.userSelect = 'none';
    this.#options.observe(this, OPTION_CHANGES);
    this.addEventListener('slotchange', () => this.refreshValue());
  }

  /** Whether its list is showing. */
  get open(): boolean {
    return this.hasState('open');
  }

  set open(open: boolean | null | undefined) {
    const wanted = !!flag.parse(open);
    if (wanted) this.showPicker();
    else this.#picker.close();
    this.#opensWhenDrawn = wanted && !this[NODE].scene;
  }

  /** The index of the chosen option, or -1. */
  get selectedIndex(): number {
    if (this.#options.takeRecords().length) this.refreshValue();
    return this.#index;
  }

  set selectedIndex(index: number) {
    this.refreshValue();
    this.#picked = this.#choices[index]?.element;
    this.value = this.#choices[index]?.value ?? '';
    if (!this.#choices[index]) this.#awaitedIndex = index;
  }

  /** The chosen options. */
  get selectedOptions(): Element[] {
    return this.#selected.map(({ element }) => element);
  }

  /** Takes the focus and opens its list, unless it is disabled. */
  showPicker(): void {
    if (this.open || this.hasState('disabled')) return;
    this.focus();
    this.#picker.show();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.refreshValue();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#picker.close();
  }

  /** @internal */
  readLive(): string {
    const index = this.selectedIndex;
    return this.#choices[index]?.value ?? '';
  }

  /** @internal */
  override writeLive(value: string | undefined): void {
    this.#awaitedIndex = this.#found = undefined;
    this.#givenValues = value === undefined ? undefined : [value];
    super.writeLive(value);
  }

  /** @internal */
  override serializeLive(): string | null {
    return this.multiple ? null : super.serializeLive();
  }

  /** @internal */
  readValues(): readonly string[] {
    return this.#selected.map(({ value }) => value);
  }

  /** @internal */
  writeValues(values: readonly string[] | undefined): void {
    this.#awaitedIndex = this.#found = this.#picked = undefined;
    this.#givenValues = values;
    super.writeLive(values && (values[0] ?? ''));
  }

  override [AFTER_LAYOUT](): boolean {
    const changed = super[AFTER_LAYOUT]();
    return this.#icon.show(this.#iconPlaces) || changed;
  }

  protected get skinData(): Data {
    const { value, placeholder = '' } = this;
    const labels = [placeholder, ...this.#choices.map(({ label }) => label)];
    return {
      value,
      label: this.#label,
      labels,
      iconRoom: iconRoomOf(this.#choices, this[NODE].style),
    };
  }

  protected override get formEntries(): FormData | undefined {
    if (!this.multiple) return;
    const entries = new FormData();
    for (const { value, disabled } of this.#selected)
      if (this.name && !disabled) entries.append(this.name, value);
    return entries;
  }

  protected override get formState(): string | null {
    if (!this.multiple) return super.formState;
    return this.#givenValues ? JSON.stringify(this.values) : null;
  }

  protected override restore(state: string): void {
    if (this.multiple) this.writeValues(valueList.parse(state));
    else super.restore(state);
  }

  protected override showContent(value: unknown): void {
    if (!this.multiple) return super.showContent(value);
    this.#givenValues = [value ?? []].flat().map(String);
    this.refreshValue();
  }

  protected override get formValue(): string | null {
    const choice = this.#choices[this.#index];
    return choice && !choice.disabled ? choice.value : null;
  }

  protected override get contentValue(): unknown {
    return this.multiple ? this.values : this.#choices[this.#index]?.value;
  }

  protected override get validator(): HTMLSelectElement {
    const isMissing = this.multiple ? this.#index < 0 : !this.contentValue;
    return Object.assign(this.#validator, { required: this.required && isMissing });
  }

  protected showValue(value: string | null): void {
    const choices = (this.#choices = choicesIn(this.childNodes));
    for (const { element } of choices)
      if (!this.contains(element)) this.#options.observe(element, OPTION_CHANGES);
    if (this.multiple) return this.#showValues();
    const awaited = choices[this.#awaitedIndex ?? -1];
    if (awaited) {
      this.#picked = awaited.element;
      return this.writeLive(awaited.value);
    }
    const picked = choices.findIndex(({ element }) => element === this.#picked);
    const first = choices.findIndex((choice) => choice.value === value);
    // As in a native select, the user's choice goes when its option does.
    if (this.#picked && picked < 0 && first < 0) return this.reset();
    if (choices[picked]?.value !== value) this.#picked = undefined;
    if (first >= 0) this.#found = value!;
    const isLost = value === null || (first < 0 && value === this.#found);
    const hasPlaceholder = this.placeholder !== undefined;
    this.#index = this.#picked ? picked : isLost ? defaultChoice(choices, hasPlaceholder) : first;
    if (this.open) this.#picker.show();
  }

  protected override reset(): void {
    this.#awaitedIndex = this.#picked = this.#givenValues = undefined;
    super.reset();
  }

  protected override mirror(name: string, value: string | null): void {
    if (name === 'required') this.setOnControl('aria-required', value);
    if (name !== 'multiple') return;
    this.setState('multiple', this.multiple);
    this.#picker.listbox.ariaMultiSelectable = value;
    this.#language ??= new Language(this);
  }

  protected override disabledChanged(disabled: boolean): void {
    this.setOnControl('aria-disabled', disabled ? 'true' : null);
    this.setOnControl('tabindex', disabled ? null : '0');
    this.#picker.close();
  }

  protected override activate(): void {
    this.focus();
  }

  protected override sync(): void {
    this.control.textContent = this.#label;
    this.setState('empty', this.#index < 0);
    super.sync();
  }

  protected override createControl(): HTMLElement {
    const box = super.createControl();
    box.append(this.#picker.listbox);
    return box;
  }

  /** Its own `draw` keeps the outline. */
  override [MEASURE](): Outline {
    return super[MEASURE]();
  }

  protected override draw(context: DrawContext): Drawing {
    if (this.#opensWhenDrawn)
      context.afterFrame(() => {
        if (this.#opensWhenDrawn) this.open = true;
      });
    return super.draw(context);
  }

  get #selected(): Choice[] {
    const index = this.selectedIndex;
    return (this.multiple ? this.#indexes : [index]).flatMap((i) => this.#choices[i] ?? []);
  }

  /** What its field shows. */
  get #label(): string {
    if (this.#index < 0) return this.placeholder ?? '';
    if (!this.multiple) return this.#choices[this.#index].label;
    const list = new Intl.ListFormat(this.#language?.locale, { style: 'narrow' });
    return list.format(this.#indexes.map((i) => this.#choices[i].label));
  }

  /** That of the chosen option's icon, if its field shows one. */
  get #iconPlaces(): IconPlace[] {
    const choice = this.multiple ? undefined : this.#choices[this.#index];
    if (!choice?.icons.length) return [];
    const { style, width, height } = this.subject;
    const rect = { x: sidePadding(style), y: 0, width: iconSize(style), height };
    return [{ choice, ...inDirection(rect, width, style) }];
  }

  #showValues(): void {
    const values = this.#givenValues ?? valueList.parse(this.getAttribute('values'));
    const isChosen = ({ element, value }: Choice): boolean =>
      values?.includes(value) ??
      (element.hasAttribute('selected') || value === this.getAttribute('value'));
    this.#indexes = this.#choices.flatMap((choice, i) => (isChosen(choice) ? i : []));
    this.#index = this.#indexes[0] ?? -1;
    if (this.open) this.#picker.show();
  }

  #toggle(index: number): void {
    const { value } = this.#choices[index];
    const others = this.values.filter((other) => other !== value);
    this.#givenValues = this.#indexes.includes(index) ? others : [...others, value];
    this.#showValues();
    this.edited('input', 'change');
  }

  #choose(index: number): void {
    if (index === this.#index) return;
    this.#index = index;
    this.#awaitedIndex = undefined;
    this.#picked = this.#choices[index].element;
    this.#givenValues = [this.#choices[index].value];
    this.edited('input', 'change');
  }
}
