import {
  adoptStyles,
  box,
  create,
  type DrawContext,
  type Drawing,
  fireNative,
  GEOMETRY,
  NODE,
  outlineBounds,
  overlaps,
  type Point,
  readTextContent,
  Slots,
  stageOf,
  type TextBlock,
  whileStaged,
} from '../../../src/core/extension.ts';
import { plainTextOf, snapshot, writeText } from '../../../src/editor/text-content.ts';
import { FIELD_STYLES, fieldCss } from '../../../src/editor/text-field.ts';
import { EDITOR_CHANGED, type InPlaceEditor } from '../../core/text-editor.ts';
import type { NcText } from '../../core/text.ts';
import { isEditable } from './editable.ts';
import { editSelectionByKey, listenForStart, transformerOf } from './triggers.ts';

/** One edit, from its start to its commit or cancel. */
interface Session {
  readonly field: HTMLTextAreaElement;
  readonly before: string;
  readonly restore: () => void;
  /** What had the focus, and gets it back when a key ends the edit. */
  readonly opener: HTMLElement | null;
  /** The element's text when the field last agreed with it. */
  content: string;
}

/** Edits an `<nc-text>` through a transparent text area over its letters. */
export class InPlace implements InPlaceEditor {
  enabled = false;
  readonly #text: NcText;
  #session: Session | undefined;
  #css = '';

  constructor(text: NcText) {
    this.#text = text;
    adoptStyles(Slots.of(text).root, FIELD_STYLES);
    listenForStart(text, this);
    whileStaged(text[NODE], (stage) => {
      editSelectionByKey(stage);
      return () => this.#commitSoon();
    });
  }

  get editing(): boolean {
    return !!this.#session;
  }

