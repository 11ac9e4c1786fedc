// Loaded on first need. Only the lexer runs, so no HTML is ever made.
import { getDefaults, Lexer, type Token } from 'marked';
import type { Block } from './blocks.ts';
import { lastPassing } from './last-passing.ts';
import { blocksOf } from './markdown.ts';

/** A place after a blank line at which a top-level block starts, with the counts of what is before it. */
interface Checkpoint {
  readonly offset: number;
  readonly blocks: number;
  readonly definitions: number;
}

type Definition = [label: string, link: { href: string }];

const START: Checkpoint = { offset: 0, blocks: 0, definitions: 0 };

/** Turns Markdown into blocks. Those well before the first change stay the same objects. */
export class MarkdownReader {
  readonly images: boolean;
  #source = '';
  #blocks: readonly Block[] = [];
  #checkpoints = [START];
  /** The targets of reference links, in the order they are defined. */
  #definitions: Definition[] = [];

  constructor(images = false) {
    this.images = images;
  }

  read(markdown: string): readonly Block[] {
    const source = markdown.includes('\r') ? markdown.replace(/\r\n?/g, '\n') : markdown;
    const unchanged = lastPassing(this.#checkpoints.length - 1, (i) => {
      const { offset } = this.#checkpoints[i];
      return source.slice(0, offset) === this.#source.slice(0, offset);
    });
    try {
      // What follows a checkpoint can come to continue what is before it, as an item does a list.
      this.#readFrom(Math.max(0, unchanged - 1), source);
    } catch (error) {
      // The stack has run out. Firefox has an error of its own for that.
      if (!/^(?:Range|Internal)Error$/.test((error as Error).name)) throw error;
      throw new Error('its Markdown is nested too deeply', { cause: error });
    }
    return this.#blocks;
  }

  #readFrom(index: number, source: string): void {
    const from = this.#checkpoints[index];
    const inherited = this.#definitions.slice(0, from.definitions);
    const { parts, definitions } = lex(source, from.offset, inherited);
    // A link can come before its definition.
    const before = this.#definitions.slice(from.definitions);
    if (index && JSON.stringify(definitions) !== JSON.stringify(before))
      return this.#readFrom(0, source);

    const blocks = this.#blocks.slice(0, from.blocks);
    const checkpoints = this.#checkpoints.slice(0, index);
    for (const { offset, tokens, defined } of parts) {
      checkpoints.push({ offset, blocks: blocks.length, definitions: from.definitions + defined });
      for (const block of blocksOf(tokens, this.images)) blocks.push(block);
    }
    this.#source = source;
    this.#blocks = blocks;
    this.#checkpoints = checkpoints;
    this.#definitions = [...inherited, ...definitions];
  }
}

interface Lexed {
  /** The tokens from one checkpoint to the next, and how many definitions came before them. */
  readonly parts: { offset: number; tokens: Token[]; defined: number }[];
  /** Those that were not inherited. */
  readonly definitions: Definition[];
}

function lex(source: string, start: number, inherited: Definition[]): Lexed {
  const definitions: Definition[] = [];
  const cuts = [{ offset: start, token: 0, defined: 0 }];
  // The lexer offers each block to extensions first. The tokens' own text does not always add up to the source.
  const noteCut = (rest: string, tokens: Token[]): undefined => {
    const offset = source.length - rest.length;
    if (tokens !== lexer.tokens || offset === start) return;
    if (source.startsWith('\n\n', offset - 2) && rest[0] !== '\n')
      cuts.push({ offset, token: tokens.length, defined: definitions.length });
  };
  const lexer: Lexer = new Lexer({
    ...getDefaults(),
    extensions: { renderers: {}, childTokens: {}, block: [noteCut] },
  });
  lexer.tokens.links = new Proxy(Object.assign(lexer.tokens.links, Object.fromEntries(inherited)), {
    set(links, label: string, link: Definition[1]) {
      definitions.push([label, link]);
      return Reflect.set(links, label, link);
    },
  });
  lexer.blockTokens(source.slice(start), lexer.tokens);
  for (const { src, tokens } of lexer.inlineQueue) {
    // A tag that is left open ends with its block.
    lexer.state.inLink = lexer.state.inRawBlock = false;
    lexer.inlineTokens(src, tokens);
  }
  const parts = cuts.map(({ offset, token, defined }, i) => {
    return { offset, defined, tokens: lexer.tokens.slice(token, cuts[i + 1]?.token) };
  });
  return { parts, definitions };
}

/** Takes away the indentation that all lines have from the HTML around them. */
export function dedent(text: string): string {
  if (/^\S/m.test(text)) return text;
  const indents = text.match(/^[ \t]*(?=\S)/gm) ?? [];
  const least = indents.reduce((n: number, { length }) => Math.min(n, length), text.length);
  return text.replace(new RegExp(`^[ \\t]{0,${least}}`, 'gm'), '');
}
