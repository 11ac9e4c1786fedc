import type { Data } from '../../src/controls/components/definitions.ts';
import { LEAST_WIDTH } from '../../src/controls/layout/protocols.ts';
import {
  BASELINE,
  BEFORE_LAYOUT,
  create,
  type DrawContext,
  type Drawing,
  exactText,
  flag,
  flatAncestors,
  MEASURE,
  NODE,
  type Outline,
  type Size,
  Slots,
  textStyleOf,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { CONTROL_ARIA, ControlAria } from './base/control-aria.ts';
import { EarlyEdits } from './base/early-edits.ts';
import { adoptControlStyles, createNative } from './base/native-control.ts';
import { NcSkinned } from './base/skinned.ts';
import type { NcRadioGroup } from './radio-group.ts';
import { radioSkin } from './skins/choice.ts';

/** Marks an `<nc-radio-group>`, whose class cannot be imported here without a cycle. */
export const RADIO_GROUP: unique symbol = Symbol.for('nc-elements.radio-group');

const member = { changed: (radio: NcRadio) => radio.group?.radioChanged(radio) };

/**
 * One choice in an `<nc-radio-group>`, labelled by its text content. Its compositions are given
 * `label` and `value`.
 *
 * @tag nc-radio
 * @attr {boolean} checked - It is the default, where its group has no `value` attribute.
 * @cssstate checked - It is the chosen one.
 * @cssstate disabled - It or its group is disabled.
 * @cssstate invalid - Its group is invalid.
 */
export class NcRadio extends NcSkinned<HTMLInputElement> {
  static override get observedAttributes(): string[] {
    return [...new Set([...super.observedAttributes, ...CONTROL_ARIA, 'checked'])];
  }

  /** The group's value while this is chosen. */
  @attribute(exactText, 'on', member) declare value: string;
  /** It cannot be chosen. */
  @attribute(flag, false, member) declare disabled: boolean;

  /** @internal */
  group: NcRadioGroup | undefined;

  /** The group has the value, so it fires the events. */
  readonly #edits = new EarlyEdits(this.control, (event) => event.stopImmediatePropagation());
  #aria: ControlAria | undefined;
  #shown = -1;
  /** It was checked while it had no group to tell. */
  #checksOnJoining = false;

  constructor() {
    super(radioSkin, createNative('input', { type: 'radio' }));
    adoptControlStyles(this);
    this.control.addEventListener('change', () => this.group?.choose(this));
  }

  get [LEAST_WIDTH](): number | undefined {
    if (this.hasBuiltInLook) return radioSkin.leastWidth(this.ownText, textStyleOf(this[NODE]));
  }

  override [BASELINE](size: Size): number {
    if (!this.hasBuiltInLook) return super[BASELINE](size);
    return super[BASELINE](radioSkin.firstLine(this.ownText, textStyleOf(this[NODE]), size));
  }

  /** Whether it is the chosen one. Setting it sets its group's `value`. */
  get checked(): boolean {
    return this.group
      ? this.control.checked
      : this.#checksOnJoining || this.hasAttribute('checked');
  }

  set checked(checked: boolean | null | undefined) {
    const on = !!flag.parse(checked);
    const { group } = this;
    this.#checksOnJoining = on && !group;
    if (group && (on || this.checked)) group.value = on ? this.value : '';
  }

  /** @internal */
  get native(): HTMLElement {
    return this.control;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'checked') this.group?.radioChanged(this);
    else if (CONTROL_ARIA.includes(name))
      (this.#aria ??= new ControlAria(this, this.control)).give(name, value);
    else super.attributeChangedCallback(name, old, value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#edits.start();
    this[BEFORE_LAYOUT]();
  }

  /** A slot can bring it into a group after it has been connected. */
  [BEFORE_LAYOUT](): void {
    const group = flatAncestors(this).find((up): up is NcRadioGroup => RADIO_GROUP in up);
    if (group === this.group) return;
    this.group?.removeRadio(this);
    this.group = group;
    group?.addRadio(this);
    if (this.#checksOnJoining) this.checked = true;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.group?.removeRadio(this);
    this.group = undefined;
    this.#aria?.stop();
    this.#edits.stop();
    this.show(false, this.disabled, false, true);
  }

  /** @internal */
  show(checked: boolean, disabled: boolean, invalid: boolean, tabStop: boolean): void {
    // Told the same again during a click, it must not uncheck its native radio.
    const shown = +checked | (+disabled << 1) | (+invalid << 2) | (+tabStop << 3);
    if (shown === this.#shown) return;
    this.#shown = shown;
    Object.assign(this.control, { checked, disabled, tabIndex: tabStop ? 0 : -1 });
    // A disabled input would swallow clicks that are meant for shapes over it.
    this.control.style.pointerEvents = disabled ? 'none' : '';
    for (const [state, on] of Object.entries({ checked, disabled, invalid }))
      this.setState(state, on);
  }

  protected get skinData(): Data {
    return { label: this.ownText, value: this.value };
  }

  protected override get defaultCursor(): string {
    return this.control.disabled ? 'not-allowed' : 'pointer';
  }

  protected override get solid(): boolean {
    return true;
  }

  protected override createControl(): HTMLElement {
    Slots.of(this).container.ariaHidden = 'true';
    const box = create('div', '', this.control);
    box.addEventListener('click', ({ target }) => target === box && this.control.click());
    return box;
  }

  /** Its own `draw` keeps the outline. */
  override [MEASURE](): Outline {
    return super[MEASURE]();
  }

  protected override draw(context: DrawContext): Drawing {
    if (!this.group) this[NODE].fault('group', 'has to be inside an <nc-radio-group>');
    this.control.ariaLabel = this.ariaLabel ?? this.ownText;
    if (this.#aria) context.afterFrame(() => this.#aria?.resolve());
    return super.draw(context);
  }
}