  get draft(): string | undefined {
    if (!this.#session) return;
    this.#followContent(this.#session);
    // The newline keeps an empty last line, for the caret.
    return `${this.#session.field.value}\n`;
  }

  refresh(): void {
    const enabled = isEditable(this.#text);
    if (enabled === this.enabled) return;
    this.enabled = enabled;
    if (!enabled) this.#commitSoon();
    this.#text[EDITOR_CHANGED]();
    this.#text[NODE].mark(GEOMETRY);
  }

  decorate(drawing: Drawing, block: TextBlock, context: DrawContext): Drawing {
    const text = this.#text;
    const wraps = typeof (text[NODE].assignedSize ?? text).width === 'number';
    if (this.#session) this.#css = fieldCss(block, context.style, text.align, wraps);
    context.afterFrame(() => this.#updateBox());
    if (!this.#session) return drawing;
    // A press beside a short line places the caret too.
    const bounds = outlineBounds(drawing.outline);
    const contains = ({ x, y }: Point): boolean => overlaps(bounds, box(x, y, x, y));
    const area = { kind: 'batch', bounds, contains, render() {} } as const;
    return { ...drawing, primitives: [...drawing.primitives, area] };
  }

  focus(options?: FocusOptions): void {
    this.#updateBox();
    (this.#session?.field ?? this.#control)?.focus(options);
  }

  start(): void {
    const text = this.#text;
    const stage = stageOf(text);
    if (!this.enabled || this.#session || !stage) return;
    const field = create('textarea', 'editor');
    field.value = plainTextOf(text, text.whiteSpace);
    field.ariaLabel = text.ariaLabel ?? field.value;
    field.spellcheck = text.hasAttribute('spellcheck') && text.spellcheck;
    field.enterKeyHint = this.#keepsNewlines ? 'enter' : 'done';
    const session = {
      field,
      before: field.value,
      restore: snapshot(text),
      opener: focusedIn(text.ownerDocument),
      content: readTextContent(text),
    };
    this.#setSession(session);
    stage.updateBoxes();
    this.#control?.append(field);
    this.#updateBox();
    field.select();
    field.focus({ preventScroll: true });
    // It is hidden or inert.
    if (text.shadowRoot!.activeElement !== field) return this.#end(session, 'commit');
    this.#listen(session);
  }

  /** The element that fills the text's real box, once it has one. */
  get #control(): HTMLElement | null {
    return Slots.of(this.#text).container.parentElement;
  }

  get #keepsNewlines(): boolean {
    return this.#text.whiteSpace !== 'normal';
  }

  #setSession(session: Session | undefined): void {
    const node = this.#text[NODE];
    this.#session = session;
    node.setState('editing', !!session);
    node.focusRing = !!session;
    node.mark(GEOMETRY);
  }

  #listen(session: Session): void {
    const { field } = session;
    const text = this.#text;
    // The field's own event goes on from here, as the element's.
    field.addEventListener('input', () => {
      writeText(text, field.value, text.whiteSpace);
      session.content = readTextContent(text);
      text[NODE].mark(GEOMETRY);
    });
    field.addEventListener('keydown', (event) => this.#onKey(session, event));
    field.addEventListener('blur', () => {
      // Going to another window leaves the field the active element.
      if (text.shadowRoot!.activeElement !== field) this.#end(session, 'commit');
    });
    // A label or a link around it would act on a click that only places the caret.
    field.addEventListener('click', (event) => {
      event.preventDefault();
      event.stopPropagation();
    });
  }

  #onKey(session: Session, event: KeyboardEvent): void {
    // Safari ends a composition before it tells of the key that did so.
    if (event.isComposing || event.keyCode === 229 || event.defaultPrevented) return;
    const { key, ctrlKey, metaKey, shiftKey } = event;
    const commits = key === 'Enter' && (ctrlKey || metaKey || !(shiftKey || this.#keepsNewlines));
    if (!commits && key !== 'Escape') return;
    event.preventDefault();
    this.#end(session, commits ? 'commit' : 'cancel', true);
  }

  /** The app can put other text in its place, as when it limits the length. */
  #followContent(session: Session): void {
    const content = readTextContent(this.#text);
    if (content === session.content) return;
    session.content = content;
    const { field } = session;
    const { selectionStart, selectionEnd } = field;
    field.value = plainTextOf(this.#text, this.#text.whiteSpace);
    field.setSelectionRange(selectionStart, selectionEnd);
  }

  /** For the middle of an update, in which no event can be fired. */
  #commitSoon(): void {
    const session = this.#session;
    if (session) queueMicrotask(() => this.#end(session, 'commit'));
  }

  #end(session: Session, outcome: 'commit' | 'cancel', returnFocus = false): void {
    if (session !== this.#session) return;
    const text = this.#text;
    const { field, before, restore, opener } = session;
    this.#followContent(session);
    const changed = field.value !== before;
    this.#setSession(undefined);
    this.#updateBox();
    if (returnFocus) {
      if (this.#control!.tabIndex < 0) opener?.focus({ preventScroll: true });
      else this.#control!.focus({ preventScroll: true });
      text[NODE].focusRing = text.shadowRoot!.activeElement === this.#control;
    }
    // The browser can be in the middle of removing it, with all around it.
    queueMicrotask(() => field.remove());
    if (!changed || outcome === 'cancel') restore();
    if (!changed) return;
    if (outcome === 'cancel') return fireNative(text, 'input');
    const [redo, transformer] = [snapshot(text), transformerOf(text)];
    // A transformer tells of the edit itself, and its listeners expect a `detail`.
    text.dispatchEvent(new Event('change', { bubbles: !transformer }));
    const change = {
      element: text,
      before: { textContent: before },
      after: { textContent: field.value },
    };
    transformer?.record({ undo: restore, redo, reason: 'text', changes: [change] });
  }

  #updateBox(): void {
    const [control, text, field] = [this.#control, this.#text, this.#session?.field];
    if (!control) return;
    // In a transformer the canvas keeps the focus, since the keys are for the selection.
    const isStop = this.enabled && !field && !text.hasAttribute('tabindex') && !transformerOf(text);
    for (const [name, value] of [
      ['tabindex', '0'],
      ['role', 'button'],
    ]) {
      if (!isStop) control.removeAttribute(name);
      else if (!control.hasAttribute(name)) control.setAttribute(name, value);
    }
    if (!field) return;
    field.style.cssText = this.#css;
    // It has scrolled to the caret while its box was a line short.
    field.scrollTo(0, 0);
  }
}

function focusedIn({ activeElement }: DocumentOrShadowRoot): HTMLElement | null {
  const inner = activeElement?.shadowRoot && focusedIn(activeElement.shadowRoot);
  return inner ?? (activeElement as HTMLElement | null);
}
