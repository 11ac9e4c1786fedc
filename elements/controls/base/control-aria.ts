/** The attributes that name other elements by id, and the properties that hold those elements. */
const REFERENCES: Readonly<Record<string, string>> = {
  'aria-activedescendant': 'ariaActiveDescendantElement',
  'aria-controls': 'ariaControlsElements',
  'aria-describedby': 'ariaDescribedByElements',
  'aria-details': 'ariaDetailsElements',
  'aria-errormessage': 'ariaErrorMessageElements',
  'aria-flowto': 'ariaFlowToElements',
};

const STATES = `autocomplete braillelabel brailleroledescription checked colindex colspan current
  description disabled expanded haspopup invalid keyshortcuts level multiline orientation placeholder
  posinset pressed readonly required roledescription rowindex rowspan selected setsize valuemax
  valuemin valuenow valuetext`;

/**
 * What describes a control itself. `aria-label` and `aria-labelledby` go into its name, and those that
 * cover all that an element holds, such as `aria-hidden` and `aria-live`, work where they are.
 */
export const CONTROL_ARIA: readonly string[] = [
  ...STATES.split(/\s+/).map((name) => `aria-${name}`),
  ...Object.keys(REFERENCES),
];

/** Passes an author's ARIA from an element to the native control inside it, in place of the kit's. */
export class ControlAria {
  readonly #host: HTMLElement;
  readonly #control: HTMLElement;
  /** For each attribute that the author gives, what the control has without it. */
  readonly #covered = new Map<string, string | null>();
  #observer: MutationObserver | undefined;

  constructor(host: HTMLElement, control: HTMLElement) {
    this.#host = host;
    this.#control = control;
    host.addEventListener('focus', () => this.resolve());
    host.addEventListener('blur', () => this.stop());
  }

  /** Takes the author's value; `null` brings the kit's back. */
  give(name: string, value: string | null): void {
    const covered = this.#covered;
    if (!covered.has(name)) covered.set(name, this.#control.getAttribute(name));
    if (value !== null && name in REFERENCES) return this.resolve();
    const shown = value ?? covered.get(name) ?? null;
    if (value === null) covered.delete(name);
    if (shown === null) this.#control.removeAttribute(name);
    else this.#control.setAttribute(name, shown);
  }

  /** Keeps the kit's value for later if the author has given one, and returns whether that is so. */
  holdBack(name: string, value: string | null): boolean {
    if (this.#covered.has(name)) this.#covered.set(name, value);
    return this.#covered.has(name);
  }

  /** An id means nothing in another tree, so the control is given the elements themselves. */
  resolve(): void {
    const host = this.#host;
    const properties = [...this.#covered.keys()].flatMap((name) => REFERENCES[name] ?? []);
    for (const property of properties)
      Reflect.set(this.#control, property, Reflect.get(host, property));
    if (!properties.length || !host.matches(':focus-within')) return;
    // While it is in use, what it names can arrive late or be replaced, as a list's options are.
    this.#observer ??= new MutationObserver(() => this.resolve());
    const changes = { subtree: true, childList: true, attributeFilter: ['id'] };
    this.#observer.observe(host.getRootNode(), changes);
  }

  stop(): void {
    this.#observer?.disconnect();
  }
}
