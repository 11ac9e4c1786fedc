import type { Data } from '../../../src/controls/components/definitions.ts';
import {
  addMonths,
  currentDay,
  dateOf,
  dayAfterKey,
  FIRST_DAY,
  firstWeekdayOf,
  formatter,
  LAST_DAY,
  monthStart,
  weekStart,
} from '../../../src/controls/days.ts';
import { Language } from '../../../src/controls/language.ts';
import { inDirection } from '../../../src/controls/rects.ts';
import { localDigits } from '../../../src/controls/typed-text.ts';
import {
  clamp,
  create,
  type DrawContext,
  type Drawing,
  MEASURE,
  NODE,
  type Outline,
  type Rect,
  SIZING,
  type SizingMode,
  TAKES_POINTER,
} from '../../../src/core/extension.ts';
import { arrowStep } from '../base/arrow-step.ts';
import {
  adoptControlStyles,
  createNative,
  placeNative,
  TAPPED_CSS,
} from '../base/native-control.ts';
import { NcSkinned } from '../base/skinned.ts';
import { buttonRect, dayRect, type MonthData, monthSkin, type Target, WEEKS } from './skin.ts';

/** What there is to choose from. Days count from 1970-01-01. */
export interface DayChoice {
  readonly selected?: number;
  readonly min?: number;
  readonly max?: number;
  allows(day: number): boolean;
  choose(day: number): void;
}

const BUTTONS = [
  { word: 'previousYear', months: -12 },
  { word: 'previousMonth', months: -1 },
  { word: 'nextMonth', months: 1 },
  { word: 'nextYear', months: 12 },
] as const;

function createRow(cells: HTMLElement[]): HTMLElement {
  return Object.assign(create('div', '', ...cells), { role: 'row' });
}

