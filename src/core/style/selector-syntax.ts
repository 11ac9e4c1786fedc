import { splitList } from '../values/syntax.ts';

/** A tag, class, id, attribute, pseudo-class or pseudo-element. */
export interface Simple {
  /** In lower case, with its sign: `p`, `.bar`, `#total`, `[open`, `:hover`, `::part`, `:state(on)`. */
  readonly name: string;
  /** The selectors in its brackets. */
  readonly selectors: readonly Complex[];
}

export interface Compound {
  /** What joins it to the one before: a space, `>`, `+` or `~`. */
  readonly combinator: string;
  readonly simples: Simple[];
}

/** Compounds from left to right. The last is the subject. */
export type Complex = readonly Compound[];

const NAME = String.raw`(?:[\w\u0080-\uffff-]|\\[\da-f]{1,6}\s?|\\.)+`;
const STRING = String.raw`"(?:\\.|[^"\\])*"`;
const TOKEN = new RegExp(
  String.raw`\s*([>+~\s])\s*|(\[${NAME})(?:${STRING}|\\.|[^\]])*\]|((?:[.#]|::?)?${NAME})|.`,
  'isy',
);
const INSIDE_BRACKETS = new RegExp(String.raw`${STRING}|\\.|[()]`, 'gs');
const TAKES_SELECTORS = /^:(?:is|where|not|has|host|host-context|-webkit-any|:slotted)$/;

/** Parses one selector as the CSSOM writes it, so it need not be checked. */
export function parseSelector(text: string): Complex {
  const compounds: Compound[] = [{ combinator: ' ', simples: [] }];
  for (let at = 0; at < text.length;) {
    TOKEN.lastIndex = at;
    const [token, combinator, attribute, word = attribute] = TOKEN.exec(text)!;
    at += token.length;
    if (combinator) compounds.push({ combinator: combinator.trim() || ' ', simples: [] });
    // What came before a bar was a namespace.
    if (token === '|') compounds.at(-1)!.simples.pop();
    if (!word) continue;
    const end = text[at] === '(' ? closingBracket(text, at) + 1 : at;
    compounds
      .at(-1)!
      .simples.push(simple(unescape(word), text.slice(at + 1, Math.max(at, end - 1))));
    at = end;
  }
  return compounds;
}

function simple(name: string, inside: string): Simple {
  if (name === ':state') return { name: `:state(${unescape(inside)})`, selectors: [] };
  const list = TAKES_SELECTORS.test(name) ? inside : (/^[^(]* of (.*)/s.exec(inside)?.[1] ?? '');
  return { name, selectors: splitList(list).map(parseSelector) };
}

function closingBracket(text: string, opening: number): number {
  let depth = 0;
  for (const { 0: token, index } of text.slice(opening).matchAll(INSIDE_BRACKETS)) {
    depth += Number(token === '(') - Number(token === ')');
    if (!depth) return opening + index;
  }
  return text.length;
}

function unescape(name: string): string {
  const character = (_: string, code: string | undefined, plain: string): string =>
    code ? String.fromCodePoint(parseInt(code, 16)) : plain;
  return name.replace(/\\([\da-f]{1,6})\s?|\\(.)/gis, character).toLowerCase();
}
