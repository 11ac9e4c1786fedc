import {
  currentFontEpoch,
  loadLineBreaker,
  sameStyle,
  type SceneNode,
} from '../../../src/core/extension.ts';
import { type Block, countShared, type Span } from '../../../src/rich/blocks.ts';
import { keepRecent } from '../../../src/rich/keep-recent.ts';
import { layOutPage, type Page, type PageOptions } from '../../../src/rich/page.ts';
import { Paragraph, type TextContext } from '../../../src/rich/paragraph.ts';
import { Looks } from './looks.ts';

let breaker: typeof import('../../../src/rich/breaker.ts') | undefined;

/** The plain line breaker is the one that is told when fonts arrive. */
async function loadBreaker(): Promise<void> {
  [breaker] = await Promise.all([import('../../../src/rich/breaker.ts'), loadLineBreaker()]);
}

const sameElements = (a: Span, b: Span): boolean => a.source === b.source && a.loaded === b.loaded;

/** Lays out one element's blocks, and keeps each paragraph for as long as it stays the same. */
export class Typesetter {
  readonly #node: SceneNode;
  #looks: Looks | undefined;
  #fontEpoch = 0;
  #blocks: readonly Block[] = [];
  /** Each block's paragraphs, by their text and style. */
  #paragraphs = new WeakMap<Block, Map<string, Paragraph>>();
  /** The last page for each set of options, the latest last. */
  readonly #pages = new Map<string, Page>();
  #keys = new WeakMap<readonly Span[], string>();

  constructor(node: SceneNode) {
    this.#node = node;
  }

  /** Forgets what it has set if the theme's custom properties have changed, and says whether. */
  checkTheme(): boolean {
    if (!this.#looks?.outdated) return false;
    this.#looks = undefined;
    return true;
  }

  /** The page is empty until the line breaker has loaded. */
  set(blocks: readonly Block[], options: PageOptions, context: TextContext): Page {
    if (!breaker && blocks.length) context.waitFor(loadBreaker());
    if (!breaker) return { width: options.width ?? 0, height: 0, source: [], sections: [] };
    const { prepareBreakable } = breaker;
    const fontEpoch = currentFontEpoch();
    // Has the element drawn again when a font arrives, even if no paragraph is new.
    context.text('');
    if (
      !this.#looks ||
      !sameStyle(this.#looks.base, context.style) ||
      fontEpoch !== this.#fontEpoch
    ) {
      this.#looks = new Looks(this.#node, context.style);
      this.#fontEpoch = fontEpoch;
      this.#paragraphs = new WeakMap();
      this.#pages.clear();
    }
    const looks = this.#looks;
    const spare = this.#replaceBlocks(blocks);
    const paragraphOf = (spans: readonly Span[], block: Block): Paragraph => {
      const { style } = block;
      const key =
        this.#keys.get(spans) ??
        JSON.stringify([style, spans.map((span) => [span.text, span.style, span.image])]);
      this.#keys.set(spans, key);
      const own = this.#paragraphs.get(block) ?? new Map<string, Paragraph>();
      let paragraph = own.get(key) ?? spare.get(key);
      if (!paragraph?.runs.every(({ span }, i) => sameElements(span, spans[i]))) {
        paragraph = new Paragraph(
          spans,
          (inner) => looks.of(style, inner),
          context,
          prepareBreakable,
        );
      }
      this.#paragraphs.set(block, own.set(key, paragraph!));
      spare.set(key, paragraph!);
      return paragraph!;
    };
    const key = JSON.stringify(options);
    const page = layOutPage(blocks, paragraphOf, options, this.#pages.get(key));
    return keepRecent(this.#pages, key, page);
  }

  /** Returns the paragraphs of the blocks that have gone, which new blocks may have too. */
  #replaceBlocks(blocks: readonly Block[]): Map<string, Paragraph> {
    const gone = this.#blocks.slice(countShared(blocks, this.#blocks));
    this.#blocks = blocks;
    return new Map(gone.flatMap((block) => [...(this.#paragraphs.get(block) ?? [])]));
  }
}
