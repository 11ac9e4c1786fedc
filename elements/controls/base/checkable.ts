import type { Data } from '../../../src/controls/components/definitions.ts';
import { LEAST_WIDTH } from '../../../src/controls/layout/protocols.ts';
import { BASELINE, exactText, NODE, type Size, textStyleOf } from '../../../src/core/extension.ts';
import { formFlag, live, reflected } from '../../base/form-attributes.ts';
import type { ChoiceSkin } from '../skins/choice.ts';
import { NcControl } from './control.ts';
import { createNative } from './native-control.ts';

/**
 * The base of checkboxes and switches, which are labelled by their text content.
 *
 * @fires {Event} input - The user has toggled it.
 * @fires {Event} change - The user has toggled it.
 * @cssstate checked - It is checked.
 */
export abstract class NcCheckable extends NcControl<HTMLInputElement> {
  /** Whether it is checked. The attribute is the default. */
  @live(formFlag) declare checked: boolean;
  /** What a form submits while it is checked. */
  @reflected(exactText, 'on') declare value: string;
  /** It is invalid until it is checked. */
  @reflected(formFlag, false) declare required: boolean;

  /** The user or a script has set it; until then it follows its attribute. */
  #given = false;
  readonly #skin: ChoiceSkin;

  constructor(builtIn: ChoiceSkin, role: string | null) {
    super(builtIn, createNative('input', { type: 'checkbox', role }));
    this.control.addEventListener('keypress', ({ key }) => key === 'Enter' && this.submitForm());
    this.relayEdits();
    this.#skin = builtIn;
  }

  get [LEAST_WIDTH](): number | undefined {
    if (this.hasBuiltInLook) return this.#skin.leastWidth(this.ownText, textStyleOf(this[NODE]));
  }

  override [BASELINE](size: Size): number {
    if (!this.hasBuiltInLook) return super[BASELINE](size);
    return super[BASELINE](this.#skin.firstLine(this.ownText, textStyleOf(this[NODE]), size));
  }

  /** Its `checked` attribute, which a form's reset returns to. */
  get defaultChecked(): boolean {
    return this.hasAttribute('checked');
  }

  set defaultChecked(checked: boolean | null | undefined) {
    this.toggleAttribute('checked', !!checked);
  }

  /** @internal */
  readLive(): boolean {
    return this.control.checked;
  }

  /** @internal */
  writeLive(checked: boolean | undefined): void {
    this.#given = checked !== undefined;
    this.control.checked = checked ?? this.control.defaultChecked;
    this.sync();
    this.publishContent();
  }

  /** @internal */
  serializeLive(): string | null {
    return this.checked ? '' : null;
  }

  protected get skinData(): Data {
    return { label: this.ownText, value: this.value };
  }

  protected get formValue(): string | null {
    return this.checked ? this.value : null;
  }

  protected override get formState(): string | null {
    return this.#given ? String(this.checked) : null;
  }

  protected override get validator(): HTMLInputElement {
    return this.control;
  }

  protected override get ownName(): string {
    return this.ownText;
  }

  protected override get contentValue(): unknown {
    return this.checked;
  }

  protected override showContent(value: unknown): void {
    if (!!value !== this.checked) this.checked = !!value;
  }

  protected override mirror(name: string, value: string | null): void {
    super.mirror(name, value);
    if (!this.#given) this.reset();
  }

  protected reset(): void {
    this.#given = false;
    this.control.checked = this.control.defaultChecked;
  }

  protected override restore(state?: string): void {
    this.checked = state !== 'false';
  }

  protected override edited(...events: ('input' | 'change')[]): void {
    this.#given = true;
    super.edited(...events);
  }

  protected override sync(): void {
    this.setState('checked', this.checked);
    this.setState('indeterminate', this.control.indeterminate);
    super.sync();
  }
}
