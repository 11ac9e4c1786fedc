import type { DrawContext, Drawing } from '../../src/core/scene/drawing.ts';
import { stageOf } from '../../src/core/stage/stage.ts';
import type { NcElement } from '../base/element.ts';

/** The key of the editor that a family gives to `editable` text. */
export const EDITOR: unique symbol = Symbol.for('nc-elements.editor');
/** Whether a text asks for an editor. */
export const IS_EDITABLE: unique symbol = Symbol.for('nc-elements.is-editable');
/** Tells a text that its editor has come, or has been turned on or off. */
export const EDITOR_CHANGED: unique symbol = Symbol.for('nc-elements.editor-changed');
/** Makes the field for one edit of a text that is not plain, if it is ready to. */
export const OPEN_FIELD: unique symbol = Symbol.for('nc-elements.open-field');

export interface EditableText extends NcElement {
  [EDITOR]?: InPlaceEditor;
  readonly [IS_EDITABLE]: boolean;
  [EDITOR_CHANGED](): void;
  [OPEN_FIELD]?(): TextField | undefined;
}

/** Transparent editable HTML over a text's letters. It writes what is typed to the text. */
export interface TextField {
  readonly element: HTMLElement;
  /** Whether Enter breaks a line, rather than ending the edit. */
  readonly takesEnter: boolean;
  /** Whether the text differs from what it was when the field was made. */
  readonly changed: boolean;
  /** The text's content now, by the name of the property that holds it. */
  readonly values: Readonly<Record<string, unknown>>;
  /** What plain text draws in place of its content, with its white space kept. */
  readonly draft?: string;
  /** Returns a function that puts the content back as it is now, unless that is the text's children. */
  snapshot?(): (() => void) | undefined;
  /** Hears that the text is being drawn. */
  drawn?(context: DrawContext): void;
  /** Sets its letters over the drawn ones. */
  place(): void;
  selectAll(): void;
}

/** What a text needs of its editor. */
export interface InPlaceEditor {
  readonly enabled: boolean;
  /** That of the edit that is going on. */
  readonly field: TextField | undefined;
  start(): void;
  focus(options?: FocusOptions): void;
  /** Follows the element's `editable`. */
  refresh(): void;
  /** Hears how the text has been drawn, and can add to that. */
  decorate(drawing: Drawing, context: DrawContext): Drawing;
}

/** Starts an edit now, or once the code for it has loaded. */
export function startEdit(text: EditableText): void {
  stageOf(text)?.update();
  text[EDITOR]?.start();
  if (text[IS_EDITABLE] && !text[EDITOR]?.field)
    void text.updateComplete.then(() => text[EDITOR]?.start());
}
