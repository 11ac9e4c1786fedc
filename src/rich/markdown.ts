import type { MarkedToken, Token, Tokens } from 'marked';
import { LINE_BREAK } from '../core/extension.ts';
import type { TextStyle } from './attributed-text.ts';
import { type Block, collapseSpaces, type Span } from './blocks.ts';

const GAP = 0.85;
const ITEM_GAP = 0.25;
const BULLETS = '•◦▪';
const EMPHASIS: Record<string, TextStyle> = {
  strong: { fontWeight: 700 },
  em: { italic: true },
  del: { strikethrough: true },
};
const ENTITIES = new Map(
  `amp& lt< gt> quot" apos' trade™ bull• ndash– mdash— hellip… lsquo‘ rsquo’ ldquo“ rdquo” larr← rarr→ euro€`
    .split(' ')
    .map((entry) => [entry.slice(0, -1), entry.slice(-1)]),
);

/** The names of U+00A0 to U+00FF, in order. */
const LATIN_1 =
  'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml'.split(
    ' ',
  );
LATIN_1.forEach((name, i) => ENTITIES.set(name, String.fromCharCode(0xa0 + i)));

function decode(text: string): string {
  return text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w+));/gi, (all, code?: string, name = '') => {
    const point = Number(`0${code}`);
    return point > 0 && point < 0x110000
      ? String.fromCodePoint(point)
      : (ENTITIES.get(name) ?? all);
  });
}

function spansOf(tokens: readonly Token[], images: boolean, style: TextStyle = {}): Span[] {
  return (tokens as MarkedToken[]).flatMap((token): Span | Span[] => {
    if (token.type === 'br') return { text: LINE_BREAK };
    if (token.type === 'checkbox') return [];
    if (token.type === 'codespan') return { text: token.text, style: { ...style, token: 'code' } };
    if (token.type === 'link')
      return spansOf(token.tokens, images, { ...style, href: decode(token.href) });
    if (token.type === 'image' && images && token.href) {
      const alt = collapseSpaces(spansOf(token.tokens, false))
        .map(({ text }) => text)
        .join('');
      return { text: '\ufffc', style, image: { src: decode(token.href), alt } };
    }
    if ('tokens' in token && token.tokens)
      return spansOf(token.tokens, images, { ...style, ...EMPHASIS[token.type] });
    if (token.type === 'text') return { text: decode(token.raw), style };
    return { text: token.type === 'escape' ? token.text : token.raw, style };
  });
}

/** Without `images`, an image is only its alternative text. */
export function blocksOf(
  tokens: readonly Token[],
  images = false,
  around: Omit<Block, 'cells'> = {},
): Block[] {
  const { indent = 0, bars = [], level = 0 } = around;
  const inline = (inside: readonly Token[]): Span[] => collapseSpaces(spansOf(inside, images));
  const block = (tag: string, spans: Span[], more?: Partial<Block>): Block => ({
    ...around,
    gap: GAP,
    tag,
    cells: [spans],
    ...more,
  });
  const itemsOf = ({ items, ordered, start, loose }: Tokens.List): Block[] => {
    const last = Number(start) + items.length - 1;
    const room = ordered ? 1 + 0.6 * String(last).length : 1.6;
    const inside = { ...around, indent: indent + room, level: level + 1 };
    return items.flatMap((item, i) => {
      const [first = { ...inside, cells: [[]] }, ...rest] = blocksOf(item.tokens, images, inside);
      const bullet = ordered ? `${Number(start) + i}.` : BULLETS[level % BULLETS.length];
      const marker = item.task ? (item.checked ? '☑' : '☐') : bullet;
      const gap = loose || !(i || level) ? GAP : ITEM_GAP;
      // An item that starts with a list has a line of its own for its marker.
      if (first.marker) return [{ ...inside, cells: [[]], marker, gap }, first, ...rest];
      return [{ ...first, marker, gap }, ...rest];
    });
  };

  return (tokens as MarkedToken[]).flatMap((token): Block | Block[] => {
    switch (token.type) {
      case 'heading': {
        const tag = `h${token.depth}`;
        return block(tag, inline(token.tokens), { gap: 1.4, style: { token: tag } });
      }
      case 'paragraph':
      case 'text':
        return block('p', inline([token]));
      case 'html':
        return block('p', [{ text: token.raw.trimEnd() }]);
      case 'code':
        return block('pre', [{ text: token.text }], { style: { token: 'pre' } });
      case 'hr':
        return block('hr', []);
      case 'list':
        return itemsOf(token);
      case 'blockquote':
        return blocksOf(token.tokens, images, {
          ...around,
          indent: indent + 1.1,
          bars: [...bars, indent],
          style: { token: 'quote' },
        });
      case 'table':
        return [token.header, ...token.rows].map((row, i) =>
          block(i ? 'td' : 'th', [], {
            cells: row.map((cell) => inline(cell.tokens)),
            aligns: token.align,
            ...(i ? { gap: 0 } : { style: { token: 'th' } }),
          }),
        );
      default:
        return [];
    }
  });
}
