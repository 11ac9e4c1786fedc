import { textStyleOf } from '../../src/core/dom/language.ts';
import { readTextContent } from '../../src/core/dom/text-content.ts';
import {
  type Outline,
  outlineBounds,
  rectOutline,
  type RectOutline,
} from '../../src/core/geometry/outline.ts';
import type { DrawContext, Drawing } from '../../src/core/scene/drawing.ts';
import { NODE, type Presence } from '../../src/core/scene/node.ts';
import {
  BASELINE,
  MEASURE,
  MIN_CONTENT,
  SIZING,
  type SizingMode,
  TAKES_POINTER,
} from '../../src/core/scene/protocols.ts';
import { stageOf } from '../../src/core/stage/stage.ts';
import { alignFraction, placeText, type ParagraphAlign } from '../../src/core/text/place-text.ts';
import {
  layOutText,
  minContentWidth,
  type TextBlock,
  type TextOptions,
  type WhiteSpace,
} from '../../src/core/text/text-block.ts';
import { count, extent, type Extent, flag, keyword } from '../../src/core/values/values.ts';
import { attribute } from '../base/attribute.ts';
import { unlessReplaced } from '../base/deferred.ts';
import { NcElement } from '../base/element.ts';
import { requireFamily } from '../base/families.ts';
import {
  EDITOR,
  EDITOR_CHANGED,
  type InPlaceEditor,
  IS_EDITABLE,
  startEdit,
} from './text-editor.ts';

/**
 * Draws its text content. A `stroke` outlines the letters, under their fill.
 *
 * @tag nc-text
 * @cssstate editing - The user is editing it.
 * @fires {Event} input - The user has changed its text, or has cancelled that.
 * @fires {Event} change - An edit has ended, and the text is not what it was.
 */
export class NcText extends NcElement {
  /** Wraps lines to this width, in px, and makes `x` the left edge. */
  @attribute(extent) declare width: Extent | undefined;
  /** Where lines lie within `width`; without one, which part of them lies at `x`. */
  @attribute(keyword('start', 'end', 'left', 'center', 'right', 'justify'), 'start')
  declare align: ParagraphAlign;
  /** Which part of the text lies at `y`; `alphabetic` is the first line's baseline. */
  @attribute(keyword('top', 'middle', 'alphabetic', 'bottom'), 'top')
  declare baseline: 'top' | 'middle' | 'alphabetic' | 'bottom';
  /** Keeps the text on one line, cut with an ellipsis at `width`. */
  @attribute(flag, false) declare ellipsis: boolean;
  /** Cuts the text with an ellipsis after this many lines; 0 never does. */
  @attribute(count, 0) declare maxLines: number;
  /** Whether newlines and runs of spaces are kept, as in CSS. */
  @attribute(keyword('normal', 'pre-line', 'pre-wrap'), 'normal') declare whiteSpace: WhiteSpace;
  /** A double click or Enter edits it where it stands. It needs `nc-elements/motion`. */
  @attribute(flag, false, { changed: (text) => requireFamily('motion', text, 'has editable') })
  declare editable: boolean;

  declare [EDITOR]?: InPlaceEditor;

  override get [SIZING](): SizingMode {
    return 'compressible';
  }

  /** A subclass may have an `editable` of its own. */
  get [IS_EDITABLE](): boolean {
    return unlessReplaced(this, NcText.prototype, 'editable') === 'true';
  }

  get [TAKES_POINTER](): boolean {
    return !!this[EDITOR]?.field;
  }

  #lines: string[] = [];

  /** The lines as they are drawn. */
  get lines(): readonly string[] {
    stageOf(this)?.update();
    return this.#lines;
  }

  /** Starts to edit it with all its text selected, if it is `editable`. */
  edit(): void {
    startEdit(this);
  }

  /** Called when its editor comes, or is turned on or off. */
  [EDITOR_CHANGED](): void {
    this.refreshPresence();
  }

  override focus(options?: FocusOptions): void {
    super.focus(options);
    this[EDITOR]?.focus(options);
  }

  [MEASURE](context: DrawContext): Outline {
    return this.#outlineOf(this.#layOut(context));
  }

  [BASELINE](): number {
    return layOutText('', this[NODE].style, {}).ascent;
  }

  [MIN_CONTENT](): number {
    return minContentWidth(this.#content, textStyleOf(this[NODE]), this.#options);
  }

  protected override get presence(): Presence {
    return this[EDITOR]?.enabled ? 'box' : 'text';
  }

  protected override draw(context: DrawContext): Drawing {
    const block = this.#layOut(context);
    this.#lines = block.lines.map(({ text }) => text);
    const outline = this.#outlineOf(block);
    const bounds = outlineBounds(outline);
    const { fill, stroke, text } = context.style;
    const paints = [context.fill(fill || text, bounds), context.stroke(stroke, bounds)] as const;
    const drawing = { outline, primitives: placeText(block, outline, this.align, ...paints) };
    return this[EDITOR]?.decorate(drawing, context) ?? drawing;
  }

  #layOut(context: DrawContext): TextBlock {
    return context.text(this.#content, this.#options);
  }

  get #content(): string {
    return this[EDITOR]?.field?.draft ?? readTextContent(this);
  }

  get #options(): TextOptions {
    const maxLines = this.maxLines || Number(this.ellipsis);
    const options = {
      width: this.boxSize.width,
      maxLines,
      whiteSpace: this.whiteSpace,
      justify: this.align === 'justify',
    };
    return this[EDITOR]?.field ? { ...options, maxLines: 0, whiteSpace: 'pre-wrap' } : options;
  }

  #outlineOf(block: TextBlock): RectOutline {
    const { width } = this.boxSize;
    const { height, ascent, direction } = block;
    const x = width === undefined ? -block.width * alignFraction(this.align, direction) : 0;
    const above = { top: 0, middle: height / 2, alphabetic: ascent, bottom: height };
    const y = -above[this[NODE].assignedSize ? 'top' : this.baseline];
    return rectOutline(x, y, width ?? block.width, height);
  }
}
