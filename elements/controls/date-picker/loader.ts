import { messageOf, NODE } from '../../../src/core/extension.ts';
import type { DateField, DatePicker } from './date-picker.ts';

let Loaded: typeof DatePicker | undefined;

/** Stands for a field's calendar, whose code is fetched when one is first opened. */
export class LazyDatePicker {
  readonly #field: DateField;
  #picker: DatePicker | undefined;
  /** It is to open once its code has come. */
  #wanted = false;

  constructor(field: DateField) {
    this.#field = field;
    field.element.addEventListener('blur', () => (this.#wanted = false));
    field.element.addController({ hostDisconnected: () => this.hide() });
  }

  get open(): boolean {
    return this.#wanted || !!this.#picker?.open;
  }

  show(): void {
    this.#wanted = !Loaded;
    if (Loaded) return (this.#picker ??= new Loaded(this.#field)).show();
    import('./date-picker.ts').then(
      (module) => {
        Loaded = module.DatePicker;
        this.#field.element[NODE].clearFault('calendar');
        if (this.#wanted) this.show();
      },
      (error: unknown) => {
        this.#wanted = false;
        const message = `could not load its calendar: ${messageOf(error)}`;
        this.#field.element[NODE].fault('calendar', message);
      },
    );
  }

  hide(): void {
    this.#wanted = false;
    this.#picker?.hide();
  }

  follow(): void {
    this.#picker?.follow();
  }
}
