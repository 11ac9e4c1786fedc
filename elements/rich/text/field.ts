import {
  create,
  fireNative,
  GEOMETRY,
  NODE,
  shortcutKeyOf,
  stageOf,
  withCurrentColor,
} from '../../../src/core/extension.ts';
import type { AttributedText } from '../../../src/rich/attributed-text.ts';
import { type Block, blocksOfText } from '../../../src/rich/blocks.ts';
import { offsetsOf, select, selectionIn } from '../../../src/rich/editing/dom-range.ts';
import { Draft } from '../../../src/rich/editing/draft.ts';
import { type Format, FORMATS, hasFormat, withFormat } from '../../../src/rich/editing/formats.ts';
import { HtmlContent } from '../../../src/rich/editing/html-content.ts';
import { difference, normalized, withNewlines } from '../../../src/rich/editing/splice.ts';
import type { Page } from '../../../src/rich/page.ts';
import type { Paragraph } from '../../../src/rich/paragraph.ts';
import { cssOf } from '../../../src/rich/text-layer.ts';
import type { TextField } from '../../core/text-editor.ts';
import { toJson } from '../json.ts';
import type { NcRichText } from '../rich-text.ts';

/**
 * The editable HTML through which an `<nc-rich-text>` is edited. Browsers differ in the markup that
 * they write, so edits are made to a draft, from which this is filled again.
 */
export class RichField implements TextField {
  readonly element = create('div', 'editor');
  readonly takesEnter = true;
  readonly #host: NcRichText;
  readonly #page: () => Page;
  readonly #html: HtmlContent;
  readonly #draft: Draft;
  readonly #before: string;
  /** The host's content when the draft last agreed with it. */
  #content: AttributedText | string;
  /** The page that the HTML was made from. */
  #shown: Page | undefined;
  #blocks: { of: AttributedText; blocks: readonly Block[] } | undefined;
  #composing = false;

