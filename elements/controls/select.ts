import type { Data } from '../../src/controls/components/definitions.ts';
import {
  create,
  type DrawContext,
  type Drawing,
  exactText,
  flag,
  flatChildNodes,
  isElement,
  MEASURE,
  NODE,
  type Outline,
  SIZING,
  type SizingMode,
  stageOf,
  windowOf,
} from '../../src/core/extension.ts';
import { formFlag, reflected } from '../base/form-attributes.ts';
import { createNative } from './base/native-control.ts';
import { type Choice, OptionList } from './base/option-list.ts';
import { NcValued } from './base/valued.ts';
import { labelOf, valueOf } from './option.ts';
import { selectSkin } from './skins/field.ts';

/** After a pause of this many ms, typing starts a new search. */
const TYPING_PAUSE = 700;
const PAGE = 10;
const WATCHED = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['label', 'value', 'disabled', 'selected'],
};

function optionsIn(nodes: Iterable<Node>): Element[] {
  return [...nodes].flatMap((node) => {
    if (!isElement(node)) return [];
    return node.localName === 'nc-option' ? node : optionsIn(flatChildNodes(node));
  });
}

/**
 * Picks one of its `<nc-option>` children from a list. Its compositions are given `label` and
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
  #elements: Element[] = [];
  /** The option that the user chose, which tells apart two with the same value. */
  #picked: Element | undefined;
  #index = -1;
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
      const row = this.#list.rowAt(localX, localY) ?? -1;
      if (this.#choices[row]?.disabled === false) this.#highlight(row, false);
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
    this.#picked = this.#elements[index];
    this.value = this.#choices[index]?.value ?? '';
    if (!this.#elements[index]) this.#awaitedIndex = index;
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
    this.#awaitedIndex = undefined;
    super.writeLive(value);
  }

  protected get skinData(): Data {
    const { value, placeholder = '' } = this;
    const labels = [placeholder, ...this.#choices.map(({ label }) => label)];
    return { value, label: labels[this.#index + 1], labels };
  }

  protected override get formValue(): string | null {
    return this.#choices[this.#index]?.value ?? null;
  }

  protected override get contentValue(): unknown {
    return this.formValue ?? undefined;
  }

  protected override get validator(): HTMLSelectElement {
    return Object.assign(this.#validator, { required: this.required && !this.formValue });
  }

  protected showValue(value: string | null): void {
    const options = (this.#elements = optionsIn(this.childNodes));
    for (const option of options)
      if (!this.contains(option)) this.#options.observe(option, WATCHED);
    const awaited = this.#awaitedIndex;
    if (awaited !== undefined && options[awaited]) {
      this.#picked = options[awaited];
      return this.writeLive(valueOf(this.#picked));
    }
    if (this.#picked && !options.includes(this.#picked)) {
      // As in a native select, the user's choice goes when its option does.
      this.#picked = undefined;
      if (!options.some((option) => valueOf(option) === value)) return this.reset();
    }
    this.#choices = options.map((option) => ({
      label: labelOf(option),
      value: valueOf(option),
      disabled: option.hasAttribute('disabled'),
    }));
    const marked = options.findIndex((option) => option.hasAttribute('selected'));
    const fallback =
      marked < 0 && this.placeholder === undefined ? this.#nextEnabled(0, 1) : marked;
    this.#index =
      value === null ? fallback : this.#choices.findIndex((choice) => choice.value === value);
    if (this.#picked && valueOf(this.#picked) === value)
      this.#index = options.indexOf(this.#picked);
    else this.#picked = undefined;
    if (this.open) this.#show();
  }

  protected override reset(): void {
    this.#awaitedIndex = undefined;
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
    this.#list.show(this.#choices, this.#index, this.subject);
    this.#list.listbox.ariaLabel = this.control.ariaLabel;
    this.setState('open', true);
    this.control.ariaExpanded = 'true';
    this.#highlight(this.#index < 0 ? this.#nextEnabled(0, 1) : this.#index, true);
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
    if (index === this.#index || this.#choices[index]?.disabled !== false) return;
    this.#index = index;
    this.#awaitedIndex = undefined;
    this.#picked = this.#elements[index];
    this.edited('input', 'change');
  }

  /** The first option that can be chosen, from `start` on in one direction; -1 if there is none. */
  #nextEnabled(start: number, direction: number): number {
    const choices = this.#choices;
    const from = Math.max(0, Math.min(choices.length - 1, start));
    return direction > 0
      ? choices.findIndex(({ disabled }, i) => i >= from && !disabled)
      : choices.findLastIndex(({ disabled }, i) => i <= from && !disabled);
  }

  #onClick(event: MouseEvent): void {
    // A screen reader's click names its option, and has no position.
    const named = [...this.#list.listbox.children].indexOf(event.composedPath()[0] as Element);
    const row =
      named < 0 ? (event.detail ? this.#list.rowAt(event.localX, event.localY) : undefined) : named;
    if (row === undefined) return this.open ? this.#close() : this.#show();
    if (this.#choices[row]?.disabled === false) this.#commit(row);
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
        key === 'Home' ? this.#nextEnabled(0, 1) : this.#nextEnabled(Infinity, -1),
        true,
      );
    } else if (jump) {
      if (open) this.#highlight(this.#nextEnabled(active + jump, jump), true);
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
    const matches = this.#choices.flatMap(({ label, disabled }, i) =>
      !disabled && label.toLowerCase().startsWith(prefix) ? i : [],
    );
    this.#highlight(matches.find((i) => i >= start) ?? matches[0] ?? -1, true);
  }
}
