import type { Data } from '../../src/controls/components/definitions.ts';
import { create, exactText, keyword, Slots, text } from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { formFlag, reflected } from '../base/form-attributes.ts';
import { NcControl } from './base/control.ts';
import { submitBy } from './base/submission.ts';
import { buttonSkin, type Variant } from './skins/button.ts';

/**
 * A push button labelled by its text content. Its compositions are given `label` and `variant`.
 *
 * @tag nc-button
 */
export class NcButton extends NcControl<HTMLButtonElement> {
  /** How prominent it is. */
  @attribute(keyword('default', 'primary', 'danger', 'text'), 'default') declare variant: Variant;
  /** What it does to its form. */
  @reflected(keyword('button', 'submit', 'reset'), 'button') declare type:
    'button' | 'submit' | 'reset';
  /** What its form submits under its name, when it is the button used. */
  @reflected(exactText, '') declare value: string;
  /** Where it sends its form, in place of the form's `action`. */
  @reflected(text, '') declare formAction: string;
  /** How it encodes its form, in place of the form's `enctype`. */
  @reflected(text, '') declare formEnctype: string;
  /** How it sends its form, in place of the form's `method`. */
  @reflected(text, '') declare formMethod: string;
  /** It submits its form even while that is invalid. */
  @reflected(formFlag, false) declare formNoValidate: boolean;
  /** Where the answer is shown, in place of the form's `target`. */
  @reflected(text, '') declare formTarget: string;

  #submitting = false;

  constructor() {
    super(buttonSkin, create('button'));
    if (this.clicked !== NcButton.prototype.clicked) this.#relayClicks();
  }

  /** @internal */
  override attributeRead(name: string, value: string | null): void {
    if (name === 'type') this.#relayClicks();
    super.attributeRead(name, value);
  }

  protected get skinData(): Data {
    return { label: this.ownText, variant: this.variant };
  }

  protected get formValue(): string | null {
    return this.#submitting ? this.value : null;
  }

  protected override get solid(): boolean {
    return this.variant === 'text';
  }

  protected reset(): void {}

  protected override restore(): void {}

  protected override mirror(): void {}

  protected clicked(): void {
    if (this.type === 'reset') this.form?.reset();
    if (this.type !== 'submit') return;
    this.#setSubmitting(true);
    if (this.form) submitBy(this, this.form);
    this.#setSubmitting(false);
  }

  protected override createControl(): HTMLElement {
    return this.control;
  }

  /**
   * A form of its own tells it when a click has run its course with nothing preventing it. Forms are
   * slow to make, so a button that has nothing to do then has none.
   */
  #relayClicks(): void {
    if (this.control.hasAttribute('form')) return;
    const relay = create('form', 'relay');
    relay.hidden = true;
    relay.addEventListener('submit', (event) => {
      event.preventDefault();
      this.clicked();
    });
    this.control.setAttribute('form', relay.id);
    Slots.of(this).root.append(relay);
  }

  #setSubmitting(submitting: boolean): void {
    this.#submitting = submitting;
    this.sync();
  }
}
