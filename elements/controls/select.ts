import type { Data } from '../../src/controls/components/definitions.ts';
import { Language } from '../../src/controls/language.ts';
import { AFTER_LAYOUT } from '../../src/controls/layout/protocols.ts';
import { Typeahead } from '../../src/controls/typeahead.ts';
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
  stageOf,
  trackDrag,
  windowOf,
} from '../../src/core/extension.ts';
import { formFlag, reflected } from '../base/form-attributes.ts';
import { createNative } from './base/native-control.ts';
import { NcValued } from './base/valued.ts';
import { liveValues, valueList } from './select/choice-values.ts';
import {
  canChoose,
  type Choice,
  choicesIn,
  defaultChoice,
  nextChoice,
  OPTION_CHANGES,
} from './select/choices.ts';
import { iconRoomOf, OptionIcons } from './select/option-icons.ts';
import { OptionList } from './select/option-list.ts';
import { sidePadding } from './skins/common.ts';
import { iconSize, selectSkin } from './skins/field.ts';

const PAGE = 10;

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
  readonly #typeahead = new Typeahead();
  readonly #list = new OptionList(this[NODE]);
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
  /** Drags the list's scrollbar. It is kept until the next press, since the click that ends a drag chooses nothing. */
  #dragTo: ((y: number) => void) | undefined;
  #whileOpen: AbortController | undefined;

  override get [SIZING](): SizingMode {
    return 'compressible';
  }

  constructor() {
    super(
      selectSkin,
      createNative('div', { role: 'combobox', tabIndex: 0, ariaExpanded: 'false' }),
    );
    this.control.setAttribute('aria-controls', this.#list.listbox.id);
    this.control.style.userSelect = 'none';
    this.#options.observe(this, OPTION_CHANGES);
    this.addEventListener('slotchange', () => this.refreshValue());
    this.control.addEventListener('keydown', (event) => this.#onKey(event));
    this.addEventListener('click', (event) => this.#onClick(event));
    this.addEventListener('blur', () => this.#close());
    this.addEventListener('pointermove', ({ localX, localY, buttons }) => {
      const index = this.#list.choiceAt(localX, localY) ?? -1;
      if (canChoose(this.#choices[index]) && !(buttons && this.#dragTo))
        this.#highlight(index, false);
    });
    trackDrag(this, {
      // A finger scrolls the list itself.
      start: ({ localX, localY, pointerType }) =>
        !!(this.#dragTo =
          pointerType === 'touch' ? undefined : this.#list.grabScrollbar(localX, localY)),
      move: ({ localY }) => this.#dragTo?.(localY),
    });
    // The focus stays on the combobox while the list is used.
    this.#list.listbox.addEventListener('mousedown', (event) => event.preventDefault());
  }

  /** Whether its list is showing. */
  get open(): boolean {
    return this.hasState('open');
  }

  set open(open: boolean | null | undefined) {
    const wanted = !!flag.parse(open);
    if (wanted) this.showPicker();
    else this.#close();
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
    this.#show();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.refreshValue();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#close();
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
  override serialiseLive(): string | null {
    return this.multiple ? null : super.serialiseLive();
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
    const choice = this.multiple ? undefined : this.#choices[this.#index];
    if (!choice?.icons.length) return [super[AFTER_LAYOUT](), this.#icon.show([])].includes(true);
    const { style, width, height } = this.subject;
    const [size, inset] = [iconSize(style), sidePadding(style)];
    const x = style.direction === 'rtl' ? width - inset - size : inset;
    return [
      super[AFTER_LAYOUT](),
      this.#icon.show([{ choice, x, y: 0, width: size, height }]),
    ].includes(true);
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
    if (this.open) this.#show();
  }

  protected override reset(): void {
    this.#awaitedIndex = this.#picked = this.#givenValues = undefined;
    super.reset();
  }

  protected override mirror(name: string, value: string | null): void {
    if (name === 'required') this.setOnControl('aria-required', value);
    if (name !== 'multiple') return;
    this.setState('multiple', this.multiple);
    this.#list.listbox.ariaMultiSelectable = value;
    this.#language ??= new Language(this);
  }

  protected override disabledChanged(disabled: boolean): void {
    this.setOnControl('aria-disabled', disabled ? 'true' : null);
    this.setOnControl('tabindex', disabled ? null : '0');
    this.#close();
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
    box.append(this.#list.listbox);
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

  #showValues(): void {
    const values = this.#givenValues ?? valueList.parse(this.getAttribute('values'));
    const isChosen = ({ element, value }: Choice): boolean =>
      values?.includes(value) ??
      (element.hasAttribute('selected') || value === this.getAttribute('value'));
    this.#indexes = this.#choices.flatMap((choice, i) => (isChosen(choice) ? i : []));
    this.#index = this.#indexes[0] ?? -1;
    if (this.open) this.#show();
  }

  #show(): void {
    stageOf(this)?.updateBoxes();
    if (!this[NODE].scene || !this.control.isConnected) return;
    const keepsPlace = this.multiple && this.open && canChoose(this.#choices[this.#list.active]);
    this.#list.show(this.#choices, this.multiple ? this.#indexes : [this.#index], this.subject);
    this.#list.listbox.ariaLabel = this.control.ariaLabel;
    this.setState('open', true);
    this.control.ariaExpanded = 'true';
    const isListed = this.#choices[this.#index]?.hidden === false;
    if (!keepsPlace)
      this.#highlight(isListed ? this.#index : nextChoice(this.#choices, 0, 1), true);
    if (this.#whileOpen) return;
    // As a native list does, it closes when what it hangs from may have moved.
    const { signal } = (this.#whileOpen = new AbortController());
    const options = { capture: true, signal };
    const before = JSON.stringify(this.getBoundingClientRect());
    const closeIfMoved = (): unknown =>
      JSON.stringify(this.getBoundingClientRect()) !== before && this.#close();
    for (const type of ['scroll', 'resize', 'nc-frame'])
      windowOf(this).addEventListener(type, closeIfMoved, options);
    this.dispatchEvent(new ToggleEvent('toggle', { oldState: 'closed', newState: 'open' }));
  }

  #close(): void {
    if (!this.open) return;
    this.#whileOpen?.abort();
    this.#whileOpen = undefined;
    this.#list.hide();
    this.setState('open', false);
    this.control.ariaExpanded = 'false';
    this.setOnControl('aria-activedescendant', null);
    this.dispatchEvent(new ToggleEvent('toggle', { oldState: 'open', newState: 'closed' }));
  }

  #highlight(index: number, reveal: boolean): void {
    if (index < 0) return;
    this.#list.activate(index, reveal);
    this.setOnControl('aria-activedescendant', this.#list.activeId);
  }

  #toggle(index: number): void {
    if (!canChoose(this.#choices[index])) return;
    const { value } = this.#choices[index];
    const others = this.values.filter((other) => other !== value);
    this.#givenValues = this.#indexes.includes(index) ? others : [...others, value];
    this.#highlight(index, false);
    this.#showValues();
    this.edited('input', 'change');
  }

  #commit(index: number): void {
    if (this.multiple) return this.#toggle(index);
    this.#close();
    if (index === this.#index || !canChoose(this.#choices[index])) return;
    this.#index = index;
    this.#awaitedIndex = undefined;
    this.#picked = this.#choices[index].element;
    this.#givenValues = [this.#choices[index].value];
    this.edited('input', 'change');
  }

  #onClick(event: MouseEvent): void {
    if (this.#dragTo && event.detail) return;
    // A screen reader's click names its option, and has no position.
    const named = this.#list.choiceOf(event.composedPath()[0]);
    const index =
      named ?? (event.detail ? this.#list.choiceAt(event.localX, event.localY) : undefined);
    if (index === undefined) return this.open ? this.#close() : this.#show();
    if (canChoose(this.#choices[index])) this.#commit(index);
  }

  #onKey(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const { open } = this;
    const { active } = this.#list;
    const jump = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE, PageUp: -PAGE }[key];
    if (key === 'Tab') return open && !this.multiple ? this.#commit(active) : this.#close();
    if (key === 'Escape') {
      if (!open) return;
      // It must not also close a dialog around the select.
      event.stopPropagation();
      this.#close();
    } else if (this.#typeahead.take(event)) {
      this.#search();
    } else if (key === 'Enter' || key === ' ' || (open && altKey && key === 'ArrowUp')) {
      if (open) this.#commit(active);
      else this.#show();
    } else if (key === 'Home' || key === 'End') {
      if (!open) this.#show();
      this.#highlight(
        key === 'Home' ? nextChoice(this.#choices, 0, 1) : nextChoice(this.#choices, Infinity, -1),
        true,
      );
    } else if (jump) {
      if (open) this.#highlight(nextChoice(this.#choices, active + jump, jump), true);
      else this.#show();
    } else {
      return;
    }
    event.preventDefault();
  }

  #search(): void {
    const from = this.open || this.#index >= 0 ? undefined : -1;
    if (!this.open) this.#show();
    const labels = this.#choices.map((choice) => (canChoose(choice) ? choice.label : undefined));
    this.#highlight(this.#typeahead.find(labels, from ?? this.#list.active), true);
  }
}
