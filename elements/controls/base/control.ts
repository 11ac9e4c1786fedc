import type { Definition } from '../../../src/controls/components/definitions.ts';
import {
  create,
  type DrawContext,
  type Drawing,
  fireNative,
  MEASURE,
  type Outline,
  Slots,
  TAKES_POINTER,
  text,
} from '../../../src/core/extension.ts';
import { formFlag, reflected } from '../../base/form-attributes.ts';
import { CONTROL_ARIA, ControlAria } from './control-aria.ts';
import { ControlName } from './control-name.ts';
import { EarlyEdits } from './early-edits.ts';
import { joinForm } from './join-form.ts';
import { keepClicks } from './keep-clicks.ts';
import { adoptControlStyles } from './native-control.ts';
import { NcSkinned } from './skinned.ts';
import { isField, submitImplicitly } from './submission.ts';

/** The state of a control that has nothing to restore. With no state at all, it would not hear of a restore. */
const NO_STATE = 'nc-elements:none';

/**
 * The base of controls that take part in forms, as native ones do.
 *
 * @cssstate disabled - It is disabled, by itself or by a fieldset.
 * @cssstate invalid - The user has left it invalid, or tried to submit it so.
 */
export abstract class NcControl<
  Control extends HTMLElement = HTMLElement,
