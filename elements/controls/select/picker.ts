import { Typeahead } from '../../../src/controls/typeahead.ts';
import { NODE, type Size, stageOf, trackDrag, windowOf } from '../../../src/core/extension.ts';
import { fireToggle } from '../base/fire-toggle.ts';
import type { NcSelect } from '../select.ts';
import { canChoose, type Choice, nextChoice } from './choices.ts';
import { OptionList } from './option-list.ts';

const PAGE = 10;

/** What a picker needs of its select. */
export interface PickerHost {
  choices(): readonly Choice[];
  /** Indexes of `choices`. One of -1 is none. */
  chosen(): readonly number[];
  size(): Size;
  /** The user has chosen an option, or with `multiple` has toggled it. */
  choose(index: number): void;
  toggled(open: boolean): void;
  /** `id` is that of the element for the option that the keys are on. */
  highlighted(id: string | undefined): void;
}

/** Opens and closes a select's list, and moves through it by the pointer and the keys. */
export class Picker {
  readonly #select: NcSelect;
  readonly #control: HTMLElement;
  readonly #host: PickerHost;
  readonly #list: OptionList;
  readonly #typeahead = new Typeahead();
  /** Drags the list's scrollbar. It is kept until the next press, since the click that ends a drag chooses nothing. */
  #dragTo: ((y: number) => void) | undefined;
  #whileOpen: AbortController | undefined;

  constructor(select: NcSelect, control: HTMLElement, host: PickerHost) {
    this.#select = select;
    this.#control = control;
    this.#host = host;
    const list = (this.#list = new OptionList(select[NODE]));
    control.setAttribute('aria-controls', list.listbox.id);
    control.addEventListener('keydown', (event) => this.#onKey(event));
    select.addEventListener('click', (event) => this.#onClick(event));
    select.addEventListener('blur', () => this.close());
    select.addEventListener('pointermove', ({ localX, localY, buttons }) => {
      const index = list.choiceAt(localX, localY) ?? -1;
      if (this.#canChoose(index) && !(buttons && this.#dragTo)) this.#highlight(index, false);
    });
    trackDrag(select, {
      start: ({ localX, localY, pointerType }) => {
        // A finger scrolls the list itself.
        this.#dragTo = pointerType === 'touch' ? undefined : list.grabScrollbar(localX, localY);
        return !!this.#dragTo;
      },
      move: ({ localY }) => this.#dragTo?.(localY),
    });
    // The focus stays on the combobox while the list is used.
    list.listbox.addEventListener('mousedown', (event) => event.preventDefault());
  }

  get listbox(): HTMLElement {
    return this.#list.listbox;
  }

  /** Opens the list, or brings it up to date. */
  show(): void {
    const [select, host] = [this.#select, this.#host];
    stageOf(select)?.updateBoxes();
    if (!select[NODE].scene || !this.#control.isConnected) return;
    const [choices, chosen] = [host.choices(), host.chosen()];
    const keepsPlace = select.multiple && select.open && this.#canChoose(this.#list.active);
    this.#list.show(choices, chosen, host.size());
    this.listbox.ariaLabel = this.#control.ariaLabel;
    host.toggled(true);
    this.#control.ariaExpanded = 'true';
    const isListed = choices[chosen[0]]?.hidden === false;
    if (!keepsPlace) this.#highlight(isListed ? chosen[0] : nextChoice(choices, 0, 1), true);
    if (this.#whileOpen) return;
    this.#whileOpen = this.#closeWhenMoved();
    fireToggle(select, true);
  }

  close(): void {
    if (!this.#select.open) return;
    this.#whileOpen?.abort();
    this.#whileOpen = undefined;
    this.#list.hide();
    this.#host.toggled(false);
    this.#control.ariaExpanded = 'false';
    this.#host.highlighted(undefined);
    fireToggle(this.#select, false);
  }

  /** As a native list does, it closes when what it hangs from has moved. */
  #closeWhenMoved(): AbortController {
    const listeners = new AbortController();
    const options = { capture: true, signal: listeners.signal };
    const place = (): string => JSON.stringify(this.#select.getBoundingClientRect());
    const before = place();
    const closeIfMoved = (): unknown => place() !== before && this.close();
    for (const type of ['scroll', 'resize', 'nc-frame'])
      windowOf(this.#select).addEventListener(type, closeIfMoved, options);
    return listeners;
  }

  #canChoose(index: number): boolean {
    return canChoose(this.#host.choices()[index]);
  }

  #highlight(index: number, reveal: boolean): void {
    if (index < 0) return;
    this.#list.activate(index, reveal);
    this.#host.highlighted(this.#list.activeId);
  }

  #commit(index: number): void {
    const { multiple } = this.#select;
    if (!multiple) this.close();
    if (!this.#canChoose(index)) return;
    if (multiple) this.#highlight(index, false);
    this.#host.choose(index);
  }

  #onClick(event: MouseEvent): void {
    if (this.#dragTo && event.detail) return;
    // A screen reader's click names its option, and has no position.
    const named = this.#list.choiceOf(event.composedPath()[0]);
    const index =
      named ?? (event.detail ? this.#list.choiceAt(event.localX, event.localY) : undefined);
    if (index === undefined) return this.#select.open ? this.close() : this.show();
    if (this.#canChoose(index)) this.#commit(index);
  }

  #onKey(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const { open, multiple } = this.#select;
    const { active } = this.#list;
    const jump = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE, PageUp: -PAGE }[key];
    if (key === 'Tab') return open && !multiple ? this.#commit(active) : this.close();
    if (key === 'Escape') {
      if (!open) return;
      // It must not also close a dialog around the select.
      event.stopPropagation();
      this.close();
    } else if (this.#typeahead.take(event)) {
      this.#search();
    } else if (key === 'Enter' || key === ' ' || (open && altKey && key === 'ArrowUp')) {
      if (open) this.#commit(active);
      else this.show();
    } else if (key === 'Home' || key === 'End') {
      if (!open) this.show();
      const [start, direction] = key === 'Home' ? [0, 1] : [Infinity, -1];
      this.#highlight(nextChoice(this.#host.choices(), start, direction), true);
    } else if (jump) {
      if (open) this.#highlight(nextChoice(this.#host.choices(), active + jump, jump), true);
      else this.show();
    } else {
      return;
    }
    event.preventDefault();
  }

  #search(): void {
    const { open } = this.#select;
    const from = open || this.#host.chosen()[0] >= 0 ? undefined : -1;
    if (!open) this.show();
    const labels = this.#host
      .choices()
      .map((choice) => (canChoose(choice) ? choice.label : undefined));
    this.#highlight(this.#typeahead.find(labels, from ?? this.#list.active), true);
  }
}
