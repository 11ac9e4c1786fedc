import { formFlag, live } from '../base/form-attributes.ts';
import { NcButton } from './button.ts';

/**
 * A button that stays pressed until it is pressed again. A form submits it as it does a checkbox.
 *
 * @tag nc-toggle-button
 * @fires {Event} input - The user has toggled it.
 * @fires {Event} change - The user has toggled it.
 * @cssstate checked - It is pressed.
 */
export class NcToggleButton extends NcButton {
  /** Whether it is pressed. The attribute is the default. */
  @live(formFlag) declare checked: boolean;

  #checked: boolean | undefined;

  /** @internal */
  readLive(): boolean {
    return this.#checked ?? this.hasAttribute('checked');
  }

  /** @internal */
  writeLive(checked: boolean | undefined): void {
    this.#checked = checked;
    this.sync();
    this.publishContent();
  }

  /** @internal */
  serializeLive(): string | null {
    return this.checked ? '' : null;
  }

  protected override get formValue(): string | null {
    return this.checked ? this.value || 'on' : null;
  }

  protected override get formState(): string | null {
    return this.#checked !== undefined ? String(this.checked) : null;
  }

  protected override get contentValue(): unknown {
    return this.checked;
  }

  protected override showContent(value: unknown): void {
    if (!!value !== this.checked) this.checked = !!value;
  }

  protected override reset(): void {
    this.#checked = undefined;
  }

  protected override restore(state?: string): void {
    this.checked = state !== 'false';
  }

  protected override clicked(): void {
    this.#checked = !this.checked;
    this.edited('input', 'change');
  }

  protected override sync(): void {
    this.control.ariaPressed = String(this.checked);
    this.setState('checked', this.checked);
    super.sync();
  }
}
