import type { Data, Definition } from '../../../src/controls/components/definitions.ts';
import { type Field, TextEditor } from '../../../src/controls/text-editor.ts';
import {
  count,
  exactText,
  LIVE_ATTRIBUTES,
  NODE,
  type Rect,
  size,
  SIZING,
  type SizingMode,
  text,
} from '../../../src/core/extension.ts';
import { attribute } from '../../base/attribute.ts';
import { formFlag, reflected } from '../../base/form-attributes.ts';
import { NcValued } from '../base/valued.ts';
import { sidePadding } from '../skins/common.ts';

const GLOBAL_HINTS = ['inputmode', 'enterkeyhint', 'autocapitalize', 'autocorrect', 'spellcheck'];

/** The base of text fields. Its compositions draw only what is behind the text. */
export abstract class NcTextField<Control extends Field = Field> extends NcValued<Control> {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...GLOBAL_HINTS];
  }

  /** Shown while it is empty. */
  @reflected(exactText, '') declare placeholder: string;
  /** It is invalid while it is empty. */
  @reflected(formFlag, false) declare required: boolean;
  /** Its text can be selected but not changed. */
  @reflected(formFlag, false) declare readOnly: boolean;
  /** The fewest characters that are valid. */
  @reflected(count) declare minLength: number | undefined;
  /** The most characters that can be entered. */
  @reflected(count) declare maxLength: number | undefined;
  /** What the browser may fill in, as on `<input>`. */
  @reflected(text, '') declare autocomplete: string;
  /** Room after its text, in px, for something that you draw there. */
  @attribute(size) declare paddingEnd: number | undefined;

  /** The author's `role`, which has moved to the native field. */
  #role: string | null = null;

  override get [SIZING](): SizingMode {
    return 'compressible';
  }

  constructor(builtIn: Definition<never>, field: Control, paddingY: number) {
    super(builtIn, field);
    this.relayEdits();
    const area = (): Rect => {
      const { width, height, style } = this.subject;
      return {
        x: style.direction === 'rtl' ? this.endPadding : sidePadding(style),
        y: paddingY,
        width: Math.max(1, width - sidePadding(style) - this.endPadding),
        height: Math.max(1, height - 2 * paddingY),
      };
    };
    this.addController(new TextEditor(this[NODE], field, area));
    // The padding is outside the native field.
    this.addEventListener('mousedown', (event) => {
      if (event.composedPath()[0] !== field.parentNode) return;
      event.preventDefault();
      field.focus();
    });
  }

  /** What screen readers call it, such as `combobox`. */
  override get role(): string | null {
    return this.#role;
  }

  override set role(role: string | null | undefined) {
    if (role === null || role === undefined) this.removeAttribute('role');
    else this.setAttribute('role', role);
  }

  /** As on `<input>`. */
  get selectionStart(): number {
    return this.control.selectionStart!;
  }

  set selectionStart(start: number) {
    this.control.selectionStart = start;
  }

  /** As on `<input>`. */
  get selectionEnd(): number {
    return this.control.selectionEnd!;
  }

  set selectionEnd(end: number) {
    this.control.selectionEnd = end;
  }

  /** As on `<input>`. */
  get selectionDirection(): 'forward' | 'backward' | 'none' {
    return this.control.selectionDirection!;
  }

  set selectionDirection(direction: 'forward' | 'backward' | 'none') {
    this.control.selectionDirection = direction;
  }

  /** As on `<input>`. */
  setRangeText(
    replacement: string,
    start = this.selectionStart,
    end = this.selectionEnd,
    mode?: SelectionMode,
  ): void {
    this.control.setRangeText(replacement, start, end, mode);
    this.writeLive(this.entered);
  }

  /** As on `<input>`. */
  select(): void {
    this.control.select();
  }

  /** As on `<input>`. */
  setSelectionRange(start: number, end: number, direction?: 'forward' | 'backward' | 'none'): void {
    this.control.setSelectionRange(start, end, direction);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (GLOBAL_HINTS.includes(name)) this.mirror(name, value);
    else if (name !== 'role') super.attributeChangedCallback(name, old, value);
    else if (value !== null) {
      // Left here, it would make a second node of that role around the field.
      super.removeAttribute('role');
      this.giveAria('role', (this.#role = value));
    }
  }

  override getAttribute(name: string): string | null {
    return name === 'role' ? this.#role : super.getAttribute(name);
  }

  override hasAttribute(name: string): boolean {
    return name === 'role' ? this.#role !== null : super.hasAttribute(name);
  }

  override removeAttribute(name: string): void {
    if (name === 'role') this.giveAria('role', (this.#role = null));
    else super.removeAttribute(name);
  }

  override [LIVE_ATTRIBUTES](): Map<string, string> {
    const attributes = super[LIVE_ATTRIBUTES]();
    return this.#role === null ? attributes : attributes.set('role', this.#role);
  }

  /** @internal */
  readLive(): string {
    return this.control.value;
  }

  protected get skinData(): Data {
    return {};
  }

  /** The room between its text and its end, in px. */
  protected get endPadding(): number {
    return this.paddingEnd ?? sidePadding(this[NODE].style);
  }

  protected override get entered(): string {
    return this.control.value;
  }

  protected override get validator(): Pick<Field, 'validity' | 'validationMessage'> {
    return this.control;
  }

  protected override get defaultCursor(): string {
    return this.hasState('disabled') ? 'not-allowed' : 'text';
  }

  protected showValue(value: string | null): void {
    // Setting even the same text would clear the undo history.
    if (this.control.value !== (value ?? '')) this.control.value = value ?? '';
  }

  protected override activate(): void {
    this.focus();
  }
}
