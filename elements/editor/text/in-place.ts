import {
  adoptStyles,
  box,
  type DrawContext,
  type Drawing,
  fireNative,
  GEOMETRY,
  invisibleArea,
  NODE,
  outlineBounds,
  overlaps,
  type Point,
  Slots,
  stageOf,
  whileStaged,
} from '../../../src/core/extension.ts';
import { snapshot } from '../../../src/editor/text-content.ts';
import { FIELD_STYLES } from '../../../src/editor/text-field.ts';
import {
  type EditableText,
  EDITOR_CHANGED,
  type InPlaceEditor,
  IS_EDITABLE,
  OPEN_FIELD,
  type TextField,
} from '../../core/text-editor.ts';
import { NcText } from '../../core/text.ts';
import { transformerOf } from '../transformer.ts';
import { PlainField } from './plain-field.ts';
import { editSelectionByKey, listenForStart } from './triggers.ts';

/** One edit, from its start to its commit or cancel. */
interface Session {
  readonly field: TextField;
  readonly before: TextField['values'];
  readonly restore: () => void;
  /** What had the focus, and gets it back when a key ends the edit. */
  readonly opener: HTMLElement | null;
}

/** Starts and ends the edits of a text, each made through a transparent field over its letters. */
export class InPlace implements InPlaceEditor {
  enabled = false;
  readonly #text: EditableText;
  #session: Session | undefined;

  constructor(text: EditableText) {
    this.#text = text;
    adoptStyles(Slots.of(text).root, FIELD_STYLES);
    listenForStart(text, this);
    whileStaged(text[NODE], (stage) => {
      editSelectionByKey(stage);
      return () => this.#commitSoon();
    });
  }

  get field(): TextField | undefined {
    return this.#session?.field;
  }

  refresh(): void {
    const enabled = this.#text[IS_EDITABLE];
    if (enabled === this.enabled) return;
    this.enabled = enabled;
    if (!enabled) this.#commitSoon();
    this.#text[EDITOR_CHANGED]();
    this.#text[NODE].mark(GEOMETRY);
  }

  decorate(drawing: Drawing, context: DrawContext): Drawing {
    this.field?.drawn?.(context);
    context.afterFrame(() => this.#updateBox());
    if (!this.#session) return drawing;
    // A press beside a short line places the caret too.
    const bounds = outlineBounds(drawing.outline);
    const contains = ({ x, y }: Point): boolean => overlaps(bounds, box(x, y, x, y));
    return { ...drawing, primitives: [...drawing.primitives, invisibleArea(bounds, contains)] };
  }

  focus(options?: FocusOptions): void {
    this.#updateBox();
    (this.field?.element ?? this.#control)?.focus(options);
  }

  start(): void {
    const text = this.#text;
    const stage = stageOf(text);
    if (!this.enabled || this.#session || !stage) return;
    const field = text instanceof NcText ? new PlainField(text) : text[OPEN_FIELD]?.();
    if (!field) return;
    const { element } = field;
    if (text.ariaLabel) element.ariaLabel = text.ariaLabel;
    element.spellcheck = text.hasAttribute('spellcheck') && text.spellcheck;
    element.enterKeyHint = field.takesEnter ? 'enter' : 'done';
    const session = {
      field,
      before: field.values,
      restore: this.#snapshot(field),
      opener: focusedIn(text.ownerDocument),
    };
    this.#setSession(session);
    stage.updateBoxes();
    this.#control?.append(element);
    this.#updateBox();
    element.focus({ preventScroll: true });
    // It is hidden or inert.
    if (text.shadowRoot!.activeElement !== element) return this.#end(session, 'commit');
    field.selectAll();
    this.#listen(session);
  }

  /** The element that fills the text's real box, once it has one. */
  get #control(): HTMLElement | null {
    return Slots.of(this.#text).container.parentElement;
  }

  #snapshot(field: TextField): () => void {
    return field.snapshot?.() ?? snapshot(this.#text);
  }

  #setSession(session: Session | undefined): void {
    const node = this.#text[NODE];
    this.#session = session;
    node.setState('editing', !!session);
    node.focusRing = !!session;
    node.mark(GEOMETRY);
  }

  #listen(session: Session): void {
    const field = session.field.element;
    const text = this.#text;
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
    const commits =
      key === 'Enter' && (ctrlKey || metaKey || !(shiftKey || session.field.takesEnter));
    if (!commits && key !== 'Escape') return;
    event.preventDefault();
    this.#end(session, commits ? 'commit' : 'cancel', true);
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
    const { changed, values: after } = field;
    this.#setSession(undefined);
    this.#updateBox();
    if (returnFocus) {
      if (this.#control!.tabIndex < 0) opener?.focus({ preventScroll: true });
      else this.#control!.focus({ preventScroll: true });
      text[NODE].focusRing = text.shadowRoot!.activeElement === this.#control;
    }
    // The browser can be in the middle of removing it, with all around it.
    queueMicrotask(() => field.element.remove());
    if (!changed || outcome === 'cancel') restore();
    if (!changed) return;
    if (outcome === 'cancel') return fireNative(text, 'input');
    const [redo, transformer] = [this.#snapshot(field), transformerOf(text)];
    // A transformer tells of the edit itself, and its listeners expect a `detail`.
    text.dispatchEvent(new Event('change', { bubbles: !transformer }));
    const change = { element: text, before, after };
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
    field?.place();
  }
}

function focusedIn({ activeElement }: DocumentOrShadowRoot): HTMLElement | null {
  const inner = activeElement?.shadowRoot && focusedIn(activeElement.shadowRoot);
  return inner ?? (activeElement as HTMLElement | null);
}
