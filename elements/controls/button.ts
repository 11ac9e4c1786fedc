import type { Data } from '../../src/controls/components/definitions.ts';
import type { Arrangement } from '../../src/controls/layout/item.ts';
import { AFTER_LAYOUT, ARRANGED, ARRANGER, PLACES } from '../../src/controls/layout/protocols.ts';
import {
  BEFORE_LAYOUT,
  CHILD_STYLE,
  create,
  exactText,
  keyword,
  NODE,
  type SceneNode,
  Slots,
  type Style,
  text,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { formFlag, reflected } from '../base/form-attributes.ts';
import { ButtonContent } from './base/button-content.ts';
import { NcControl } from './base/control.ts';
import { submitBy } from './base/submission.ts';
import { buttonInk, buttonSkin, type Variant } from './skins/button.ts';

/**
 * A push button labelled by its text content, with any child elements in a row beside that. Its
 * compositions are given `label` and `variant`.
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
  #content: ButtonContent | undefined;

  constructor() {
    super(buttonSkin, create('button'));
    // A subclass may have something to do in `clicked`, whatever its type.
    if (new.target !== NcButton) this.#relayClicks();
  }

  /** @internal */
  override attributeRead(name: string, value: string | null): void {
    if (name === 'type') this.#relayClicks();
    super.attributeRead(name, value);
  }

  /** It is a layout only while it has icons, which keeps plain buttons cheap. */
  [BEFORE_LAYOUT](): void {
    if (!this.#content && (!this[NODE].children?.list.length || ARRANGER in this)) return;
    const content = (this.#content ??= new ButtonContent(this[NODE]));
    content.read(this.hasBuiltInLook);
    if (content.icons.size) Reflect.set(this, ARRANGER, content.arranger);
    else Reflect.deleteProperty(this, ARRANGER);
  }

  [PLACES](child: SceneNode): boolean {
    return this.#content?.icons.has(child) ?? true;
  }

  [ARRANGED](arrangement: Arrangement): void {
    this.#content?.arranged(arrangement);
    this.requestUpdate();
  }

  override [AFTER_LAYOUT](): boolean {
    const changed = super[AFTER_LAYOUT]();
    if (!this.#content) return changed;
    const { style, states } = this.subject;
    const ink = buttonInk(this.variant, style, states);
    const { icons, inks } = this.#content;
    return inks.update(new Map([...icons].map((icon) => [icon, ink]))) || changed;
  }

  [CHILD_STYLE](child: SceneNode): Partial<Style> | undefined {
    return this.#content?.inks.styleOf(child);
  }

  protected get skinData(): Data {
    const texts = this.#content?.icons.size ? this.#content.texts : undefined;
    return { label: this.ownText, variant: this.variant, texts };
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
