import { nodeOf } from '../../src/core/extension.ts';

interface Host extends HTMLElement {
  formDisabledCallback?(disabled: boolean): void;
  formResetCallback?(): void;
}

const all = new WeakMap<Element, Internals>();

/** The part of `ElementInternals` that the kit uses. Neither DOM lets a custom element join a form. */
class Internals {
  readonly states = new Set<string>();
  readonly host: Host;
  value: string | null = null;
  validity: Partial<ValidityState> = { valid: true };
  validationMessage = '';
  #disabled = false;

  constructor(host: Host) {
    this.host = host;
    all.set(host, this);
  }

  get form(): HTMLFormElement | null {
    const id = this.host.getAttribute('form');
    return id
      ? (this.host.ownerDocument.getElementById(id) as HTMLFormElement | null)
      : this.host.closest('form');
  }

  /** With a `length`, it would have `getByLabelText` find the host as well as its native control. */
  get labels(): Set<HTMLLabelElement> {
    const { host } = this;
    const labels = (host.getRootNode() as ParentNode).querySelectorAll('label');
    return new Set(
      [...labels].filter((label) =>
        label.htmlFor ? label.htmlFor === host.id : label.contains(host),
      ),
    );
  }

  get willValidate(): boolean {
    return !this.#disabled;
  }

  setFormValue(value: string | null): void {
    this.value = value;
    // A control calls this as it is connected, and whenever `disabled` changes.
    this.followDisabled();
  }

  setValidity(flags: ValidityStateFlags, message = ''): void {
    this.validity = { ...flags, valid: !message };
    this.validationMessage = message;
  }

  checkValidity(): boolean {
    if (this.validity.valid || !this.willValidate) return true;
    this.host.dispatchEvent(new Event('invalid', { cancelable: true }));
    return false;
  }

  reportValidity(): boolean {
    return this.checkValidity();
  }

  followDisabled(): void {
    const disabled =
      this.host.hasAttribute('disabled') || !!this.host.closest('fieldset[disabled]');
    if (disabled === this.#disabled) return;
    this.#disabled = disabled;
    this.host.formDisabledCallback?.(disabled);
  }
}

function controlsIn(root: ParentNode): Internals[] {
  return [...root.querySelectorAll('*')].flatMap((element) =>
    'formResetCallback' in element ? (all.get(element) ?? []) : [],
  );
}

const controlsOf = (form: Element): Internals[] =>
  controlsIn(form.getRootNode() as ParentNode).filter((control) => control.form === form);

const areValid = (form: Element): boolean =>
  controlsOf(form)
    .map((control) => control.checkValidity())
    .every(Boolean);

export function installForms(): void {
  const { attachInternals } = HTMLElement.prototype;
  HTMLElement.prototype.attachInternals = function (this: HTMLElement) {
    if (attachInternals && !nodeOf(this)) return attachInternals.call(this);
    return new Internals(this) as object as ElementInternals;
  };

  globalThis.FormData = new Proxy(FormData, {
    construct(Native, [form, ...rest]: ConstructorParameters<typeof FormData>) {
      const data = new Native(form, ...rest);
      for (const { host, value, willValidate } of form ? controlsOf(form) : []) {
        const name = host.getAttribute('name');
        if (name && value !== null && willValidate) data.append(name, value);
      }
      return data;
    },
  });

  const onSubmit = (event: SubmitEvent): void => {
    const form = event.target as HTMLFormElement;
    if (form.noValidate || event.submitter?.hasAttribute('formnovalidate') || areValid(form))
      return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  document.addEventListener('submit', onSubmit, true);
  document.addEventListener('reset', ({ target, defaultPrevented }) => {
    if (!defaultPrevented)
      for (const { host } of controlsOf(target as Element)) host.formResetCallback!();
  });
  new MutationObserver((records) => {
    for (const { target } of records)
      controlsIn(target as Element).forEach((control) => control.followDisabled());
  }).observe(document, { subtree: true, attributeFilter: ['disabled'], attributes: true });
}
