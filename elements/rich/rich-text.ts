import {
  BASELINE,
  count,
  create,
  type DrawContext,
  type Drawing,
  exactText,
  extent,
  type Extent,
  flag,
  followVariables,
  keyword,
  MEASURE,
  NODE,
  type Outline,
  type ParagraphAlign,
  PIVOTS_AT_CENTER,
  type Presence,
  type RectOutline,
  rectOutline,
  type Size,
  SIZING,
  type SizingMode,
  stageOf,
  TAKES_POINTER,
  text,
  type ValueType,
} from '../../src/core/extension.ts';
import { AttributedText, type TextSource } from '../../src/rich/attributed-text.ts';
import type { Block } from '../../src/rich/blocks.ts';
import type { Page } from '../../src/rich/page.ts';
import { paintPage, topOf } from '../../src/rich/paint-page.ts';
import { attribute } from '../base/attribute.ts';
import { unlessReplaced } from '../base/deferred.ts';
import { NcElement } from '../base/element.ts';
import { requireFamily } from '../base/families.ts';
import { crossOrigin } from '../core/image.ts';
import {
  EDITOR,
  EDITOR_CHANGED,
  type InPlaceEditor,
  IS_EDITABLE,
  OPEN_FIELD,
  startEdit,
  type TextField,
} from '../core/text-editor.ts';
import { toJson } from './json.ts';
import { RichContent } from './text/content.ts';
import type { RichField } from './text/field.ts';
import { withImages } from './text/images.ts';
import { TextLayer } from './text/layer.ts';
import { Typesetter } from './text/typesetter.ts';

const attributedText: ValueType<AttributedText> = {
  expected: 'an AttributedText, text, or a list of spans',
  parse: (value) =>
    value instanceof AttributedText ? value : new AttributedText(value as TextSource),
  format: toJson,
};

/** React passes a bare attribute as `true`. `null` unsets it, where `undefined` would refuse. */
const markdownText: ValueType<string | null> = {
  ...exactText,
  parse: (value) => (value === true ? '' : value === false ? null : exactText.parse(value)),
};

/** Only the attribute can be JSON. A string from a script is text, whatever it looks like. */
function spansIn(attributeText: string | null): unknown {
  try {
    return attributeText?.[0] === '[' ? JSON.parse(attributeText) : attributeText;
  } catch {
    return attributeText;
  }
}

let editing: typeof import('./text/field.ts') | undefined;

/** Gives empty text a line to put the caret in. */
const EMPTY_LINE: readonly Block[] = [{ cells: [[]] }];

/**
 * Text in several styles: its `value`, or its `markdown`, or else its inline HTML children.
 *
 * @tag nc-rich-text
 * @cssstate editing - The user is editing it.
 * @fires {Event} input - The user has changed its text, or has cancelled that.
 * @fires {Event} change - An edit has ended, and the text is not what it was.
 * @cssprop --nc-token-link-fill - One of `--nc-token-*`, `--nc-variant-*` and `--nc-state-*`, which have a name and then a style.
 */
export class NcRichText extends NcElement {
  /** Text with style runs. It also takes plain text, or a list of spans, which the attribute has as JSON. */
  @attribute(attributedText) declare value: AttributedText | undefined;
  /** Markdown to draw. Empty, it stands for the element's text content. */
  @attribute(markdownText) declare markdown: string | undefined;
  /** Wraps lines to this width, in px or as a percentage. Unset, it fits the longest. */
  @attribute(extent) declare width: Extent | undefined;
  /** Where lines lie within its width. */
  @attribute(keyword('start', 'end', 'left', 'center', 'right', 'justify'), 'start')
  declare align: ParagraphAlign;
  /** Which part of the text lies at `y`. In a layout it is always the top. */
  @attribute(keyword('top', 'middle', 'bottom'), 'top') declare baseline:
    'top' | 'middle' | 'bottom';
  /** Cuts the text with an ellipsis after this many lines; 0 never does. */
  @attribute(count, 0) declare maxLines: number;
  /** Whether the user can select and copy its text. */
  @attribute(keyword('text', 'none'), 'text') declare selection: 'text' | 'none';
  /** Where the links of `value` and `markdown` open; `_blank` is a new tab. */
  @attribute(text) declare target: string | undefined;
  /** Fetches and draws the images of `markdown`, in place of their alternative text. */
  @attribute(flag, false) declare images: boolean;
  /** Requests its images with CORS, which exporting those from another origin needs. */
  @attribute(crossOrigin, undefined, { name: 'crossorigin' })
  declare crossOrigin: 'anonymous' | 'use-credentials' | undefined;
  /** A double click or Enter edits its `value` or its children where it stands. It needs `nc-elements/motion`. */
  @attribute(flag, false, { changed: (text) => requireFamily('motion', text, 'has editable') })
  declare editable: boolean;

  declare [EDITOR]?: InPlaceEditor;

