import { type DrawContext, NODE, readTextContent } from '../../../src/core/extension.ts';
import type { AttributedText } from '../../../src/rich/attributed-text.ts';
import { type Block, blocksOfText } from '../../../src/rich/blocks.ts';
import { blocksOfHtml } from '../../../src/rich/inline-html.ts';
import type { MarkdownReader } from '../../../src/rich/markdown-reader.ts';
import { toJson } from '../json.ts';
import type { NcRichText } from '../rich-text.ts';

/** All of a text is measured before any is drawn, so more would freeze the page. */
const MAX_LENGTH = 2_000_000;

let parser: typeof import('../../../src/rich/markdown-reader.ts') | undefined;

const stylesOf = (blocks: readonly Block[]): string =>
  toJson(blocks[0]?.cells[0].map((span) => [span.text, span.style]));

/** Reads the `value` of an `<nc-rich-text>` into blocks, or its `markdown`, or else its children. */
export class RichContent {
  blocks: readonly Block[] = [];
  readonly #host: NcRichText;
  /** What the blocks were read from; `undefined` for the children. */
  #source: AttributedText | string | undefined;
  #reader: MarkdownReader | undefined;

  constructor(host: NcRichText) {
    this.#host = host;
  }

  /** Whether the page's CSS now styles the children that were read in another way. */
  get restyled(): boolean {
    const host = this.#host;
    if (this.#source !== undefined || !host.firstElementChild) return false;
    return stylesOf(this.blocks) !== stylesOf(blocksOfHtml(host, host[NODE].style));
  }

  read(context: DrawContext): void {
    const host = this.#host;
    // This also has it drawn again when its children change.
    const content = readTextContent(host);
    let source = host.value ?? host.markdown;
    const { length } = typeof source === 'object' ? source.text : source || content;
    if (length > MAX_LENGTH)
      throw new Error(`its text has ${length} characters, and the limit is ${MAX_LENGTH}`);
    if (typeof source === 'string' && !parser) {
      return context.waitFor(
        import('../../../src/rich/markdown-reader.ts').then((loaded) => (parser = loaded)),
      );
    }
    if (source === '') source = parser!.dedent(content);
    if (this.#reader && this.#reader.images !== host.images)
      this.#reader = this.#source = undefined;
    if (source === undefined) this.blocks = blocksOfHtml(host, context.style);
    else if (source !== this.#source) {
      this.blocks =
        typeof source === 'string'
          ? (this.#reader ??= new parser!.MarkdownReader(host.images)).read(source)
          : blocksOfText(source);
    }
    this.#source = source;
  }
}