  constructor(host: NcRichText, page: () => Page) {
    const { element } = this;
    this.#host = host;
    this.#page = page;
    this.#html = new HtmlContent(host);
    this.#content = this.#hostContent;
    this.#draft = new Draft(this.#read());
    this.#before = toJson(this.#draft.text);
    Object.assign(element, { contentEditable: 'true', role: 'textbox', ariaMultiLine: 'true' });
    element.ariaLabel = this.#draft.text.text;
    element.addEventListener('beforeinput', (event) => this.#onBeforeInput(event));
    element.addEventListener('input', (event) => this.#onInput(event as InputEvent));
    element.addEventListener('keydown', (event) => this.#onKey(event));
    element.addEventListener('copy', (event) => this.#onCopy(event));
    element.addEventListener('cut', (event) => this.#onCopy(event));
    element.addEventListener('compositionstart', () => (this.#composing = true));
    element.addEventListener('compositionend', () => {
      this.#composing = false;
      this.#shown = undefined;
      this.place();
    });
  }

  /** What to draw. It keeps the spaces that HTML would collapse. */
  get blocks(): readonly Block[] {
    const text = this.#text;
    if (this.#blocks?.of !== text) this.#blocks = { of: text, blocks: blocksOfText(text) };
    return this.#blocks.blocks;
  }

  get changed(): boolean {
    return toJson(this.#text) !== this.#before;
  }

  get values(): Record<string, unknown> {
    const content = this.#hostContent;
    return typeof content === 'string' ? { innerHTML: content } : { value: content };
  }

  snapshot(): (() => void) | undefined {
    const { value } = this.#host;
    return value && (() => (this.#host.value = value));
  }

  place(): void {
    const [host, page, { element }] = [this.#host, this.#page(), this];
    const { fill, text, accent, direction } = host[NODE].style;
    const color = (value: string): string => withCurrentColor(value, host[NODE].style);
    const wraps = typeof (host[NODE].assignedSize ?? host).width === 'number';
    const paragraphs = paragraphsOf(page);
    element.style.cssText = [
      `${cssOf(paragraphs[0].strut)}display:block;left:0;width:100%;tab-size:4`,
      `white-space:${wraps ? 'pre-wrap' : 'pre'};direction:${direction};text-align:${host.align}`,
      `caret-color:${color(CSS.supports('color', fill) ? fill : text)}`,
      `--selection:${color(accent)}`,
    ].join(';');
    // An input method loses its place if its text is replaced.
    if (page === this.#shown || this.#composing) return;
    const selection = this.#hasFocus && selectionIn(element);
    this.#shown = page;
    element.replaceChildren(...paragraphs.flatMap(nodesOf), create('br'));
    if (selection) select(element, selection);
  }

  selectAll(): void {
    select(this.element, [0, this.#text.text.length]);
  }

  get #hasFocus(): boolean {
    return this.#host.shadowRoot!.activeElement === this.element;
  }

  get #hostContent(): AttributedText | string {
    return this.#host.value ?? this.#host.innerHTML;
  }

  /** The app can put other text in its place, as when it limits the length. */
  get #text(): AttributedText {
    if (this.#hostContent !== this.#content) {
      this.#content = this.#hostContent;
      this.#draft.text = this.#read();
    }
    return this.#draft.text;
  }

  #read(): AttributedText {
    const { value } = this.#host;
    return value ? normalized(value) : this.#html.read();
  }

  #onBeforeInput(event: InputEvent): void {
    // What an input method does is read afterwards.
    if (!event.cancelable || event.isComposing) return;
    event.preventDefault();
    const { inputType, data, dataTransfer } = event;
    const format = FORMATS.find((one) => one.inputType === inputType);
    if (format) return this.#toggle(format);
    if (inputType.startsWith('history'))
      return this.#step(/Undo/.test(inputType) ? 'undo' : 'redo');
    if (!/^(?:insert|delete)/.test(inputType)) return;
    const [target] = event.getTargetRanges();
    const isInside = target && this.element.contains(target.startContainer);
    const range = isInside ? offsetsOf(this.element, target) : selectionIn(this.element);
    const breaks = /Paragraph|LineBreak/.test(inputType);
    const insert = breaks ? '\n' : withNewlines(data ?? dataTransfer?.getData('text/plain') ?? '');
    if (!insert && range[0] === range[1]) return;
    const isTyping = /^(?:insertText|deleteContent)/.test(inputType);
    this.#edit(() => this.#draft.replace(range, insert, isTyping ? inputType : undefined));
  }

  /** The browser has changed the text itself. Its event goes on from here, as the element's. */
  #onInput({ inputType }: InputEvent): void {
    const [, caret] = selectionIn(this.element);
    const [range, insert] = difference(this.#text.text, this.element.textContent, caret);
    if (insert || range[0] < range[1]) this.#draft.replace(range, insert, inputType);
    this.#draft.selection = [caret, caret];
    this.#write();
  }

  /** Firefox has no keys for formats, and no browser offers to undo what it did not do. */
  #onKey(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return;
    const key = shortcutKeyOf(event);
    const format = !event.shiftKey && FORMATS.find((one) => one.key === key);
    if (format) this.#toggle(format);
    else if (key === 'z' || key === 'y')
      this.#step(key === 'y' || event.shiftKey ? 'redo' : 'undo');
    else return;
    event.preventDefault();
  }

  /** The browser would copy the letters as transparent. */
  #onCopy(event: ClipboardEvent): void {
    const range = selectionIn(this.element);
    if (range[0] === range[1]) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', this.#text.text.slice(...range));
    if (event.type === 'cut') this.#edit(() => this.#draft.replace(range, ''));
  }

  #toggle(format: Format): void {
    const range = selectionIn(this.element);
    const { style: around } = this.#host[NODE];
    const chosen = this.#draft.chosenAt(range);
    const isOn = chosen ? hasFormat(chosen, format, around) : this.#showsAll(format, ...range);
    this.#edit(() => this.#draft.restyle(range, (own) => withFormat(own, format, !isOn, around)));
  }

  /** Whether all of a range is drawn with a format, or at a caret the letter before. */
  #showsAll(format: Format, from: number, to: number): boolean {
    if (from === to) [from, to] = from ? [from - 1, from] : [0, 1];
    let end = -1;
    const paragraphs = paragraphsOf(this.#page());
    const runs = paragraphs.flatMap(({ runs }) => {
      end++;
      return runs.filter(({ span }) => end < to && (end += span.text.length) > from);
    });
    return (runs.length ? runs : [paragraphs[0].strut]).every(({ look }) => format.showsIn(look));
  }

  #step(direction: 'undo' | 'redo'): void {
    this.#edit(() => this.#draft.step(direction));
  }

  #edit(change: () => void): void {
    const before = this.#text;
    change();
    if (this.#draft.text === before) return;
    this.#write();
    fireNative(this.#host, 'input');
    // A listener may have changed the text, and the next key can come before the next frame.
    stageOf(this.#host)?.update();
    if (this.#hasFocus) this.place();
  }

  #write(): void {
    const [host, { text, selection }] = [this.#host, this.#draft];
    if (host.value) host.value = text;
    else this.#html.write(text);
    this.#content = this.#hostContent;
    host[NODE].mark(GEOMETRY);
    if (this.#composing) return;
    stageOf(host)?.update();
    this.place();
    select(this.element, selection);
  }
}

const paragraphsOf = ({ sections }: Page): Paragraph[] =>
  sections.flatMap(({ blocks }) => blocks.map(({ cells }) => cells[0].paragraph));

function nodesOf({ runs }: Paragraph, index: number): (Element | string)[] {
  const spans = runs.map((run) => {
    const span = create('span', '', new Text(run.span.text));
    span.style.cssText = cssOf(run);
    return span;
  });
  return index ? ['\n', ...spans] : spans;
}