  get [IS_EDITABLE](): boolean {
    return this.#asksForEditor && (this.value !== undefined || this.markdown === undefined);
  }

  get [TAKES_POINTER](): boolean {
    return !!this.#field;
  }

  get [PIVOTS_AT_CENTER](): boolean {
    return true;
  }

  override get [SIZING](): SizingMode {
    return 'compressible';
  }

  readonly #content = new RichContent(this);
  readonly #layer = new TextLayer(this);
  readonly #typesetter = new Typesetter(this[NODE]);

  #page: Page | undefined;
  /** The last that was typeset, to be measured or drawn. */
  #measured: Page | undefined;

  constructor() {
    super();
    followVariables(this[NODE], () => {
      if (this.#typesetter.checkTheme() || (this.#page && this.#content.restyled))
        this.requestUpdate();
    });
  }

  /** The lines as they are drawn. */
  get lines(): readonly string[] {
    stageOf(this)?.update();
    const blocks = this.#page?.sections.flatMap((section) => section.blocks) ?? [];
    const cells = blocks.flatMap((block) => block.cells);
    return cells.flatMap(({ lines }) => lines.map((line) => line.text));
  }

  /** Starts to edit it with all its text selected, if it is `editable`. */
  edit(): void {
    startEdit(this);
  }

  [EDITOR_CHANGED](): void {
    this.requestUpdate();
  }

  [OPEN_FIELD](): TextField | undefined {
    stageOf(this)?.update();
    if (!editing || !this.#page?.sections.length) return;
    return new editing.RichField(this, () => this.#page!);
  }

  override focus(options?: FocusOptions): void {
    super.focus(options);
    this[EDITOR]?.focus(options);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(
      name,
      old,
      name === 'value' ? (spansIn(value) as string) : value,
    );
  }

  [MEASURE](context: DrawContext): Outline {
    return this.#outlineOf(this.#typeset(context));
  }

  [BASELINE](size: Size): number | undefined {
    stageOf(this)?.measure(this[NODE], size);
    const first = this.#measured?.sections[0]?.blocks[0]?.cells[0];
    return first?.lines[0] && first.y + first.lines[0].ascent;
  }

  protected override get presence(): Presence {
    return 'box';
  }

  protected override get defaultCursor(): string {
    return this.#selectable ? 'text' : '';
  }

  protected override createControl(): HTMLElement {
    return create('div', '', this.#layer.element);
  }

  protected override draw(context: DrawContext): Drawing {
    const page = this.#typeset(context);
    this.#page = page;
    context.afterFrame(() =>
      this.#layer.show(this.#page!, {
        hidden: !!this.#field,
        selectable: this.#selectable,
        target: this.target ?? '',
      }),
    );
    const outline = this.#outlineOf(page);
    const top = outline.y;
    const drawing = {
      outline,
      primitives: page.sections.length ? [paintPage(page, top, context)] : [],
      focus: this[NODE].focusRing ? this.#layer.focusOutline(top) : undefined,
    };
    return this[EDITOR]?.decorate(drawing, context) ?? drawing;
  }

  /** A subclass may have an `editable` of its own. */
  get #asksForEditor(): boolean {
    return unlessReplaced(this, NcRichText.prototype, 'editable') === 'true';
  }

  get #field(): RichField | undefined {
    return this[EDITOR]?.field as RichField | undefined;
  }

  /** Editable text is selected in its field. */
  get #selectable(): boolean {
    return this.selection === 'text' && !this[EDITOR]?.enabled;
  }

  /** What it draws while it is editable. */
  #editableBlocks(context: DrawContext): readonly Block[] {
    if (!editing) context.waitFor(import('./text/field.ts').then((loaded) => (editing = loaded)));
    const blocks = this.#field?.blocks ?? this.#content.blocks;
    return blocks.length ? blocks : EMPTY_LINE;
  }

  #typeset(context: DrawContext): Page {
    const { align } = this;
    const maxLines = this.#field ? 0 : this.maxLines;
    this.#content.read(context);
    if (this.#asksForEditor && !this[IS_EDITABLE])
      this[NODE].fault('editing', 'has editable, but Markdown cannot be edited in place');
    else this[NODE].clearFault('editing');
    const options = { width: this.boxSize.width, maxLines, align, em: context.style.fontSize };
    const own = this[IS_EDITABLE] ? this.#editableBlocks(context) : this.#content.blocks;
    const blocks = this.images ? withImages(own, (src) => this.#imageAt(src, context)) : own;
    return (this.#measured = this.#typesetter.set(blocks, options, context));
  }

  #imageAt(src: string, context: DrawContext): HTMLImageElement | undefined {
    const { image, state } = context.image(src, this.crossOrigin);
    return state === 'ready' && image.naturalWidth ? image : undefined;
  }

  #outlineOf(page: Page): RectOutline {
    const top = topOf(page, this[NODE].assignedSize ? 'top' : this.baseline);
    return rectOutline(0, top, page.width, page.height);
  }
}