> extends NcSkinned<Control> {
  static readonly formAssociated = true;

  static override get observedAttributes(): string[] {
    return [...new Set([...super.observedAttributes, ...CONTROL_ARIA, 'aria-labelledby', 'id'])];
  }

  /** The name under which a form submits its value. */
  @reflected(text, '') declare name: string;
  /** Takes no input and no focus, and is not submitted. */
  @reflected(formFlag, false) declare disabled: boolean;

  readonly #name: ControlName = new ControlName(this, () => this.refreshName());
  #aria: ControlAria | undefined;
  /** Only where its value is that of its native control. */
  #earlyEdits: EarlyEdits | undefined;
  #customError = '';
  #checkedByUser = false;

  constructor(builtIn: Definition<never> | undefined, control: Control) {
    super(builtIn, control);
    adoptControlStyles(this);
    this.addEventListener('invalid', () => this.#showValidity(true));
    this.addEventListener('focus', () => this.refreshName());
    this.addEventListener('click', (event) => this.#onClick(event), true);
    keepClicks(this, () => this.activate());
  }

  get [TAKES_POINTER](): boolean {
    return !this.drag;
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

  /** As on `<input>`. */
  setCustomValidity(message: string): void {
    this.#customError = message;
    this.sync();
  }

  override click(): void {
    super.click();
    // A listener may have cancelled it.
    if (this.#earlyEdits) this.sync();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#earlyEdits?.start();
    this.sync();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#name.forget();
    this.#aria?.stop();
    this.#earlyEdits?.stop();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (CONTROL_ARIA.includes(name)) this.giveAria(name, value);
    else super.attributeChangedCallback(name, old, value);
    if (name === 'id' || name.startsWith('aria-label')) this.requestUpdate();
  }

  formDisabledCallback(disabled: boolean): void {
    this.setState('disabled', disabled);
    this.disabledChanged(disabled);
    this.sync();
  }

  formResetCallback(): void {
    this.#checkedByUser = false;
    this.reset();
    this.sync();
    this.publishContent();
  }

  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string' && state !== NO_STATE) this.restore(state);
    // Chromium has also put back the form value that it kept.
    this.sync();
  }

  /** @internal */
  attributeRead(name: string, value: string | null): void {
    if (name !== 'disabled') this.mirror(name, value);
    this.sync();
  }

  /** @internal */
  refreshName(): void {
    this.setOnControl('aria-label', this.#name.read(this.ownName) || null);
  }

  /** @internal Puts an author's `role` or ARIA attribute on the native control. */
  giveAria(name: string, value: string | null): void {
    (this.#aria ??= new ControlAria(this, this.control)).give(name, value);
    // What it names may be parsed after it.
    if (value !== null) this.requestUpdate();
  }

  /** What a form submits for it; `null` is nothing. */
  protected abstract get formValue(): string | null;

  /** What a form submits in place of that, for a control with several values. */
  protected get formEntries(): FormData | undefined {
    return undefined;
  }

  /** What the browser keeps for it, to give to `restore`; `null` is nothing. */
  protected get formState(): string | null {
    return this.formValue;
  }

  /** Goes back to the value of its attribute. */
  protected abstract reset(): void;

  /** Takes the value that the browser kept for it, as after going back to the page. */
  protected restore(formValue: string): void {
    Object.assign(this, { value: formValue });
  }

  /** The native input whose validity is its own. */
  protected get validator(): Pick<HTMLInputElement, 'validity' | 'validationMessage'> | undefined {
    return undefined;
  }

  /** Where the browser puts the focus and the message when it is invalid. */
  protected get validationAnchor(): HTMLElement | undefined {
    return this.control;
  }

  /** Its name where nothing labels it. */
  protected get ownName(): string {
    return '';
  }

  protected override get defaultCursor(): string {
    return this.hasState('disabled') ? 'not-allowed' : 'pointer';
  }

  protected override get solid(): boolean {
    return true;
  }

  /** Passes an attribute on to the native control. */
  protected mirror(name: string, value: string | null): void {
    this.setOnControl(name, value);
  }

  protected override setOnControl(name: string, value: string | null | undefined): void {
    if (!this.#aria?.holdBack(name, value ?? null)) super.setOnControl(name, value);
  }

  protected disabledChanged(disabled: boolean): void {
    this.control.toggleAttribute('disabled', disabled);
  }

  /** What a click on its label does. */
  protected activate(): void {
    this.control.click();
    // A listener may have cancelled it.
    if (this.#earlyEdits) this.sync();
  }

  /** Tells the form of its value at once, and has it drawn. */
  protected sync(): void {
    // Under jsdom and happy-dom, it can join a form only with `nc-elements/testing`.
    if (!this.internals.setFormValue) return;
    const { validator } = this;
    const flags: Record<string, boolean> = {};
    for (const name in validator?.validity)
      flags[name] = validator.validity[name as keyof ValidityState];
    const message = this.#customError || validator?.validationMessage;
    const anchor = this.validationAnchor;
    const reachable = anchor?.isConnected ? anchor : undefined;
    const forgets = /^off$/i.test(
      this.getAttribute('autocomplete') ?? this.form?.getAttribute('autocomplete') ?? '',
    );
    this.internals.setFormValue(
      this.formEntries ?? this.formValue,
      (forgets ? null : this.formState) ?? NO_STATE,
    );
    this.internals.setValidity(
      message ? { ...flags, customError: !!this.#customError } : {},
      message,
      reachable,
    );
    this.#showValidity(false);
    this.requestUpdate();
  }

  /** Call when the user has changed its value, with the events to fire for that. */
  protected edited(...events: ('input' | 'change')[]): void {
    this.#checkedByUser ||= events.includes('change');
    this.sync();
    this.publishContent();
    for (const type of events) fireNative(this, type);
  }

  /** What Enter does in a field: presses the form's first submit button, or else submits it if that is its only field. */
  protected submitForm(): void {
    if (this.form) submitImplicitly(this, this.form, isField(this));
  }

  /** Follows a native control's edits. Its `input` leaves the shadow root by itself. */
  protected relayEdits(native: HTMLElement = this.control): void {
    const edited = (): void => this.edited();
    if (native !== this.control) native.addEventListener('input', edited);
    else this.#earlyEdits ??= new EarlyEdits(native, edited, () => this.sync());
    native.addEventListener('change', () => this.edited('change'));
  }

  protected override createControl(): HTMLElement {
    // Its text is already the native control's name.
    Slots.of(this).container.ariaHidden = 'true';
    return create('div', '', this.control);
  }

  /** Its own `draw` keeps the outline. */
  override [MEASURE](): Outline {
    return super[MEASURE]();
  }

  protected override draw(context: DrawContext): Drawing {
    context.afterFrame(() => this.#afterFrame());
    return super.draw(context);
  }

  /** By now labels that follow it have been parsed, and the native control is in its box. */
  #afterFrame(): void {
    if (!this.isConnected) return;
    this.#aria?.resolve();
    const first = !this.#name.known;
    if (this.#name.isStale(this.ownName)) this.refreshName();
    if (first && !this.validity.valid) this.sync();
  }

  #showValidity(checked: boolean): void {
    this.#checkedByUser ||= checked;
    const invalid = this.#checkedByUser && !this.validity.valid;
    this.setState('invalid', invalid);
    this.setOnControl('aria-invalid', invalid ? 'true' : null);
  }

  /** A label, or a click passed on by the canvas, reaches the element but not the native control. */
  #onClick(event: Event): void {
    const [first] = event.composedPath();
    if (this.hasState('disabled')) return event.stopImmediatePropagation();
    const missed = first === this.control.parentNode && this.control.matches('[type=checkbox]');
    if (first !== this && !missed) return;
    event.stopImmediatePropagation();
    this.activate();
  }
}
