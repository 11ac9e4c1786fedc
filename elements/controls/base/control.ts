import type { Definition } from '../../../src/controls/components/definitions.ts';
import {
  create,
  type DrawContext,
  type Drawing,
  fireNative,
  isTag,
  MEASURE,
  NODE,
  type Outline,
  parseOrFault,
  Slots,
  TAKES_POINTER,
  text,
  type ValueType,
} from '../../../src/core/extension.ts';
import { formFlag, reflected } from '../../base/form-attributes.ts';
import { listenEarly } from './early-edits.ts';
import { labelsOf } from './labels.ts';
import { adoptControlStyles } from './native-control.ts';
import { NcSkinned } from './skinned.ts';
import { submitImplicitly } from './submission.ts';

/** The state of a control that has nothing to restore. With no state at all, it would not hear of a restore. */
const NO_STATE = 'nc-elements:none';

const formId: ValueType<string> = {
  expected: 'the id of a form, or a form that has one',
  // A form's `id` property is its field of that name, if it has one.
  parse: (value) => text.parse(isTag(value, 'form') ? value.getAttribute('id') : value),
};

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
    return [...super.observedAttributes, 'aria-labelledby', 'id'];
  }

  /** The name under which a form submits its value. */
  @reflected(text, '') declare name: string;
  /** Takes no input and no focus, and is not submitted. */
  @reflected(formFlag, false) declare disabled: boolean;

  #labelObserver: MutationObserver | undefined;
  /** What its name was last worked out from. */
  #named: string | undefined;
  #customError = '';
  #checkedByUser = false;
  #hasNativeValue = false;
  #stopListening: (() => void) | undefined;

  constructor(builtIn: Definition<never> | undefined, control: Control) {
    super(builtIn, control);
    adoptControlStyles(this);
    this.addEventListener('invalid', () => this.#showValidity(true));
    this.addEventListener('focus', () => this.refreshName());
    this.addEventListener('click', (event) => this.#onClick(event), true);
    this.#keepClicks();
  }

  get [TAKES_POINTER](): boolean {
    return !this.drag;
  }

  /** The form that it belongs to. Set it to a form's id to join one that it is not inside. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  set form(form: HTMLFormElement | string | null | undefined) {
    const id = parseOrFault(this[NODE], 'form', formId, form);
    if (id) this.setAttribute('form', id);
    else this.removeAttribute('form');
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
    if (this.#hasNativeValue) this.sync();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopListening?.();
    this.#stopListening = this.#hasNativeValue
      ? listenEarly(this.control, (event) => this.#syncEarly(event))
      : undefined;
    this.sync();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#labelObserver?.disconnect();
    this.#stopListening?.();
    this.#named = this.#stopListening = undefined;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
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

  /** @internal Labels are outside the shadow root that the native control is in, so it is told. */
  refreshName(): void {
    const root = this.getRootNode() as Document;
    const referenced = this.getAttribute('aria-labelledby')
      ?.split(/\s+/)
      .flatMap((id) => root.getElementById?.(id) ?? []);
    const labels = referenced ?? labelsOf(this);
    this.#labelObserver?.disconnect();
    for (const label of labels) {
      this.#labelObserver ??= new MutationObserver(() => this.refreshName());
      this.#labelObserver.observe(label, { subtree: true, childList: true, characterData: true });
    }
    const fromLabels = labels
      .map((label) => label.textContent)
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim();
    this.setOnControl(
      'aria-label',
      (!referenced && this.ariaLabel) || fromLabels || this.ownName || null,
    );
  }

  /** What a form submits for it; `null` is nothing. */
  protected abstract get formValue(): string | null;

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

  protected disabledChanged(disabled: boolean): void {
    this.control.toggleAttribute('disabled', disabled);
  }

  /** What a click on its label does. */
  protected activate(): void {
    this.control.click();
    // A listener may have cancelled it.
    if (this.#hasNativeValue) this.sync();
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
    this.internals.setFormValue(this.formValue, (forgets ? null : this.formState) ?? NO_STATE);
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
    if (this.form) submitImplicitly(this, this.form);
  }

  /** Follows a native control's edits. Its `input` leaves the shadow root by itself. */
  protected relayEdits(native: HTMLElement = this.control): void {
    this.#hasNativeValue ||= native === this.control;
    native.addEventListener('input', () => this.edited());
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
    const key = [this.ownName, this.id, this.ariaLabel, this.getAttribute('aria-labelledby')].join(
      '\n',
    );
    if (!this.isConnected || key === this.#named) return;
    const first = this.#named === undefined;
    this.#named = key;
    this.refreshName();
    if (first && !this.validity.valid) this.sync();
  }

  /** A checkbox is toggled before its click, and toggled back with no event if that is cancelled. */
  #syncEarly({ type }: Event): void {
    if (type === 'input') return this.edited();
    if (!this.control.matches('[type=checkbox]')) return;
    this.sync();
    setTimeout(() => this.sync());
  }

  #showValidity(checked: boolean): void {
    this.#checkedByUser ||= checked;
    const invalid = this.#checkedByUser && !this.validity.valid;
    this.setState('invalid', invalid);
    this.setOnControl('aria-invalid', invalid ? 'true' : null);
  }

  /** Chromium forgets a press when an element's `textContent` is set before the release. */
  #keepClicks(): void {
    let pressedWith: Node | null | undefined;
    this.addEventListener('pointerdown', ({ button, pointerType, target }) => {
      pressedWith =
        button || pointerType === 'touch' || target !== this ? undefined : this.firstChild;
    });
    this.addEventListener('click', () => (pressedWith = undefined));
    this.addEventListener('pointerleave', () => (pressedWith = undefined));
    this.addEventListener('pointerup', () => {
      if (pressedWith === undefined || pressedWith === this.firstChild) return;
      setTimeout(() => pressedWith !== undefined && this.activate());
    });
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
