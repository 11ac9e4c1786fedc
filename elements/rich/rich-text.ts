import {
  adoptStyles,
  BASELINE,
  copyEvent,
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
  type Presence,
  readTextContent,
  rectOutline,
  type RectOutline,
  type Size,
  SIZING,
  type SizingMode,
  Slots,
  stageOf,
  TAKES_POINTER,
  text,
  type ParagraphAlign,
  type ValueType,
  PIVOTS_AT_CENTER,
} from '../../src/core/extension.ts';
import { AttributedText, type TextSource } from '../../src/rich/attributed-text.ts';
import { type Block, blocksOfText } from '../../src/rich/blocks.ts';
import { blocksOfHtml } from '../../src/rich/inline-html.ts';
import type { MarkdownReader } from '../../src/rich/markdown-reader.ts';
import type { Page } from '../../src/rich/page.ts';
import { paintPage, topOf } from '../../src/rich/paint-page.ts';
import { showStandIns, subjectOf } from '../../src/rich/stand-ins.ts';
import { sectionElement, TEXT_LAYER_CSS, textLayerOf } from '../../src/rich/text-layer.ts';
import { attribute } from '../base/attribute.ts';
import { unlessReplaced } from '../base/deferred.ts';
import { NcElement } from '../base/element.ts';
import { requireFamily } from '../base/families.ts';
import { mix } from '../controls/skins/common.ts';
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
import type { RichField } from './text/field.ts';
import { followHeadingLink } from './text/headings.ts';
import { withImages } from './text/images.ts';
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

/** All of a text is measured before any is drawn, so more would freeze the page. */
const MAX_LENGTH = 2_000_000;

let parser: typeof import('../../src/rich/markdown-reader.ts') | undefined;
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

  readonly #layer = create('div', 'text');
  readonly #typesetter = new Typesetter(this[NODE]);
  /** What its blocks were read from; `undefined` for its children. */
  #source: AttributedText | string | undefined;
  #blocks: readonly Block[] = [];
  #page: Page | undefined;
  /** The last that was typeset, to be measured or drawn. */
  #measured: Page | undefined;
  #reader: MarkdownReader | undefined;
  /** What the layer shows. */
  #layered: { page: Page; target: string } | undefined;

  constructor() {
    super();
    const { root, container } = Slots.of(this);
    adoptStyles(root, TEXT_LAYER_CSS);
    // The layer has their text, in the right place.
    container.hidden = true;
    this.#layer.addEventListener('focusin', () => this.requestUpdate());
    this.#layer.addEventListener('click', (event) => this.#passClickOn(event));
    this.#layer.addEventListener('click', (event) => followHeadingLink(this.#layer, event));
    followVariables(this[NODE], () => {
      if (this.#typesetter.checkTheme() || this.#childrenRestyled()) this.requestUpdate();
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
    return create('div', '', this.#layer);
  }

  protected override draw(context: DrawContext): Drawing {
    const page = this.#typeset(context);
    this.#page = page;
    context.afterFrame(() => this.#showLayer());
    const link = this[NODE].focusRing && this.#layer.querySelector<HTMLElement>(':focus');
    const outline = this.#outlineOf(page);
    const top = outline.y;
    const drawing = {
      outline,
      primitives: page.sections.length ? [paintPage(page, top, context)] : [],
      focus: link ? this.#outlineOfLink(link, top) : undefined,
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
    const blocks = this.#field?.blocks ?? this.#blocks;
    return blocks.length ? blocks : EMPTY_LINE;
  }

  #typeset(context: DrawContext): Page {
    const { align } = this;
    const maxLines = this.#field ? 0 : this.maxLines;
    this.#read(context);
    if (this.#asksForEditor && !this[IS_EDITABLE])
      this[NODE].fault('editing', 'has editable, but Markdown cannot be edited in place');
    else this[NODE].clearFault('editing');
    const options = { width: this.boxSize.width, maxLines, align, em: context.style.fontSize };
    const own = this[IS_EDITABLE] ? this.#editableBlocks(context) : this.#blocks;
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

  #outlineOfLink(link: HTMLElement, top: number): RectOutline {
    let [x, y] = [0, top];
    // Offsets count from the part of the layer that it is in.
    for (let box = link; box && box !== this.#layer; box = box.offsetParent as HTMLElement) {
      x += box.offsetLeft;
      y += box.offsetTop;
    }
    return rectOutline(x, y, link.offsetWidth, link.offsetHeight);
  }

  #read(context: DrawContext): void {
    // This also has it drawn again when its children change.
    const content = readTextContent(this);
    let source = this.value ?? this.markdown;
    const { length } = typeof source === 'object' ? source.text : source || content;
    if (length > MAX_LENGTH)
      throw new Error(`its text has ${length} characters, and the limit is ${MAX_LENGTH}`);
    if (typeof source === 'string' && !parser) {
      return context.waitFor(
        import('../../src/rich/markdown-reader.ts').then((loaded) => (parser = loaded)),
      );
    }
    if (source === '') source = parser!.dedent(content);
    if (this.#reader && this.#reader.images !== this.images)
      this.#reader = this.#source = undefined;
    if (source === undefined) this.#blocks = blocksOfHtml(this, context.style);
    else if (source !== this.#source) {
      this.#blocks =
        typeof source === 'string'
          ? (this.#reader ??= new parser!.MarkdownReader(this.images)).read(source)
          : blocksOfText(source);
    }
    this.#source = source;
  }

  #childrenRestyled(): boolean {
    if (!this.#page || this.#source !== undefined || !this.firstElementChild) return false;
    const stylesOf = (blocks: readonly Block[]): string =>
      toJson(blocks[0]?.cells[0].map((span) => [span.text, span.style]));
    return stylesOf(this.#blocks) !== stylesOf(blocksOfHtml(this, this[NODE].style));
  }

  #showLayer(): void {
    const { direction, accent } = this[NODE].style;
    const select = `user-select:${this.#selectable ? 'text' : 'none'};`;
    this.#layer.hidden = !!this.#field;
    this.#layer.style.cssText = `${select}-webkit-${select}direction:${direction};--selection:${mix(accent, 32)}`;
    const [before, page, target] = [this.#layered, this.#page!, this.target ?? ''];
    if (page === before?.page && target === before.target) return;
    this.#layered = { page, target };
    showStandIns(this.#layer, textLayerOf(page));
    page.sections.forEach((section, i) => {
      if (section === before?.page.sections[i] && target === before.target) return;
      for (const link of sectionElement(this.#layer, i).querySelectorAll('a')) {
        if (link.target !== target) link.target = target;
      }
    });
  }

  /** A click on text from an author's element is that element's, listeners and `target` included. */
  #passClickOn(event: MouseEvent): void {
    const source = subjectOf<Element>(event.composedPath());
    if (!source) return;
    event.stopPropagation();
    event.preventDefault();
    const { localX, localY, sceneX, sceneY, canvasX, canvasY } = event;
    source.dispatchEvent(
      Object.assign(copyEvent(event, 'click'), {
        localX,
        localY,
        sceneX,
        sceneY,
        canvasX,
        canvasY,
      }),
    );
  }
}
