import {
  currentFontEpoch,
  loadLineBreaker,
  sameStyle,
  type SceneNode,
} from '../../../src/core/extension.ts';
import type { Block, Span } from '../../../src/rich/blocks.ts';
import { layOutPage, type Page, type PageOptions } from '../../../src/rich/page.ts';
import { Paragraph, type TextContext } from '../../../src/rich/paragraph.ts';
import { Looks } from './looks.ts';

let breaker: typeof import('../../../src/rich/breaker.ts') | undefined;

/** The plain line breaker is the one that is told when fonts arrive. */
async function loadBreaker(): Promise<void> {
  [breaker] = await Promise.all([import('../../../src/rich/breaker.ts'), loadLineBreaker()]);
}

/** Lays out one element's blocks, and keeps each paragraph for as long as it stays the same. */
export class Typesetter {
  readonly #node: SceneNode;
  #looks: Looks | undefined;
  #fontEpoch = 0;
  #paragraphs = new Map<string, Paragraph>();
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
    if (!breaker) return { width: options.width ?? 0, height: 0, blocks: [] };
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
      this.#paragraphs.clear();
    }
    const looks = this.#looks;
    const used = new Map<string, Paragraph>();
    const paragraphOf = (spans: readonly Span[], { style }: Block): Paragraph => {
      const key =
        this.#keys.get(spans) ??
        JSON.stringify([style, spans.map((span) => [span.text, span.style])]);
      this.#keys.set(spans, key);
      let paragraph = used.get(key) ?? this.#paragraphs.get(key);
      if (!paragraph?.runs.every(({ span }, i) => span.source === spans[i].source)) {
        paragraph = new Paragraph(spans, (own) => looks.of(style, own), context, prepareBreakable);
      }
      used.set(key, paragraph!);
      return paragraph!;
    };
    const page = layOutPage(blocks, paragraphOf, options);
    this.#paragraphs = used;
    return page;
  }
}