/** A month of days, with the roles and keys of WAI-ARIA's date picker dialog. */
export class MonthGrid extends NcSkinned {
  readonly #language: Language = new Language(this, () => this.refresh());
  readonly #title = createNative('div', { id: 'title', ariaLive: 'polite' });
  readonly #buttons = BUTTONS.map(() => createNative('button'));
  readonly #weekdays = Array.from({ length: 7 }, () =>
    createNative('div', { role: 'columnheader' }),
  );
  readonly #cells = Array.from({ length: 7 * WEEKS }, () =>
    createNative('div', { role: 'gridcell' }),
  );
  #choice: DayChoice = { allows: () => false, choose() {} };
  /** The day that takes the focus. Its month is the one that shows. */
  #cursor = 0;
  #hovered: EventTarget | undefined;

  constructor() {
    super(monthSkin, Object.assign(create('div'), { role: 'dialog' }));
    adoptControlStyles(this);
    const weeks = Array.from({ length: WEEKS }, (_, i) => this.#cells.slice(7 * i, 7 * i + 7));
    const grid = create('div', '', ...[this.#weekdays, ...weeks].map(createRow));
    grid.role = 'grid';
    grid.setAttribute('aria-labelledby', 'title');
    for (const label of [this.#title, ...this.#weekdays]) label.style.cssText = TAPPED_CSS;
    for (const target of [...this.#buttons, ...this.#cells])
      target.style.cssText = `${TAPPED_CSS};cursor:pointer`;
    const { control } = this;
    control.append(this.#title, ...this.#buttons, grid);
    control.addEventListener('keydown', (event) => this.#onKey(event));
    control.addEventListener('click', ({ target }) => this.#press(target));
    control.addEventListener('focusin', () => this.requestUpdate());
    // A press leaves the focus where it is, unless it is on a button.
    control.addEventListener('mousedown', (event) => {
      if (!this.#buttons.includes(event.target as HTMLButtonElement)) event.preventDefault();
    });
    control.addEventListener('pointerover', ({ target }) => this.#hover(target!));
    control.addEventListener('pointerleave', () => this.#hover(undefined));
  }

  override get [SIZING](): SizingMode {
    return 'compressible';
  }

  get [TAKES_POINTER](): boolean {
    return true;
  }

  /** Shows the month of the chosen day, or of today. */
  offer(choice: DayChoice): void {
    const moved = choice.selected !== this.#choice.selected;
    this.#choice = choice;
    this.#hovered = undefined;
    if (moved || !this.matches(':focus-within')) this.#moveTo(choice.selected ?? currentDay());
    else this.#moveTo(this.#cursor);
  }

  override focus(options?: FocusOptions): void {
    // This brings its box up to date.
    super.focus(options);
    this.#cursorCell.focus(options);
  }

  /** Tells screen readers what it shows now, and has that drawn. */
  refresh(): void {
    const { words } = this.#language;
    const first = this.#firstDay;
    const today = currentDay();
    this.control.ariaLabel = words.chooseDate;
    const title = this.#format(this.#cursor, { month: 'long', year: 'numeric' });
    if (title !== this.#title.textContent) this.#title.textContent = title;
    BUTTONS.forEach(({ word, months }, i) => {
      this.#buttons[i].ariaLabel = words[word];
      this.#buttons[i].ariaDisabled = this.#canTurn(months) ? null : 'true';
    });
    this.#weekdays.forEach((header, i) => {
      header.textContent = this.#format(first + i, { weekday: 'long' });
    });
    this.#cells.forEach((cell, i) => {
      const day = first + i;
      Object.assign(cell, {
        tabIndex: day === this.#cursor ? 0 : -1,
        ariaLabel: this.#format(day, { dateStyle: 'full' }),
        ariaSelected: String(day === this.#choice.selected),
        ariaCurrent: day === today ? 'date' : null,
        ariaDisabled: this.#allows(day) ? null : 'true',
      });
    });
    this.requestUpdate();
  }

  /** Its own `draw` keeps the outline. */
  override [MEASURE](): Outline {
    return super[MEASURE]();
  }

  protected get skinData(): Data {
    const { width = 0, height = 0 } = this.boxSize;
    const first = this.#firstDay;
    const stateOf = (native: HTMLElement): Omit<Target, keyof Rect> => ({
      disabled: !!native.ariaDisabled,
      hovered: native === this.#hovered,
      focused: native.matches(':focus'),
    });
    const short = this.#weekdays.map((_, i) => this.#format(first + i, { weekday: 'short' }));
    return {
      title: this.#title.textContent,
      // Some languages abbreviate nothing.
      weekdays: short.some(({ length }) => length > 4)
        ? short.map((_, i) => this.#format(first + i, { weekday: 'narrow' }))
        : short,
      buttons: this.#buttons.map((button, i) => ({
        ...buttonRect(i, { width, height }),
        ...stateOf(button),
        months: BUTTONS[i].months,
      })),
      days: this.#cells.map((cell, i) => ({
        ...dayRect(i, { width, height }),
        ...stateOf(cell),
        label: localDigits(String(dateOf(first + i).getUTCDate()), this.#locale),
        selected: first + i === this.#choice.selected,
        today: !!cell.ariaCurrent,
        outside: monthStart(first + i) !== monthStart(this.#cursor),
      })),
    } satisfies MonthData;
  }

  protected override get solid(): boolean {
    return true;
  }

  protected override draw(context: DrawContext): Drawing {
    const size = this.subject;
    const place = (native: HTMLElement, rect: Rect): void =>
      placeNative(native, inDirection(rect, size.width, size.style));
    place(this.#title, { ...buttonRect(0, size), width: size.width });
    this.#buttons.forEach((button, i) => place(button, buttonRect(i, size)));
    this.#weekdays.forEach((header, i) => {
      const below = dayRect(i, size);
      place(header, { ...below, y: below.y - below.height });
    });
    this.#cells.forEach((cell, i) => place(cell, dayRect(i, size)));
    return super.draw(context);
  }

  get #locale(): string {
    return this.#language.locale ?? new Intl.DateTimeFormat().resolvedOptions().locale;
  }

  get #firstDay(): number {
    return weekStart(monthStart(this.#cursor), firstWeekdayOf(this.#locale));
  }

  get #cursorCell(): HTMLElement {
    return this.#cells[this.#cursor - this.#firstDay];
  }

  #format(day: number, options: Intl.DateTimeFormatOptions): string {
    return formatter(this.#locale, options).format(dateOf(day));
  }

  #withinLimits(day: number): number {
    return clamp(clamp(day, this.#choice.min, this.#choice.max), FIRST_DAY, LAST_DAY);
  }

  #allows(day: number): boolean {
    return day === this.#withinLimits(day) && this.#choice.allows(day);
  }

  #canTurn(months: number): boolean {
    const day = this.#withinLimits(addMonths(this.#cursor, months));
    return monthStart(day) !== monthStart(this.#cursor);
  }

  #moveTo(day: number): void {
    const follows = this.#cells.some((cell) => cell.matches(':focus'));
    this.#cursor = this.#withinLimits(day);
    this.refresh();
    if (follows) this.#cursorCell.focus({ preventScroll: true });
  }

  #hover(target: EventTarget | undefined): void {
    this.#hovered = target;
    this.requestUpdate();
  }

  #press(target: EventTarget | null): void {
    const button = BUTTONS[this.#buttons.indexOf(target as HTMLButtonElement)];
    const cell = this.#cells.indexOf(target as HTMLDivElement);
    if (button && this.#canTurn(button.months))
      this.#moveTo(addMonths(this.#cursor, button.months));
    if (cell >= 0 && this.#allows(this.#firstDay + cell))
      this.#choice.choose(this.#firstDay + cell);
  }

  #onKey(event: KeyboardEvent): void {
    const { key, target, shiftKey } = event;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const onDay = this.#cells.includes(target as HTMLDivElement);
    const step = arrowStep(event, this[NODE].style.direction);
    const day = dayAfterKey(event, this.#cursor, step, firstWeekdayOf(this.#locale));
    // Tab goes round.
    if (key === 'Tab' && onDay && !shiftKey) this.#buttons[0].focus();
    else if (key === 'Tab' && target === this.#buttons[0] && shiftKey) this.#cursorCell.focus();
    else if (onDay && (key === 'Enter' || key === ' ')) this.#press(target);
    else if (onDay && day !== undefined) this.#moveTo(day);
    else return;
    event.preventDefault();
  }
}
