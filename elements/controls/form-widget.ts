import { type Presence, text } from '../../src/core/extension.ts';
import { formFlag, reflected } from '../base/form-attributes.ts';
import { ControlName } from './base/control-name.ts';
import { joinForm } from './base/join-form.ts';
import { submitImplicitly } from './base/submission.ts';
import { NcWidget } from './widget.ts';

/**
 * The base of widgets that take part in forms. A subclass gives its value and validity to `internals`.
 *
 * @example
 * class Agree extends NcFormWidget {
 *   render() {
 *     const agree = () => this.internals.setFormValue('yes');
 *     return html`<nc-button ?disabled=${this.isDisabled} @click=${agree}>I agree</nc-button>`;
 *   }
 * }
 *
 * @cssstate disabled - It is disabled, by itself or by a fieldset.
 */
export abstract class NcFormWidget extends NcWidget {
  static readonly formAssociated = true;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label', 'aria-labelledby', 'id'];
  }

  /** The name under which a form submits its value. */
  @reflected(text, '') declare name: string;
  /** Takes no input and no focus, and is not submitted. */
  @reflected(formFlag, false) declare disabled: boolean;

  readonly #name: ControlName = new ControlName(this, () => this.requestUpdate());
  #isDisabled = false;

  constructor() {
    super();
    // A label clicks the element itself.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.focus());
  }

  /** The form that it belongs to. Set it to a form's id to join one that it is not inside. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  set form(form: HTMLFormElement | string | null | undefined) {
    joinForm(this, form);
  }

  /** The `<label>` elements for it. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** As on `<input>`. */
  get validity(): ValidityState {
    return this.internals.validity;
  }

  /** As on `<input>`. */
  get validationMessage(): string {
    return this.internals.validationMessage;
  }

  /** As on `<input>`. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** As on `<input>`. */
  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  /** As on `<input>`. */
  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#name.forget();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'id' || name.startsWith('aria-label')) this.requestUpdate();
  }

  formDisabledCallback(disabled: boolean): void {
    this.#isDisabled = disabled;
    this.setState('disabled', disabled);
    this.requestUpdate();
  }

  /** Is called when a `reflected` or `live` attribute has been read. */
  attributeRead(): void {
    this.requestUpdate();
  }

  /** @internal An `<nc-label>` has come or gone. */
  refreshName(): void {
    this.requestUpdate();
  }

  protected override get presence(): Presence {
    return 'box';
  }

  /** Whether it is disabled, by itself or by a fieldset. */
  protected get isDisabled(): boolean {
    return this.#isDisabled;
  }

  /** What its labels or its ARIA call it, to pass on to the control in its template. */
  protected get accessibleName(): string {
    return this.#name.read('');
  }

  /** What Enter does in a field: presses the form's first submit button, or else submits it if that is its only field. */
  protected submitForm(): void {
    if (this.form) submitImplicitly(this, this.form, true);
  }
}
