import { exactText } from '../../../src/core/extension.ts';
import { live } from '../../base/form-attributes.ts';
import { NcControl } from './control.ts';

/**
 * The base of controls whose value is text, as that of `<input>` is.
 *
 * @fires {Event} input - The user is changing its value.
 * @fires {Event} change - The user has committed a new value.
 */
export abstract class NcValued<
  Control extends HTMLElement = HTMLElement,
> extends NcControl<Control> {
  /** Its value. The attribute is the default, which a form's reset returns to. */
  @live(exactText) declare value: string;

  /** What the user or a script last gave it; until then it follows its attribute. */
  #given: string | undefined;

  /** Its `value` attribute, which a form's reset returns to. */
  get defaultValue(): string {
    return this.getAttribute('value') ?? '';
  }

  set defaultValue(value: string | null | undefined) {
    if (value === null || value === undefined) this.removeAttribute('value');
    else this.setAttribute('value', value);
  }

  /** @internal */
  abstract readLive(): string;

  /** @internal */
  writeLive(value: string | undefined): void {
    this.#given = value;
    this.refreshValue();
    this.publishContent();
  }

  /** @internal */
  serializeLive(): string | null {
    return this.value === '' && !this.hasAttribute('value') ? null : this.value;
  }

  /** @internal */
  override attributeRead(name: string, value: string | null): void {
    if (name !== 'value' && name !== 'disabled') this.mirror(name, value);
    this.refreshValue();
  }

  protected get formValue(): string | null {
    return this.value;
  }

  protected override get formState(): string | null {
    return this.#given === undefined ? null : this.value;
  }

  protected override get contentValue(): unknown {
    return this.value;
  }

  /** Shows a value, or the nearest that it can. `null` is none at all. */
  protected abstract showValue(value: string | null): void;

  /** What the user has entered, where that can differ from `value`. */
  protected get entered(): string {
    return this.value;
  }

  /** Applies the value again, since limits and options can arrive after it. */
  protected refreshValue(): void {
    this.showValue(this.#given ?? this.getAttribute('value'));
    this.sync();
  }

  protected override showContent(value: unknown): void {
    if (String(value) === String(this.contentValue)) return;
    this.#given = String(value ?? '');
    this.refreshValue();
  }

  protected reset(): void {
    this.#given = undefined;
    this.refreshValue();
  }

  protected override edited(...events: ('input' | 'change')[]): void {
    this.#given = this.entered;
    super.edited(...events);
  }
}
