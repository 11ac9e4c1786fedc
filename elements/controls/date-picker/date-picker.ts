import { DAY, isoOf } from '../../../src/controls/days.ts';
import { addExtra, create, NODE, Slots } from '../../../src/core/extension.ts';
import type { NcElement } from '../../base/element.ts';
import { register } from '../../base/register.ts';
import { MonthGrid } from './month-grid.ts';
import { monthSkin } from './skin.ts';

/** Dates are written as in HTML. */
export interface DateField {
  readonly element: NcElement;
  /** A native date input with the field's limits, step and value. */
  native(): HTMLInputElement;
  choose(date: string): void;
  toggled(open: boolean): void;
}

/** The calendar that a date field opens: a popover in its shadow root, so the field keeps the focus. */
export class DatePicker {
  readonly #field: DateField;
  readonly #popover = document.createElement('nc-popover');
  readonly #grid: MonthGrid;

  constructor(field: DateField) {
    register({ [monthSkin.name]: MonthGrid });
    this.#field = field;
    this.#grid = document.createElement(monthSkin.name) as MonthGrid;
    const popover = Object.assign(this.#popover, { reference: field.element, padding: 8 });
    popover.append(this.#grid);
    popover.addEventListener('toggle', () => {
      field.toggled(popover.open);
    });
    // A press on its padding leaves the focus where it is.
    popover.addEventListener(
      'mousedown',
      (event) => event.target === popover && event.preventDefault(),
    );
    Slots.of(field.element).root.append(create('span', '', popover));
    addExtra(field.element[NODE], popover[NODE]);
  }

  get open(): boolean {
    return this.#popover.open;
  }

  show(): void {
    this.#popover.showPopover();
    this.follow();
    this.#grid.focus({ preventScroll: true });
  }

  hide(): void {
    this.#popover.hidePopover();
  }

  /** Call when the field's value or limits may have changed. */
  follow(): void {
    if (!this.open) return;
    const probe = this.#field.native().cloneNode() as HTMLInputElement;
    const dayOf = (date: string): number | undefined => {
      probe.value = date;
      return probe.value ? probe.valueAsNumber / DAY : undefined;
    };
    this.#grid.offer({
      selected: dayOf(this.#field.native().value),
      min: dayOf(probe.min),
      max: dayOf(probe.max),
      allows: (day) => dayOf(isoOf(day)) !== undefined && probe.validity.valid,
      choose: (day) => {
        this.hide();
        this.#field.choose(isoOf(day));
      },
    });
  }
}
