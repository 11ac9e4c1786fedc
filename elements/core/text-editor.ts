import type { DrawContext, Drawing } from '../../src/core/scene/drawing.ts';
import type { TextBlock } from '../../src/core/text/text-block.ts';

/** The key of the editor that a family gives to `editable` text. */
export const EDITOR: unique symbol = Symbol.for('nc-elements.editor');
/** Tells a text that its editor has come, or has been turned on or off. */
export const EDITOR_CHANGED: unique symbol = Symbol.for('nc-elements.editor-changed');

/** What a text needs of its editor. */
export interface InPlaceEditor {
  readonly enabled: boolean;
  readonly editing: boolean;
  /** What to draw in place of the text content, with its white space kept. */
  readonly draft: string | undefined;
  start(): void;
  focus(options?: FocusOptions): void;
  /** Follows the element's `editable`. */
  refresh(): void;
  /** Hears how the text has been drawn, and can add to that. */
  decorate(drawing: Drawing, block: TextBlock, context: DrawContext): Drawing;
}
