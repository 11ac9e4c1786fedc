import type { Data } from '../../src/controls/components/definitions.ts';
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
  windowOf,
} from '../../src/core/extension.ts';
import { formFlag, reflected } from '../base/form-attributes.ts';
import { canChoose, type Choice, choicesIn, defaultChoice, nextChoice } from './base/choices.ts';
import { createNative } from './base/native-control.ts';
import { OptionList } from './base/option-list.ts';
import { NcValued } from './base/valued.ts';
import { selectSkin } from './skins/field.ts';

/** After a pause of this many ms, typing starts a new search. */
const TYPING_PAUSE = 700;
const PAGE = 10;
const WATCHED = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['label', 'value', 'disabled', 'selected', 'hidden'],
};

/**
 * Picks one of its `<nc-option>` or `<option>` children from a list. Its compositions are given `label` and
 * `value`.
 *
 * @tag nc-select
 * @fires {ToggleEvent} toggle - Its list has opened or closed.
 * @cssstate open - Its list is showing.
 * @cssstate empty - Nothing is chosen.
 */
export class NcSelect extends NcValued {
  /** Shown while nothing is chosen. Without one, the first option is the default. */
  @reflected(exactText) declare placeholder: string | undefined;
  /** It is invalid while its value is empty. */
  @reflected(formFlag, false) declare required: boolean;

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
  #typed = { text: '', at: 0 };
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
    this.#options.observe(this, WATCHED);
    this.addEventListener('slotchange', () => this.refreshValue());
    this.control.addEventListener('keydown', (event) => this.#onKey(event));
    this.addEventListener('click', (event) => this.#onClick(event));
    this.addEventListener('blur', () => this.#close());
    this.addEventListener('pointermove', ({ localX, localY }) => {
      const index = this.#list.choiceAt(localX, localY) ?? -1;
      if (canChoose(this.#choices[index])) this.#highlight(index, false);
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
    super.writeLive(value);
  }

  protected get skinData(): Data {
    const { value, placeholder = '' } = this;
    const labels = [placeholder, ...this.#choices.map(({ label }) => label)];
    return { value, label: labels[this.#index + 1], labels };
  }

  protected override get formValue(): string | null {
    const choice = this.#choices[this.#index];
    return choice && !choice.disabled ? choice.value : null;
  }

  protected override get contentValue(): unknown {
    return this.#choices[this.#index]?.value;
  }

  protected override get validator(): HTMLSelectElement {
    return Object.assign(this.#validator, { required: this.required && !this.contentValue });
  }

  protected showValue(value: string | null): void {
    const choices = (this.#choices = choicesIn(this.childNodes));
    for (const { element } of choices)
      if (!this.contains(element)) this.#options.observe(element, WATCHED);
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
    this.#awaitedIndex = this.#picked = undefined;
    super.reset();
  }

  protected override mirror(name: string, value: string | null): void {
    if (name === 'required') this.setOnControl('aria-required', value);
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
    this.control.textContent = this.#choices[this.#index]?.label ?? this.placeholder ?? '';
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

  #show(): void {
    stageOf(this)?.updateBoxes();
    if (!this[NODE].scene || !this.control.isConnected) return;
    this.#list.show(this.#choices, [this.#index], this.subject);
    this.#list.listbox.ariaLabel = this.control.ariaLabel;
    this.setState('open', true);
    this.control.ariaExpanded = 'true';
    this.#highlight(
      this.#choices[this.#index]?.hidden === false ? this.#index : nextChoice(this.#choices, 0, 1),
      true,
    );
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

  #commit(index: number): void {
    this.#close();
    if (index === this.#index || !canChoose(this.#choices[index])) return;
    this.#index = index;
    this.#awaitedIndex = undefined;
    this.#picked = this.#choices[index].element;
    this.edited('input', 'change');
  }

  #onClick(event: MouseEvent): void {
    // A screen reader's click names its option, and has no position.
    const named = this.#list.choiceOf(event.composedPath()[0]);
    const index =
      named ?? (event.detail ? this.#list.choiceAt(event.localX, event.localY) : undefined);
    if (index === undefined) return this.open ? this.#close() : this.#show();
    if (canChoose(this.#choices[index])) this.#commit(index);
  }

  #onKey(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey, timeStamp } = event;
    const { open } = this;
    const { active } = this.#list;
    const searching = timeStamp - this.#typed.at < TYPING_PAUSE && !!this.#typed.text;
    const jump = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE, PageUp: -PAGE }[key];
    if (key === 'Tab') return open ? this.#commit(active) : undefined;
    if (key === 'Escape') {
      if (!open) return;
      // It must not also close a dialog around the select.
      event.stopPropagation();
      this.#close();
    } else if ([...key].length === 1 && !ctrlKey && !metaKey && (key !== ' ' || searching)) {
      this.#typed = {
        text: (searching ? this.#typed.text : '') + key.toLowerCase(),
        at: timeStamp,
      };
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

  /** Repeating one letter goes through the options that start with it. */
  #search(): void {
    if (!this.open) this.#show();
    const { text } = this.#typed;
    const repeated = [...text].every((letter) => letter === text[0]);
    const prefix = repeated ? text[0] : text;
    const start = this.#index < 0 && text.length === 1 ? 0 : this.#list.active + Number(repeated);
    const matches = this.#choices.flatMap((choice, i) =>
      canChoose(choice) && choice.label.toLowerCase().startsWith(prefix) ? i : [],
    );
    this.#highlight(matches.find((i) => i >= start) ?? matches[0] ?? -1, true);
  }
}
